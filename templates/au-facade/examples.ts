import type { Example, Filling } from "../language";

const [wall, glazing] = ["CW01 - Spandrel", "CW01 - Curtain wall"];

/** The handbook's stud wall and spandrel panel, which the office does not use. */
const library: Filling = {
  buildUps: [{ name: "Stud wall", direction: "horizontal", inner: 0.09 }],
  layers: [
    { material: "aluminium", thickness: 3 },
    { stated: 1.5, thickness: 75, frame: "Studs", bridgeMaterial: "pine" },
    { material: "plasterboard", thickness: 13 },
  ].map((layer) => ({ buildUp: "Stud wall", ...layer })),
  frames: [
    {
      name: "Studs",
      spacing: 600,
      studWidth: 35,
      height: 2400,
      horizontals: 4,
      horizontalHeight: 35,
    },
  ],
  panels: [{ name: "Panel", width: 1500, height: 1200, centreU: 0.355 }],
  sides: [
    ["left", 100, 10, 1.9],
    ["top", 50, 11.8, 1.9],
    ["right", 100, 10, 1.9],
    ["bottom", 120, 4.6, 1.6],
  ].map(([side, frame, frameU, edgeU]) => ({ panel: "Panel", side, frame, frameU, edgeU })),
};

/** The office of the handbook's 11.9.9.1. */
const brisbane = (configuration: number, u: number, shgc: number): Filling => ({
  ...library,
  project: "Case Study 2 Brisbane",
  state: "QLD",
  buildingClass: "5",
  zone: 2,
  storeys: 10,
  glazings: [
    {
      name: glazing,
      system: "Fixed",
      glass: "Double glazed, low-E",
      frame: "Aluminium",
      glassU: 1.3,
      glassShgc: 0.25,
      methodology: "AFRC (True module size)",
      u,
      shgc,
    },
  ],
  walls: [
    {
      name: wall,
      type: "spandrel-table",
      configuration,
      added: 2,
      thickness: 200,
      absorptance: 0.3,
    },
  ],
  areas: ["n", "e", "s", "w"].map((aspect) => ({
    aspect,
    wall,
    wallArea: 60,
    glazing,
    glazingArea: 240,
  })),
});

export const examples: Readonly<Record<string, Example>> = {
  "brisbane-1": { title: "Brisbane office, as first designed", filling: brisbane(2, 3, 0.25) },
  "brisbane-2": {
    title: "Brisbane office, with thermally broken spandrels",
    filling: brisbane(3, 3, 0.25),
  },
  "brisbane-3": {
    title: "Brisbane office, with better glazing too",
    filling: brisbane(3, 2.2, 0.16),
  },
};
