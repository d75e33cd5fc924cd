/** λ in W/mK at 11 to 15 years, 16 to 20, and beyond. CEV manual, Table 3. */
export const OLD_MATERIALS = {
  brick_machine: { lambda: [0.88, 1.51, 1.69], es: "Ladrillo hecho a máquina" },
  brick_handmade: { lambda: [0.54, 0.66, 0.76], es: "Ladrillo artesanal" },
  adobe: { lambda: [0.9, 0.9, 0.9], es: "Adobe" },
  fibreboard: { lambda: [0.25, 0.28, 0.26], es: "Tablero fibra de madera" },
} as const;

/** U of double glazing below the first spacer, and from each spacer in mm. Table 4. */
export const DOUBLE_GLAZING = { spacers: [6, 9, 12, 15], u: [3.58, 3.28, 3.01, 2.85, 2.8] };

/** Tables 5 and 6. */
export const FRAMES = {
  wood: { u: 2.6, fm: 0.75, es: "Madera" },
  pvc: { u: 2.8, fm: 0.8, es: "PVC" },
  steel: { u: 5.8, fm: 0.85, es: "Acero" },
  aluminium: { u: 5.8, fm: 0.85, es: "Aluminio sin RPT", aliases: ["aluminio", "aluminum"] },
  aluminium_rpt: { u: 3.3, fm: 0.8, es: "Aluminio con RPT" },
} as const;

/** Table 7. Every door has single glass and this share of frame. */
export const DOOR_FRAME_SHARE = 0.0878;
export const DOORS = [
  { leafU: 1.7, frameU: 1.7, glassShare: 0 },
  { leafU: 1.7, frameU: 1.7, glassShare: 0.4 },
  { leafU: 1.7, frameU: 1.7, glassShare: 0.85 },
  { leafU: 2.63, frameU: 1.25, glassShare: 0 },
  { leafU: 2.53, frameU: 1.25, glassShare: 0.45 },
  { leafU: 2.18, frameU: 1.25, glassShare: 0.85 },
];
