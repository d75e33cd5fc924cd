import type { Project } from "./project";

const OUTDOORS = "Exterior";
const [LIVING, BEDROOM] = ["Estar", "Dormitorio"];

type Wall = NonNullable<Project["walls"]>[number];
type Faces = Omit<Wall, "name" | "construction">;

const inTheSun = (zone: string, area: number, absorptance: number, indicator: string): Faces => ({
  ...{ area, side1: OUTDOORS, h1: 10, side2: zone, h2: 6 },
  ...{ sunlit1: area, absorptance1: absorptance, indicator1: indicator },
});

const brick = (name: string, zone: string, area: number, indicator: string): Wall => ({
  ...{ name, construction: "Ladrillo" },
  ...inTheSun(zone, area, 0.6, indicator),
});

const floor = (
  name: string,
  zone: string,
  area: number,
  glass: number,
  indicator: string,
): Wall => ({
  ...{ name, construction: "Piso", area, side1: OUTDOORS, h1: 0.1, side2: zone, h2: 8 },
  ...{ sunlit2: glass, absorptance2: 0.7, indicator2: indicator },
});

const BRICK = {
  ...{ construction: "Ladrillo", material: "Ladrillo macizo", thickness: 0.12, conductivity: 0.9 },
  ...{ density: 1800, specificHeat: 1130, points: 2 },
};
const INSULATION = { material: "Aislante", thickness: 0.05, conductivity: 0.04 };

/** The house in Salta of the manual's chapter 4, by its Tables 4 to 9. N1 is that of 4.3.3. */
export const SALTA_HOUSE = {
  ...{ firstMonth: 6, firstDay: 1, days: 30, startTemperature: 10.4 },
  zones: [
    { name: LIVING, volume: 50, airChanges: 2 },
    { name: BEDROOM, volume: 30, airChanges: 2 },
  ],
  indicators: [
    [90, 180, 0],
    [90, 0, 0],
    [90, 270, 0],
    [90, 270, 2],
    [90, 90, 0],
    [90, 180, 2],
    [0, 0, 0],
  ].map(([slope, azimuth, covers], i) => ({
    name: `I${i + 1}`,
    slope,
    azimuth,
    albedo: 0.3,
    covers,
  })),
  walls: [
    brick("M1", BEDROOM, 7.5, "I1"),
    brick("M2", BEDROOM, 7.5, "I2"),
    brick("M3", BEDROOM, 8.5, "I3"),
    floor("M4", BEDROOM, 12, 1.5, "I4"),
    brick("M5", LIVING, 9.5, "I1"),
    brick("M6", LIVING, 8.4, "I5"),
    brick("M7", LIVING, 12.5, "I2"),
    floor("M8", LIVING, 20, 3, "I6"),
  ],
  layers: [
    BRICK,
    { construction: "Ladrillo", ...INSULATION },
    BRICK,
    {
      ...{ construction: "Piso", material: "Suelo", thickness: 1, conductivity: 0.6 },
      ...{ density: 1600, specificHeat: 1130, points: 10 },
    },
    { construction: "Piso", ...INSULATION },
    {
      ...{ construction: "Piso", material: "Hormigón", thickness: 0.1, conductivity: 1.7 },
      ...{ density: 2400, specificHeat: 1080, points: 2 },
    },
  ],
  partitions: [
    { name: "N1", area: 8.4, conductance: 0.48, side1: BEDROOM, h1: 6, side2: LIVING, h2: 6 },
    { name: "N2", conductance: 0.8, ...inTheSun(BEDROOM, 12, 0.3, "I7") },
    { name: "N3", conductance: 0.8, ...inTheSun(LIVING, 20, 0.3, "I7") },
    { name: "N4", conductance: 3.6, ...inTheSun(LIVING, 1.6, 0.6, "I5") },
  ],
  glazing: [
    { name: "G1", side1: OUTDOORS, side2: LIVING, area: 3, uDay: 3.3, uNight: 3.3 },
    { name: "G2", side1: OUTDOORS, side2: BEDROOM, area: 1.5, uDay: 3.3, uNight: 2.8 },
  ],
  doors: [{ name: "D1", side1: BEDROOM, side2: LIVING, height: 2, width: 0.8, discharge: 0.6 }],
} satisfies Project;
