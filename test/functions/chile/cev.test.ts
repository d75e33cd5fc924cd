import { readFileSync } from "node:fs";
import * as cev from "../../../functions/chile/cev";
import { meanDays } from "../../../functions/chile/cev/simulation/climate";
import {
  demandOf,
  heatFlows,
  referenceDemand,
} from "../../../functions/chile/cev/simulation/demand";
import { referenceOf } from "../../../functions/chile/cev/simulation/reference";
import { louvreFactors } from "../../../functions/chile/cev/simulation/shading";
import { CLIMATES } from "../../../functions/chile/cev/tables/climates";
import { IRRADIATION } from "../../../functions/chile/cev/tables/irradiation";
import { SOLAR_DAYS } from "../../../functions/chile/cev/tables/solar-days";
import * as systems from "../../../functions/chile/cev/tables/systems";
import { ZONE_D_DAYS } from "../../../functions/chile/cev/tables/zone-d-days";
import { sum } from "../../../functions/formula";
import { builtInYear } from "../../../functions/weather";
import { benchmarkHouse as house, officialDays, SINGLE_GLAZING } from "../../support/cev-benchmark";
import { dataFile, describeWithData } from "../../support/needs";

const rowsOf = (name) =>
  readFileSync(dataFile(`cl/cev-${name}.csv`), "utf8")
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) =>
      line.split(",").map((cell) => (cell === "" ? undefined : isNaN(cell) ? cell : Number(cell))),
    );

describeWithData("the CEV tables", () => {
  test("every part of every comuna has its zones", () => {
    for (const [comuna, , zone, from, below, rule, meridian, old] of rowsOf("zones")) {
      const longitude = rule ? meridian + { lt: -0.01, gt: 0.01, le: 0, ge: 0 }[rule] : 69;
      const place = { comuna, altitude: from ?? (below ?? 1) - 1, longitude };
      expect([comuna, cev.zone(place), cev.zone2007(place)]).toEqual([comuna, zone, old]);
    }
  });

  test("climates and sun", () => {
    for (const [comuna, ...months] of rowsOf("comuna-ghi"))
      expect(IRRADIATION[comuna]).toEqual(months);
    for (const [zone, ...row] of rowsOf("zone-constants")) {
      const { latitude, hotWater, tankSurroundings, appliances, pump } = CLIMATES[zone];
      expect([latitude, hotWater, tankSurroundings, appliances, ...Object.values(pump)]).toEqual(
        row,
      );
    }
    for (const [zone, month, ...row] of rowsOf("zone-monthly")) {
      expect(
        ["mean", "air", "mains", "heatingShare"].map((key) => CLIMATES[zone][key][month - 1]),
      ).toEqual(row);
    }
    for (const [zone, month, day, hour, ...shares] of rowsOf("solar-profiles")) {
      const found = SOLAR_DAYS[zone][month - 1];
      expect([found.day, found.beam[hour - 4.5], found.diffuse[hour - 4.5]]).toEqual([
        day,
        ...shares,
      ]);
    }
    for (const [month, hour, ...row] of rowsOf("zone-d-days")) {
      const { temperature, global } = ZONE_D_DAYS[month - 1];
      expect([temperature[hour], global[hour]]).toEqual(row.slice(0, 2));
    }
  });

  test("systems and the reference", () => {
    const tables = {
      heating: "HEATING_PLANTS",
      distribution: "DISTRIBUTIONS",
      control: "CONTROLS",
      acs: "WATER_HEATERS",
      acs_pipes: "PIPES",
      fan_w_m2: "FANS",
    };
    for (const [table, key, value] of rowsOf("systems"))
      expect(systems[tables[table]][key].value).toBe(value);
    for (const [zone2007, ...row] of rowsOf("reference-2007")) {
      expect([
        ...["wall", "roof", "floor"].map((element) => cev.referenceU({ zone2007, element })),
        ...[5.8, 3, 2].map((glassU) => cev.maxGlazing({ zone2007, glassU })),
      ]).toEqual(row);
    }
  });

  test("eleven issued ratings have the letter of their saving", () => {
    const ratings = rowsOf("issued-ratings");
    expect(ratings.map((row) => cev.letter({ saving: row[7] }))).toEqual(
      ratings.map((row) => row[8]),
    );
  });
});

