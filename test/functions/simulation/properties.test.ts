import fc from "fast-check";
import { simulate } from "../../../functions/simulation";
import { BESTEST_CASES } from "../../../functions/simulation/bestest/cases";
import { sunInHour } from "../../../functions/weather/sun-path";
import { steadyYear } from "../../support/weather";

const site = { latitude: -34, longitude: 0, timeZone: 0 };
const isDay = (hour) => Number(sunInHour(site, hour, 0).zenith < 85);
const changing = steadyYear(
  {
    temperature: (hour) => 18 + 12 * Math.sin(hour / 3.8) + 6 * Math.sin(hour / 31),
    ...{
      windSpeed: (hour) => 6 * Math.abs(Math.sin(hour / 9)),
      windDirection: (hour) => (hour * 37) % 360,
    },
    ...{
      directNormal: (hour) => 600 * isDay(hour),
      diffuseHorizontal: (hour) => 120 * isDay(hour),
    },
    globalHorizontal: (hour) => 450 * isDay(hour),
  },
  site,
);

/** Spread evenly over the orders of magnitude. */
const between = (low, high) =>
  fc.integer({ min: 0, max: 1000 }).map((k) => low * (high / low) ** (k / 1000));
const sometimes = (value) => fc.option(value, { nil: undefined });
const layer = fc.oneof(
  fc.record({ resistance: between(0.001, 10) }),
  fc.record({
    thickness: between(0.0005, 1),
    conductivity: between(0.02, 200),
    density: between(10, 8000),
    specificHeat: between(400, 4000),
  }),
);

const room = fc.record({
  side: between(1, 30),
  layers: fc.array(layer, { minLength: 1, maxLength: 5 }),
  azimuth: fc.integer({ min: 0, max: 359 }),
  tilt: fc.integer({ min: 0, max: 59 }),
  glazed: between(0.01, 1),
  gain: between(1, 200),
  door: sometimes(between(0.01, 3)),
  vent: sometimes(between(0.01, 2)),
  mixing: sometimes(between(10, 20000)),
  zone: fc.record({
    ...{
      heating: sometimes(fc.constant(20)),
      cooling: sometimes(fc.constant(24)),
      coolingLimit: sometimes(between(10, 1e4)),
    },
    ...{
      infiltration: sometimes(between(0.01, 50)),
      masslessAir: fc.boolean(),
      senses: fc.constantFrom("air", "operative"),
    },
  }),
});

/** Rooms in a row, each with a glazed wall, a roof and a floor, and perhaps air paths. */
function terrace(rooms, settings) {
  const each = (make) =>
    rooms.flatMap(
      (given, index) => make(given, `room ${index}`, index > 0 && `room ${index - 1}`) || [],
    );
  return {
    settings: { days: 4, warmUpDays: 1, ...settings },
    zones: each(({ side, zone }, name) => ({ name, volume: 3 * side ** 2, ...zone })),
    constructions: each((_, name) => ({ name })),
    layers: each(({ layers }, construction) => layers.map((given) => ({ construction, ...given }))),
    glazings: [{ name: "glass", u: 2.8, g: 0.7 }],
    surfaces: each(({ side, azimuth, tilt }, zone, neighbour) =>
      [
        { name: `${zone} wall`, tilt: 90, azimuth, width: side, height: 3 },
        { name: `${zone} roof`, tilt, azimuth, area: side ** 2 },
        { name: `${zone} floor`, tilt: 180, area: side ** 2, outside: "adiabatic" },
        ...(neighbour
          ? [{ name: `${zone} partition`, tilt: 90, area: 3 * side, outside: "zone", neighbour }]
          : []),
      ].map((surface) => ({ ...surface, zone, construction: zone })),
    ),
    windows: each(({ side, glazed }, zone, neighbour) => [
      {
        name: `${zone} window`,
        surface: `${zone} wall`,
        glazing: "glass",
        width: side * glazed,
        height: 3,
        reveal: 0.2,
      },
      ...(neighbour
        ? [{ name: `${zone} hatch`, surface: `${zone} partition`, glazing: "glass", area: 1 }]
        : []),
    ]),
    gains: each(({ side, gain }, zone) => ({ zone, sensible: gain * side, latent: gain })),
    openings: each(({ door, vent }, zone, neighbour) => [
      ...(door && neighbour ? [{ on: `${zone} partition`, width: door, height: 2 }] : []),
      ...(vent
        ? [{ on: `${zone} wall`, width: vent, height: 1, sill: 1, when: "airing", leakage: 0.001 }]
        : []),
    ]),
    links: each(
      ({ mixing }, zone, neighbour) =>
        mixing && neighbour && { zone, neighbour, kind: "door", size: mixing },
    ),
    rules: [{ name: "airing", indoorAbove: 22, coolerOutside: true }],
  };
}

