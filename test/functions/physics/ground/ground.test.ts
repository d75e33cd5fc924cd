import { InputError } from "../../../../functions/formula";
import * as ground from "../../../../functions/physics/ground";

describe("what no case covers", () => {
  const year = { indoorMean: 20, outdoorMean: 14, indoorAmplitude: 2, outdoorAmplitude: 6.5 };
  const coefficients = { steady: 55, hpi: 46, hpe: 43 };
  const sand = ground.SOILS.sand;
  const floor = { wallThickness: 0.2, floorResistance: 1, conductivity: 2 };
  const byHalves = (midYear, rest) =>
    Array.from({ length: 12 }, (_, month) => (month >= 3 && month <= 8 ? midYear : rest));
  const temperatures = { indoors: byHalves(20, 20), outdoors: byHalves(8, 16) };
  const adjusted = (season, hemisphere) =>
    ground.adjustedCoefficient({ season, hemisphere }, byHalves(600, 200), temperatures);
  const strip = (width) => ({ position: "vertical", width, addedThickness: 2.45 });

  test.each([
    ["dw", ground.equivalentWallThickness({ wallResistance: 1.5, conductivity: 2 }), 3.34],
    ["df, cooled", ground.equivalentFloorThickness({ ...floor, insideFilm: 0.1 }), 2.48],
    ["df, with no Rse", ground.equivalentFloorThickness({ ...floor, outsideFilm: 0 }), 2.54],
    ["Uf", ground.deckU(0.16), 2],
    ["the best strip", ground.bestEdgePsi([-0.2, -0.45, -0.1]), -0.45],
    [
      "the lowest Hpe",
      ground.slabHpe({ perimeter: 32, floorThickness: 0.62, edges: [0.2, 0.6].map(strip) }, sand),
      34.88052,
    ],
    ["groundwater", ground.withGroundwater(50, 1.2), 60],
    ["V̇", ground.naturalFlow({ ventArea: 0.002, windSpeed: 4, shielding: 0.05 }, 50), 0.0118],
    [
      "a basement of no depth",
      ground.basementU({ ...floor, area: 50, perimeter: 40, wallResistance: 1, depth: 0 }),
      2 / (0.457 * 2.5 + 2.62),
    ],
    [
      "partly heated",
      ground.partlyHeatedFlow({ heated: 800, unheated: 400, heatedShare: 0.25 }),
      500,
    ],
    ["Φmax", ground.greatestFlow(coefficients, year), 609.5],
    ["cooling", ground.seasonalFlow("cooling", 6, coefficients, year), 330 - 375 / Math.PI],
    ["Hg,m", ground.monthlyCoefficient(600, year), 100],
    ["Hg,adj, southern heating", adjusted("heating", "south"), (75 * 12) / 8],
    ["Hg,adj, southern cooling", adjusted("cooling", "south"), (25 * 4) / 8],
    ["Hg,adj, northern heating", adjusted("heating", "north"), (25 * 4) / 8],
    ["Q", ground.energyOver(30, 100), 259.2e6],
    ["Rf,eff", ground.effectiveResistance({ u: 0.4 }), 2.33],
    ["κg", ground.soilLayerCapacity(2e6), 1e6],
  ])("%s", (_, value, exact) => expect(value).toBeCloseTo(exact, 5));

  test.each([
    ["inner surface", () => ground.effectiveResistance({ u: 6 })],
    ["are equal", () => ground.monthlyCoefficient(1, { indoorMean: 9, outdoorMean: 9 })],
  ])("refuses: %s", (words, compute) => {
    expect(compute).toThrow(InputError);
    expect(compute).toThrow(words);
  });
});