describe("the simulation", () => {
  const weather = officialDays();
  const withWindow = (changes, rest) => ({
    ...house,
    openings: [{ ...house.openings[0], ...changes }],
    ...rest,
  });
  const sunIn = (dwelling, month = 0) => heatFlows(dwelling, weather, month).sun;

  test("the benchmark house has the figures that its page gives", () => {
    const own = demandOf(house, weather);
    const reference = referenceDemand(referenceOf(house, 3, SINGLE_GLAZING), weather);
    expect(sum(own.heating) / 130).toBeCloseTo(92.6, 0);
    expect([sum(own.cold), sum(own.hot)]).toEqual([181, 0]);
    expect(sum(reference.heating) / 130).toBeCloseTo(92.2, 0);
    const [north, east, south, west] = reference.turned.map(({ heating }) => sum(heating));
    expect(Math.max(north, west)).toBeLessThan(Math.min(east, south));
    const terms = [
      "sun",
      "gains",
      "walls",
      "roofs",
      "floors",
      "windows",
      "infiltration",
      "ventilation",
    ];
    expect(terms.map((term) => sum(own.conditioned.balance[term]))).toEqual(
      [3180, 2864, -3839, -2166, -6576, -1034, -989, -3482].map((value) =>
        expect.closeTo(value, -1),
      ),
    );
  });

  test("the reference takes 2007's U, and keeps slab, door and adiabatic elements", () => {
    const party = { kind: "wall", area: 20, u: 3, adiabatic: true };
    const built = { ...house, opaque: [...house.opaque, party], fans: { rate: 1, recovery: 0.8 } };
    const reference = referenceOf(built, 7, SINGLE_GLAZING);
    expect(reference.opaque.map(({ u }) => u)).toEqual([
      0.6,
      0.6,
      0.6,
      0.6,
      1.852,
      0.25,
      148.37 / 130,
      3,
    ]);
    expect(reference.fans).toBeUndefined();
  });

  test("left and right are as seen from inside", () => {
    // From inside a west window, the winter sun is to the right.
    const west = (changes, rest) => sunIn(withWindow({ azimuth: -90, ...changes }, rest), 6);
    const fin = { depth: 1.5, gap: 0 };
    expect(west({ rightFin: fin })).toBeLessThan(0.8 * west({ leftFin: fin }));
    const wall = (division) => ({
      obstacles: [{ facade: "O", division, height: 10, distance: 10, width: 7 }],
    });
    expect(west({}, wall(4))).toBeLessThan(0.8 * west({}, wall(2)));
    const slats = (angle) => ({ louvres: { vertical: true, depthOverPitch: 1, angle } });
    expect(west(slats(-45))).toBeLessThan(0.8 * west(slats(45)));
  });

  test("an overhang shades unless it is negligible, and a screen by its openness", () => {
    const open = sunIn(house);
    expect(sunIn(withWindow({ overhang: { depth: 0.19, gap: 0 } }))).toBe(open);
    expect(sunIn(withWindow({ overhang: { depth: 1, gap: 0 } }))).toBeLessThan(0.8 * open);
    expect(sunIn(withWindow({ openness: 0.5 })) / open).toBeCloseTo(0.5, 6);
  });

  test("level slats as deep as their pitch pass √2 − 1 of the sky, and shut ones nothing", () => {
    const factors = (angle) =>
      louvreFactors({ vertical: false, depthOverPitch: 1, angle }, 0, weather);
    expect(factors(0)[0]).toBeCloseTo(Math.SQRT2 - 1, 3);
    expect(Math.max(...factors(90))).toBeLessThan(1e-9);
  });

  test("recovered heat is its share of the fans' loss, and junctions lose their ψ·L", () => {
    const flows = heatFlows(
      { ...house, junctions: 5, fans: { rate: 0.6, recovery: 0.7 } },
      weather,
      6,
    );
    expect(flows.recovered / flows.ventilation).toBeCloseTo(-0.7, 2);
    expect(flows.bridges / flows.ventilation).toBeCloseTo(5 / ((0.6 * 312) / 3), 3);
  });

  test("junctions that add up to less than 0 come off the walls", () => {
    const opaque = house.opaque.map((each) => (each.kind === "wall" ? { ...each, u: 1.8 } : each));
    expect(heatFlows({ ...house, junctions: -16 }, weather, 6).walls).toBeCloseTo(
      heatFlows({ ...house, opaque }, weather, 6).walls,
      6,
    );
    expect(() => heatFlows({ ...house, junctions: -400 }, weather, 6)).toThrow("cancel");
  });

  test("a ventilated floor is counted apart from the slab", () => {
    const floor = { kind: "floor", area: 20, u: 0.7 };
    const flows = heatFlows({ ...house, opaque: [...house.opaque, floor] }, weather, 6);
    expect(flows.floors).toBeLessThan(-50);
    expect(flows.floors).toBeGreaterThan(-(14 * 10 * 744) / 1000);
  });

  test("mean days keep a year's totals", () => {
    const year = builtInYear("Santiago");
    const days = meanDays(year);
    expect(sum(days.globalHorizontal)).toBeCloseTo(sum(year.globalHorizontal), 3);
    expect(days.temperature[15]).toBe(days.temperature[15 + 24 * 30]);
  });
});
