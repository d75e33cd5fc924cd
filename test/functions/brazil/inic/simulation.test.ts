import { comfortOf } from "../../../../functions/brazil/inic/simulation/estimate";
import { occupancyOf } from "../../../../functions/brazil/inic/simulation/occupancy";
import { conditioned, occupied } from "../../../../functions/brazil/inic/simulation/operation";
import {
  REFERENCE_LAYERS,
  referenceBuilding,
  referenceSkylights,
} from "../../../../functions/brazil/inic/simulation/reference-building";
import { REFERENCE_USES } from "../../../../functions/brazil/inic/tables/reference";
import { sum } from "../../../../functions/formula";
import { readBuilding } from "../../../../functions/simulation";
import { OFFICE_OPERATION, officeModel } from "../../../../templates/br-inic/examples";

test.each(Object.entries(REFERENCE_USES))(
  "%s is occupied for Annex A's hours",
  (use, { hours, days }) => {
    expect(sum(occupancyOf(use, 18))).toBeCloseTo(hours * days, 6);
  },
);

test("the reference layers give Table A.9's U", () => {
  const u = (part, faces) =>
    1 /
    (faces +
      sum(
        REFERENCE_LAYERS[part],
        (layer) => layer.resistance ?? layer.thickness / layer.conductivity,
      ));
  expect([u("wall", 0.17), u("roof", 0.21)]).toEqual([
    expect.closeTo(2.39, 2),
    expect.closeTo(2.06, 2),
  ]);
});

test.each([
  [0.01, 8, 0.01, 0.87],
  [0.1, 3, 0.02, 0.87],
  [0.0205, 4, 0.021, 0.67],
  [0.025, 4, 0.025, 0.67],
  [0.1, 8, 0.03, 0.67],
])("Table C.1: skylights of %d in zone %d", (real, zone, share, g) => {
  expect(referenceSkylights(real, zone)).toEqual({ share, g });
});

test("the reference shop has Annex A's glazing on its glazed facades, capped skylights and no shades", () => {
  const skylight = {
    name: "Domo",
    surface: "Cobertura Interna",
    glazing: "Vidro simples",
    area: 50,
  };
  const reference = referenceBuilding(
    { ...officeModel, openings: [], windows: [...officeModel.windows, skylight] },
    { bioclimaticZone: 3, uses: Array(5).fill("retail"), mainFacades: [true] },
  );
  expect(() => readBuilding(reference)).not.toThrow();
  expect(reference.windows.map(({ surface, area }) => [surface, area])).toEqual([
    ["Fachada Norte", 45],
    ["Fachada Oeste", 3.75],
    ["Cobertura Interna", expect.closeTo(12.5)],
  ]);
  expect(reference.shades).toEqual([]);
  const kept = reference.surfaces.filter(({ construction }) => !construction.startsWith("INI-C"));
  expect(kept.map(({ outside }) => outside)).toEqual(Array(4).fill("zone"));
});

test("a zone in use has Annex A's gains and fresh air; one of passage has none", () => {
  const operation = { ...OFFICE_OPERATION, zones: [{}, {}, {}, {}, { use: "office" }] };
  const { gains, ventilation, zones } = conditioned(occupied(officeModel, operation, 9), operation);
  expect(gains).toMatchObject([
    { zone: "Interna", sensible: 25.6 * 75 + 256 * 24, latent: 25.6 * 55 },
  ]);
  expect(ventilation).toMatchObject([{ flow: expect.closeTo(25.6 * 27) }]);
  expect(zones.filter(({ cooling }) => cooling)).toHaveLength(1);
});

test("PHOCT counts the occupied hours above the adaptive limit, by floor area", () => {
  // At 20 °C outdoors the limit is 27.5 °C. The larger zone passes it in 2 of its 10 hours.
  const operative = (hot) =>
    Array.from({ length: 8760 }, (_, hour) => (hour % 24 >= hot ? 27.6 : 27.4));
  const zones = [
    { floorArea: 30, count: 1, hourly: { operative: operative(16) } },
    { floorArea: 10, count: 1, hourly: { operative: operative(18) } },
  ];
  const operation = { startHour: 8, zones: [{ use: "office" }, { use: "office" }] };
  expect(comfortOf({ zones }, operation, { temperature: Array(8760).fill(20) })).toBeCloseTo(0.85);
});
