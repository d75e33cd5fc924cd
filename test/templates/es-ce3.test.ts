import { office } from "../../templates/es-ce3/example";
import { openTemplate } from "../support/templates";

jest.setTimeout(300_000);

const close = (value) => (typeof value === "number" ? expect.closeTo(value, 6) : value);

async function expectCells(book, cells) {
  for (const [key, expected] of Object.entries(cells)) {
    const values = [expected].flat();
    expect([key, ...(await book.column(key)).slice(0, values.length)]).toEqual([
      key,
      ...values.map(close),
    ]);
  }
}

describe("the house", () => {
  let house;
  beforeAll(async () => {
    house = await openTemplate("es-ce3");
  });

  // Granada's months, weighted by their days, 57 m above the capital.
  const cold = (4845 - 57 * (182 * 0.0066 + 183 * 0.0033)) / 365;
  const hotWater = (365 * 4.18 * 108 * (60 - cold)) / 3600 / 120;
  const perCooling = 0.4 / (2.5 * 0.72) + 0.6 / 2;

  test("goes from its weighted efficiencies to its letter and measures", async () => {
    await expectCells(house, {
      mainsTemperature: cold,
      acsDemand: hotWater,
      acsReferenceDemand: 0.4 * hotWater,
      solarReached: "No cumple",
      emissions: ((128 + hotWater) / (0.88 * 0.98)) * 0.311 + 24 * perCooling * 0.331,
      emissionsLetter: "E",
      "newEmissions.total": [
        ((36 + hotWater) / (0.88 * 0.98)) * 0.311 + 15 * perCooling * 0.331,
        ((128 + 0.4 * hotWater) / 1.02) * 0.252 + 24 * perCooling * 0.331,
      ],
      "newEmissions.letter": ["C", "E"],
      "targets.reached": ["Cumple", "No cumple"],
    });
  });

  test("has its shade, leakage, envelope and correlations", async () => {
    const x = 37.2 + 13;
    const lit = (height) => 1 - (9 - 14 * Math.tan((height * Math.PI) / 180)) / 6;
    const loss = 150 * 1.7 + 66 * 1.4 + 66 + 18 * 5.2 + 32 * (0.6 + 0.44 + 2);
    await expectCells(house, {
      "shades.near": [
        1 + (-3.023 + 0.045 * x) * 0.3 + (1.285 - 0.006 * x) * 0.03,
        Math.exp((-0.868 + 0.009 * x) * 0.2 + (0.232 - 0.022 * x) * 0.125),
        1,
      ],
      "shades.remote": [0.13 + 0.4 * lit(22.8) + 0.47 * lit(22.6), 1],
      leakageNow: 5.5 * 312,
      leakageAfter: 1.7 * 312 + 9 * 0.116 * 18,
      meanUNow: loss / 300,
      "heatingStates.demand":
        0.75 * (loss / 120) * 36 - 0.7 * 0.055 * 900 + 0.75 * 1.2 * 0.008 * 2.6 * 1500 - 16,
    });
    await house.set({ permeabilityAfter: null });
    await expectCells(house, { leakageAfter: 1.7 * 312 + 200 * 0.116 * 18 });
  });

  test("in summer zone 1 has no cooling, and no factor for its split unit", async () => {
    await house.set({ chosenZone: "D1" });
    await expectCells(house, { coolingDemandUsed: 0, emissions: null });
    expect(JSON.stringify(await house.problems())).toContain("sin factor en esta zona");
  });
});

test("the office's efficiency comes from its months", async () => {
  const book = await openTemplate("es-ce3", { filling: office, blanksAsZero: true });
  expect(await book.problems()).toEqual([]);
  const inverse = (shares) =>
    shares.reduce(
      (total, share, i) => total + share / (0.9 * (1.0914 - (0.0914 * (i + 1)) / 4)),
      0,
    );
  const burnt = office.heatingMonths.reduce(
    (total, { demand, a, b, c, d }) => total + demand * inverse([a, b, c, d]),
    0,
  );
  await expectCells(book, {
    "heatingSystems.efficiency": 16000 / burnt,
    solarMinimum: 0.6,
    emissionsLetter: "D",
  });
  await book.set({ heatingOversizing: 1.25 });
  await expectCells(book, { "heatingMonths.efficiency": 1 / inverse([0.125, 0.3, 0.325, 0.25]) });
  await book.set(
    Object.fromEntries(
      ["alpha", "beta", "gamma", "delta"].map((name) => [`heatingMonths.${name}[1]`, 2]),
    ),
  );
  await expectCells(book, { "heatingMonths.efficiency": 0.5 / inverse([0.125, 0.3, 0.325, 0.25]) });
  await book.set({ "heatingMonths.a[1]": 0.5 });
  await expectCells(book, { emissions: null });
});
