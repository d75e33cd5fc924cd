import { cosDegrees } from "../../../functions/physics/angles";
import { perezSky } from "../../../functions/physics/sky";

test.each([0, 30, 60, 85])(
  "at a zenith of %i°, the sky's parts make up the horizontal",
  (zenith) => {
    const { isotropic, circumsolar } = perezSky(zenith, 200, 50, 1400);
    expect(circumsolar).toBeGreaterThan(0);
    expect(isotropic + circumsolar * cosDegrees(zenith)).toBeCloseTo(50, 9);
  },
);

test("the horizon is bright under a clear sky, and dark under an overcast one", () => {
  expect(perezSky(50, 800, 100, 1400).horizon).toBeGreaterThan(0);
  expect(perezSky(50, 0, 100, 1400).horizon).toBeLessThan(0);
});
