import { assess } from "../../../../functions/brazil/inir/simulation/assess";
import { USUAL_ASSUMPTIONS as assumed } from "../../../../functions/brazil/inir/simulation/assumptions";
import { roomsOf } from "../../../../functions/brazil/inir/simulation/dwelling";
import { operated } from "../../../../functions/brazil/inir/simulation/operation";
import { referenceOf } from "../../../../functions/brazil/inir/simulation/reference";
import { fabricOf } from "../../../../functions/brazil/inir/simulation/survey";
import { sum } from "../../../../functions/formula";
import { HOUSE } from "../../../../templates/br-inir/example-house";
import { describeWithData } from "../../../support/needs";
import { ENERGYPLUS, florianopolis, labeeeHouse, wholeDwelling } from "./labeee-house";

describe("the reference dwelling", () => {
  test("has NBR 15575-1's walls, roof and glazing, and no shade", () => {
    const reference = referenceOf(HOUSE, 3, assumed);
    for (const room of roomsOf(reference)) {
      expect(sum(room.windows, ({ area }) => area) / room.area).toBeCloseTo(0.17, 9);
      expect(fabricOf(reference, room)).toEqual({
        walls: {
          u: expect.closeTo(4.4, 2),
          capacity: expect.closeTo(220),
          absorptance: expect.closeTo(0.58),
        },
        roof: {
          u: expect.closeTo(2.06, 2),
          capacity: expect.closeTo(228.57),
          absorptance: expect.closeTo(0.65),
        },
      });
    }
    expect(reference.building.shades).toEqual([]);
    expect(reference.openShares).toEqual([0.45, 0.45, 0.45, 0.9, 0.45]);
    expect(reference.building.windows[3]).toMatchObject({
      width: expect.closeTo(0.6),
      height: 0.6,
    });
  });

  test("has an insulated roof in zone 8", () => {
    const reference = referenceOf(HOUSE, 8, assumed);
    expect(1 / fabricOf(reference, roomsOf(reference)[0]).roof.u).toBeCloseTo(1 / 2.056 + 0.67, 3);
  });

  test("is refused where its glazing cannot be built", () => {
    expect(() => referenceOf(HOUSE, 3, { ...assumed, glazedShare: 0.9 })).toThrow("do not fit");
    const blind = {
      ...HOUSE,
      building: { ...HOUSE.building, windows: HOUSE.building.windows.slice(0, 4) },
    };
    expect(() => referenceOf(blind, 3, assumed)).toThrow('"Quarto 2" has no outer window');
  });
});

test("windows and doors open as each run needs, and doors are cut out of their walls", () => {
  const shares = (mode) =>
    operated(HOUSE, mode, assumed).openings.map(({ openShare }) => openShare);
  expect(shares("ventilated")).toEqual([0.9, 0.9, 0.9, 0.9, 0.9, 0, 1, 0, 1]);
  expect(shares("conditioned")).toEqual([0, 0, 0, 0.9, 0, 0, 0, 0, 0]);
  const { surfaces, gains } = operated(HOUSE, "conditioned", assumed);
  expect(surfaces.find(({ name }) => name === "Sala sul").area).toBeCloseTo(
    4.5 * 2.7 - 0.8 * 2.1,
    9,
  );
  const living = gains.filter(({ zone }) => zone === "Sala");
  expect(sum(living, ({ sensible, latent }) => sensible + latent)).toBeCloseTo(
    4 * 108 + 5 * 29.25 + 120,
    9,
  );
});

describeWithData("LabEEE's house in Florianópolis", () => {
  test("has EnergyPlus's extremes and cold hours, and the excess of hot hours that the manual accounts for", () => {
    const { rooms } = assess(labeeeHouse(), florianopolis(), {
      zone: 3,
      annualMean: 20.93,
      assumed,
    });
    const real = wholeDwelling(rooms.map((room) => room.real));
    expect(Math.abs(real.highest - ENERGYPLUS.highest)).toBeLessThan(1.5);
    expect(Math.abs(real.lowest - ENERGYPLUS.lowest)).toBeLessThan(1.5);
    expect(real.cold).toBeCloseTo(ENERGYPLUS.cold, 1);
    // Termo's own figures, as published in docs/schemes/br-inir.md: if they move, rewrite that page.
    expect(real.phft).toBeCloseTo(0.69, 2);
    expect(real.cooling / 2335).toBeCloseTo(1, 1);
  }, 180_000);
});
