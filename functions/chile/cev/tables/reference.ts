/** By zone of 2007, from 1: U in W/m²K, and the largest glazed share for glass U > 3.6, > 2.4 and the rest. PBTD v2.2, workbook 03. */
export const REFERENCE_2007 = [
  { wall: 4, roof: 0.84, floor: 3.6, glazing: [0.5, 0.6, 0.8] },
  { wall: 3, roof: 0.6, floor: 0.87, glazing: [0.4, 0.6, 0.8] },
  { wall: 1.9, roof: 0.47, floor: 0.7, glazing: [0.25, 0.6, 0.8] },
  { wall: 1.7, roof: 0.38, floor: 0.6, glazing: [0.21, 0.6, 0.75] },
  { wall: 1.6, roof: 0.33, floor: 0.5, glazing: [0.18, 0.51, 0.7] },
  { wall: 1.1, roof: 0.28, floor: 0.39, glazing: [0.14, 0.37, 0.55] },
  { wall: 0.6, roof: 0.25, floor: 0.32, glazing: [0.12, 0.28, 0.37] },
] as const;
