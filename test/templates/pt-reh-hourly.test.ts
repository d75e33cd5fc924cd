import { hourlyDwelling } from "../../functions/portugal/reh/simulation/dwelling";
import { simulate } from "../../functions/simulation";
import { template } from "../../templates/pt-reh";
import { openTemplate } from "../support/templates";
import { steadyYear } from "../support/weather";

test("in steady, dark weather the hourly dwelling loses what its conductances say", () => {
  const building = hourlyDwelling({
    ...{ floorArea: 80, ceilingHeight: 2.5, usefulMass: 275, blindThreshold: 300 },
    ...{ winterConductance: 100, summerConductance: 130, windows: [] },
    opaque: [{ orientation: "N", area: 50, u: 0.5, absorptance: 0.4 }],
  });
  const { hourly } = simulate(
    building,
    steadyYear({ temperature: 0, dewPoint: -5, skyInfrared: 315.6, windSpeed: 3 }),
  );
  const expected = (conductance) => (conductance + 25) * 18 - 320;
  expect(hourly.heating[1000] / expected(100)).toBeCloseTo(1, 1.5);
  expect(hourly.heating[5000] / expected(130)).toBeCloseTo(1, 1.5);
});

test("the hourly run stands beside the seasonal result, and leaves the class alone", async () => {
  const flat = await openTemplate(template, { filling: template.examples.hourly.filling });
  expect(await flat.values("hourlyHeating", "energyClass")).toEqual({
    hourlyHeating: null,
    energyClass: "B-",
  });
  const { winterConductance, winterVentilation } = await flat.values(
    "winterConductance",
    "winterVentilation",
  );
  // The flat's walls and windows are all sunlit, which leaves its linear bridges.
  expect(winterConductance - winterVentilation).toBeCloseTo(5.095 + 15.35 + 0.57 + 5.625 + 23.7, 6);

  await flat.run();
  const before = await flat.values(
    "hourlyHeating",
    "hourlyCooling",
    "hourlyHeatingChange",
    "heatingNeed",
  );
  expect(before.hourlyHeatingChange).toBeCloseTo(before.hourlyHeating / before.heatingNeed - 1, 9);
  await flat.set({ "windows.u[1]": 1.2, "glazing.closed[12]": 0.04 });
  expect(await flat.value("hourlyHeating")).toBeNull();
  await flat.run();
  const after = await flat.values("hourlyHeating", "hourlyCooling");
  expect(after.hourlyHeating).toBeLessThan(before.hourlyHeating);
  expect(after.hourlyCooling).toBeLessThan(before.hourlyCooling);
}, 200_000);
