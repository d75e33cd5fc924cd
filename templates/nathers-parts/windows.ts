import { given, heading, note, table, type Block } from "../language";

const WINDOWS = [
  ["Aluminium, single", 6.7, 0.57],
  ["Aluminium, single, sliding", 6.7, 0.7],
  ["Aluminium, double", 4.8, 0.51],
  ["Aluminium, double, argon", 4.5, 0.5],
  ["Thermally broken, double", 3.6, 0.47],
  ["Timber or uPVC, single", 5.4, 0.56],
  ["Timber or uPVC, double", 3, 0.48],
  ["Timber or uPVC, argon", 2.6, 0.5],
] as const;

export const typicalWindows: Block[] = [
  heading("Starting values of windows"),
  note(
    "Awning-type frames, from a summary of the 2024 Assessor Handbook. Confirm them in the window library.",
  ),
  table("typicalWindows", {
    frame: given(
      "Frame and glass",
      WINDOWS.map((row) => row[0]),
      { width: 24 },
    ),
    uValue: given(
      "U-value",
      WINDOWS.map((row) => row[1]),
      { unit: "W/m²K", decimals: 1 },
    ),
    shgc: given(
      "SHGC",
      WINDOWS.map((row) => row[2]),
      { decimals: 2 },
    ),
  }),
];
