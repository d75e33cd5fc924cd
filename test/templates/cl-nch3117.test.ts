import * as ground from "../../functions/physics/ground";
import { openTemplate } from "../support/templates";

const sand = ground.SOILS.sand;
const floor = { area: 63, perimeter: 32, wallThickness: 0.2, floorResistance: 0, conductivity: 2 };
const deck = { deckU: 0.55, height: 0.4, upperWallU: 2.5 };
const cellar = {
  ...floor,
  ...deck,
  wallResistance: 1.5,
  depth: 2,
  volume: 150,
  floorThickness: 0.62,
};
const EDGE_PSI = -0.4755142;

let sheet;
beforeAll(async () => {
  sheet = await openTemplate("cl-nch3117");
});

async function expectAfter(changes, expected) {
  await sheet.set(changes);
  expect(await sheet.problems()).toEqual([]);
  for (const [name, value] of Object.entries(expected))
    expect([name, await sheet.value(name)]).toEqual([name, expect.closeTo(value, 3)]);
}

test("a slab takes its best edge insulation, and its months average to the steady flow", async () => {
  const u = 0.9367859 + (2 * EDGE_PSI) / (63 / 16);
  const steady = 63 * u + 3.2;
  await expectAfter(
    { edgeArea: 63 },
    {
      slabU: u,
      reportedU: 0.7,
      steady,
      hpi: 46.04432,
      hpe: 34.88052,
      coreFlow: 0,
      virtualResistance: 1 / u - 0.42,
    },
  );
  for (const route of ["monthly", "sine"]) {
    await sheet.set({ route, groundwater: 1.2 });
    const flows = await sheet.column("monthly.flow");
    expect(flows.reduce((a, b) => a + b) / 12).toBeCloseTo((1.2 * steady * (258 - 176)) / 12, 2);
    expect(await sheet.value("heatingEnergy")).toBeCloseTo(
      [30, 31, 30, 31, 31, 30].reduce(
        (all, days, month) => all + 0.024 * days * flows[month + 3],
        0,
      ),
      6,
    );
  }
});

test("a suspended floor, with each kind of ventilation", async () => {
  const vents = { ventArea: 0.0015, windSpeed: 3, shielding: 0.05 };
  await expectAfter(
    {
      floor: "suspended",
      groundwater: 1,
      ...deck,
      depth: 0,
      ventArea: 0.0015,
      wind: 3,
      shielding: "average",
    },
    { suspendedU: ground.suspendedU({ ...floor, ...deck, ...vents, edgePsi: EDGE_PSI }) },
  );
  const groundU = ground.voidGroundU({ ...cellar, edgePsi: EDGE_PSI });
  const vented = (flow, supply) => ({
    suspendedU: ground.ventedU({ ...cellar, groundU, flow }, supply),
  });
  await expectAfter(
    { ventilation: "inside", airFlow: 0.03, depth: 2, wallResistance: 1.5 },
    vented(0.03, "inside"),
  );
  await expectAfter({ ventilation: "none" }, vented(0, "outside"));
});

test("basements: heated, unheated, and the two weighted", async () => {
  const heated = ground.basementCoefficient(cellar);
  const unheated = 63 * ground.unheatedBasementU({ ...cellar, ...ground.basementUs(cellar) });
  await expectAfter(
    { floor: "heated" },
    {
      steady: heated + 3.2,
      hpe: ground.basementHpe({ ...cellar, wallEquivalent: 3.34 }, sand).total,
    },
  );
  await expectAfter(
    { floor: "unheated", volume: 150 },
    { steady: unheated + 3.2, hpi: ground.unheatedHpi(cellar, sand) },
  );
  await expectAfter(
    { floor: "partly", heatedShare: 0.25 },
    { steady: 0.25 * heated + 0.75 * unheated + 3.2 },
  );
});

test("a soil of one's own under a cooled slab with no edge insulation", async () => {
  const none = Object.fromEntries(
    [1, 2].flatMap((row) =>
      ["position", "width", "resistance", "thickness"].map((column) => [
        `edges.${column}[${row}]`,
        null,
      ]),
    ),
  );
  await expectAfter(
    {
      ...none,
      floor: "slab",
      soil: "other",
      soilConductivity: 1,
      soilCapacity: 2e6,
      surfaces: "cooled",
    },
    {
      floorThickness: 0.34,
      penetration: 2.23906,
      edgePsi: 0,
      hpe: 0.37 * 32 * Math.log(1 + 2.23906 / 0.34),
    },
  );
});
