import type { Filling, Row } from "../language";

const [SUPPLY, EXHAUST] = ["SAF-GF-01", "EAF-RF-01"];

const fan = {
  flow: 240,
  role: "general",
  type: "axial",
  inlet: "ducted",
  outlet: "ducted",
  fouling: true,
};
const details = { pressure: 150, power: 0.4, efficiency: 0.7, connections: true, otherRuns: true };
const duct = { component: "duct", flow: 240, width: 300, height: 250, length: 3, roughness: 0.09 };

const fitting = (description: string, stated: number, component = "other"): Row => ({
  description,
  component,
  stated,
});

const IN_BOTH = [
  { description: "Duct run 1", ...duct },
  { description: "Duct run 2", ...duct },
  fitting("Louvre", 20, "louvre"),
  fitting("Contraction", 2.74),
  fitting("Expansion", 13.7),
  fitting("Fire damper 1", 15, "fire-damper"),
  fitting("Fire damper 2", 15, "fire-damper"),
];

const supply = [
  ...IN_BOTH,
  fitting("T branch", 1.92),
  fitting("Turn", 0.21),
  {
    description: "Flexible ductwork",
    component: "flex",
    flow: 80,
    width: 200,
    length: 1,
    roughness: 3,
  },
  fitting("Diffuser", 10, "diffuser"),
];

const exhaust = [
  ...IN_BOTH,
  fitting("Turn", 1.85),
  fitting("T branch", 1.64),
  fitting("Roof cowl", 25, "cowl"),
];

/** The workshop of the handbook's 13.8.6. */
export const example: Filling = {
  project: "Workshop Example",
  projectNumber: "12345678",
  fans: [
    { tag: SUPPLY, description: "Supply", ...fan },
    { tag: EXHAUST, description: "Exhaust", ...fan },
  ],
  fanInputs: [details, details],
  segments: [
    ...supply.map((row) => ({ fan: SUPPLY, ...row })),
    ...exhaust.map((row) => ({ fan: EXHAUST, ...row })),
  ],
};