const rooms = fc.array(room, { minLength: 1, maxLength: 5 });

test("any building is stable, and its heat balance closes within 0.1 %", () => {
  const settings = fc.record({
    stepsPerHour: fc.constantFrom(1, 4, 12),
    sunIndoors: fc.constantFrom("absorptance", "furnished"),
  });
  const closes = (given, chosen) => {
    const { imbalance, warnings, zones } = simulate(terrace(given, chosen), changing);
    expect(warnings).toEqual([]);
    expect(imbalance).toBeLessThan(0.001);
    // Nothing is colder than the sky.
    expect(Math.min(...zones.map(({ temperature }) => temperature.min))).toBeGreaterThan(-5);
  };
  fc.assert(fc.property(rooms, settings, closes), { seed: 4, numRuns: 150 });
});

test("more insulation never raises the steady loss", () => {
  const weather = steadyYear({ temperature: 0, windSpeed: 3 });
  const lossOf = (given, layers) =>
    simulate(
      terrace([{ ...given, layers, vent: undefined, gain: 0, zone: { heating: 20 } }], {
        warmUpDays: 3,
        days: 1,
      }),
      weather,
    ).heating;
  const resistances = fc.array(fc.record({ resistance: between(0.001, 10) }), {
    minLength: 1,
    maxLength: 4,
  });
  const falls = (given, layers, added) =>
    lossOf(given, [{ resistance: added }, ...layers]) <= lossOf(given, layers) + 1e-9;
  fc.assert(fc.property(room, resistances, between(0.01, 10), falls), { seed: 5, numRuns: 60 });
});

test("splitting a wall changes nothing", () => {
  const unchanged = (id, name, share) => {
    const whole = { ...BESTEST_CASES.get(id), settings: { days: 10, warmUpDays: 2 } };
    const halves = (surface) =>
      [share, 1 - share].map((part, index) => ({
        ...surface,
        name: `${name} ${index}`,
        width: surface.width * part,
      }));
    const split = {
      ...whole,
      surfaces: whole.surfaces.flatMap((surface) =>
        surface.name === name ? halves(surface) : surface,
      ),
    };
    const [before, after] = [whole, split].map((building) => simulate(building, changing));
    expect(after.heating).toBeCloseTo(before.heating, 6);
    expect(after.cooling).toBeCloseTo(before.cooling, 6);
  };
  const cases = fc.constantFrom("600", "910", "960");
  fc.assert(
    fc.property(
      cases,
      fc.constantFrom("north", "east", "roof", "floor"),
      between(0.01, 0.99),
      unchanged,
    ),
    { seed: 6, numRuns: 20 },
  );
});

test("a zone's copies multiply its loads", () => {
  const one = { ...BESTEST_CASES.get("600"), settings: { days: 5 } };
  const three = { ...one, zones: [{ ...one.zones[0], count: 3 }] };
  expect(simulate(three, changing).cooling).toBeCloseTo(3 * simulate(one, changing).cooling, 9);
});
