import type { Filling, Row } from "../language";

const region = (name: string, material: string, shape: string, more: Row = {}): Row => ({
  name,
  material,
  shape,
  ...more,
});
const boundary = (name: string, air: number, resistance: number, path: string): Row => ({
  name,
  air,
  resistance,
  path,
});
const GLAZING = { usedIn: "glazing" };

/** The wooden frame of Figures E.5 and E.11. Its spacer is an example, not that of Figure C.3. */
export const example: Filling = {
  project: "Marco de madera con DVH",
  element: "glazed",
  validate: true,
  frameWidth: 0.11,
  panelThickness: 0.028,
  glazingU: 1.3,
  thermalBreaks: "No tiene",
  glazingDepth: "15 mm; 4-20-4",
  regions: [
    region("Marco", "softwood", "0 0; 0 66; 42 66; 42 15; 63 15; 63 0"),
    region(
      "Hoja",
      "softwood",
      "68 0; 68 18; 48 18; 48 69; 26 69; 26 83; 110 83; 110 49; 90 49; 90 15; 110 15; 110 0",
    ),
    region("Burlete interior", "epdm", "26 66; 42 69"),
    region("Burlete central", "epdm", "48 15; 63 18"),
    region("Junta interior", "epdm", "95 46; 110 49"),
    region("Junta exterior", "epdm", "95 15; 110 18"),
    region("Cámara central", "cavity", "42 15; 48 69"),
    region("Galce", "cavity", "90 15; 95 49"),
    region("Ranura exterior", "slightly", "63 0; 68 18"),
    region("Panel", "panel", "95 18; 300 46", { usedIn: "panel" }),
    region("Vidrios", "glass", "95 18; 300 46", GLAZING),
    region("Cámara del DVH", "other", "95 22; 300 42", {
      ...GLAZING,
      conductivity: 0.034,
      evidence: "6.4.2.2, Ug = 1,3",
    }),
    region("Sello", "polysulfide", "95 22; 98 42", GLAZING),
    region("Espaciador", "aluminium", "98 22; 108 42", GLAZING),
    region("Desecante", "silica-gel", "98.5 22.5; 107.5 41.5", GLAZING),
  ],
  boundaries: [
    boundary("Exterior", 0, 0.04, "0 0; 110 0; 110 18; 300 18"),
    boundary("Interior", 20, 0.13, "0 66; 26 66; 26 83; 110 83; 110 46; 300 46"),
    boundary("Esquina del marco", 20, 0.2, "9 66; 26 66; 26 83"),
    boundary("Esquina de la hoja", 20, 0.2, "110 76; 110 46; 140 46"),
  ],
};
