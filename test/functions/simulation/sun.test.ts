import fc from "fast-check";
import { readBuilding } from "../../../functions/simulation";
import { readGlazings } from "../../../functions/simulation/fabric/glazing";
import { BESTEST_CASES } from "../../../functions/simulation/bestest/cases";
import { Exposure, skylineOf } from "../../../functions/simulation/sun/exposure";
import { litArea } from "../../../functions/simulation/sun/shadows";
import { Sunlight } from "../../../functions/simulation/sun/sunlight";
import { sunInHour } from "../../../functions/weather/sun-path";
import { steadyYear } from "../../support/weather";

const square = { left: 0, right: 2, bottom: 0, top: 2 };
const overhang = { x0: -100, x1: 100, y0: 2, y1: 2, depth: 1 };
const { settings } = readBuilding({});
const glazingOf = (building) =>
  readGlazings(readBuilding(building)).find(building.glazings[0].name);

test("the double glazing of case 600 has the published optics", () => {
  const { beam, diffuse } = glazingOf(BESTEST_CASES.get("600"));
  const close = (values) => values.map((value) => expect.closeTo(value, 2.7));
  expect([...beam.slice(120, 123)]).toEqual(close([0.699, 0.097, 0.076]));
  expect([...beam.slice(60, 63)]).toEqual(close([0.572, 0.121, 0.083]));
  expect(Object.values(diffuse)).toEqual(close([0.6, 0.112, 0.079]));
});

test.each([
  [5.7, 0.87],
  [2.8, 0.75],
  [1.1, 0.3],
])("glazing of U %s lets in its g of %s", (u, g) => {
  const [transmitted, outer, inner] = glazingOf({ glazings: [{ name: "glass", u, g }] }).beam.slice(
    120,
  );
  expect(transmitted + u * (0.04 * outer + (1 / u - 0.13) * inner)).toBeCloseTo(g, 9);
});

test("argon and a low emissivity each raise a gap's resistance", () => {
  const pane = { glazing: "g", thickness: 0.004, transmittance: 0.8, outerReflectance: 0.08 };
  const u = (outer, inner) =>
    1 /
    (0.17 +
      glazingOf({
        glazings: [{ name: "g" }],
        panes: [
          { ...pane, gap: 0.016, ...outer },
          { ...pane, ...inner },
        ],
      }).resistance(2.5, 17.5));
  // By hand from ISO 15099, for 4-16-4 with air: Ra 7567, Nu 1.145, h 1.778 + 3.729 W/m²K.
  expect(u({}, {})).toBeCloseTo(2.781, 2);
  // Makers declare 1.1 to 1.2 with argon and such a coating.
  expect(u({ gas: "argon" }, { outerEmissivity: 0.03 })).toBeCloseTo(1.15, 1);
});

test("shadows have their exact areas", () => {
  expect(litArea(square, 0, [overhang], 0.3, -0.5)).toBeCloseTo(3, 12);
  expect(litArea(square, 0.5, [], 1, -2)).toBeCloseTo(1.5 * 1, 12);
  expect(litArea(square, 0, [overhang, overhang], 0, -1)).toBeCloseTo(2, 12);
});

test("overlapping shadows agree with casting rays", () => {
  const metres = (min, max) =>
    fc.integer({ min: 100 * min, max: 100 * max }).map((centimetres) => centimetres / 100);
  const plate = fc
    .record({
      x: metres(-1, 3),
      y: metres(-1, 3),
      length: metres(1, 3),
      depth: metres(0, 2),
      isFin: fc.boolean(),
    })
    .map(({ x, y, length, depth, isFin }) => ({
      x0: x,
      y0: y,
      x1: isFin ? x : x + length,
      y1: isFin ? y + length : y,
      depth,
    }));
  const agrees = (plates, reveal, dx, dy) => {
    let lit = 0;
    for (let i = 0; i < 200 * 200; i++) {
      // From a point of the glass back towards the sun, to the outer plane and then on.
      const [x, y] = [
        ((i % 200) + 0.5) / 100 - dx * reveal,
        (Math.floor(i / 200) + 0.5) / 100 - dy * reveal,
      ];
      const hits = ({ x0, y0, x1, y1, depth }) => {
        const out = x0 === x1 ? (x - x0) / dx : (y - y0) / dy;
        const [along, from, to] = x0 === x1 ? [y - out * dy, y0, y1] : [x - out * dx, x0, x1];
        return out > 0 && out < depth && along > from && along < to;
      };
      if (x > 0 && x < 2 && y > 0 && y < 2 && !plates.some(hits)) lit += 1e-4;
    }
    return Math.abs(lit - litArea(square, reveal, plates, dx, dy)) < 0.03;
  };
  fc.assert(
    fc.property(
      fc.array(plate, { maxLength: 5 }),
      metres(0, 0.5),
      metres(-2, 2),
      metres(-2, 2),
      agrees,
    ),
    { seed: 3, numRuns: 40 },
  );
});

test("a long overhang hides the sky that crossed strings say", () => {
  const { openSky } = new Exposure(90, 180, {
    outline: square,
    holes: [],
    reveal: 0,
    plates: [overhang],
  });
  expect(openSky).toBeCloseTo(1 - (2 + 1 - Math.hypot(2, 1)) / 2, 2);
});

test("a horizon of 30° hides a quarter of a roof's sky, and the low sun", () => {
  const roof = new Exposure(0, 0, undefined, skylineOf([{ from: 0, to: 360, altitude: 30 }]));
  expect(roof.openSky).toBeCloseTo(0.75, 2);
  const beamAt = (up) => {
    roof.update({
      beam: 1000,
      circumsolar: 0,
      isotropic: 0,
      horizon: 0,
      reflected: 0,
      east: Math.sqrt(1 - up ** 2),
      north: 0,
      up,
    });
    return roof.beam;
  };
  expect([beamAt(0.49), beamAt(0.51)]).toEqual([0, 510]);
});

test.each([
  [40, -105, -7],
  [-33.4, -70.8, -4],
  [1, 103, 8],
])("the sun at %s°, %s° is where the almanac has it", (latitude, longitude, timeZone) => {
  const weather = steadyYear({ directNormal: 500 }, { latitude, longitude, timeZone });
  const sun = new Sunlight(weather, settings);
  const radians = Math.PI / 180;
  for (let hour = 0; hour < 8760; hour += 7) {
    const { zenith, azimuth } = sunInHour(weather.site, hour, 0);
    if (zenith > 80) continue;
    sun.setHour(hour);
    const level = Math.sin(zenith * radians);
    const exact = [
      level * Math.sin(azimuth * radians),
      level * Math.cos(azimuth * radians),
      Math.cos(zenith * radians),
    ];
    expect(Math.hypot(sun.east - exact[0], sun.north - exact[1], sun.up - exact[2])).toBeLessThan(
      0.003,
    );
  }
});
