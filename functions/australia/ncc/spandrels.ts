import { count, formula, interpolate, refuse, sum, table } from "../../formula";
import { nonNegative, positive } from "./arguments";
import { HANDBOOK, NCC_2022, PRODUCT_RULE } from "./source";
import { SPANDRELS } from "./tables/facade";

export const spandrelR = formula({
  id: "AU.NCC_SPANDREL_R",
  summary: { en: "Total R-Value of a spandrel panel, by Method 1" },
  notes: {
    en: "Configuration 1: bridged frame, single glazed. 2: bridged, double glazed. 3: thermally broken, double glazed. 4: thermally broken, double low-e.",
  },
  source: NCC_2022.clause("Table S38C2"),
  args: {
    configuration: count({ label: { en: "Configuration" }, min: 1, max: 4 }),
    added: nonNegative("Added insulation", "R", "m²K/W", { max: 2 }),
  },
  unit: "m²K/W",
  example: [3, 2],
  compute({ configuration, added }, step) {
    if (!SPANDRELS.added.includes(added))
      step.note({ en: "Linear between the table's columns" }, PRODUCT_RULE);
    return step(
      "RT",
      interpolate(SPANDRELS.added, SPANDRELS.totals[configuration - 1], added),
      "m²K/W",
    );
  },
});

const EDGE = 127;
const SIDES = ["left", "top", "right", "bottom"];

export const spandrelU = formula({
  id: "AU.NCC_SPANDREL_U",
  summary: { en: "Total System U-Value of a spandrel panel, by Method 2" },
  source: HANDBOOK.clause("Specification J1.5b, clause 3"),
  args: {
    width: positive("Width", "W", "mm"),
    height: positive("Height", "H", "mm"),
    sides: table({
      label: { en: "Left, top, right and bottom" },
      length: 4,
      columns: {
        frame: nonNegative("Frame width", undefined, "mm"),
        frameU: positive("Frame U", undefined, "W/m²K"),
        edgeU: positive("Edge U", undefined, "W/m²K"),
      },
    }),
    centreU: positive("Centre U", "Uc", "W/m²K"),
  },
  unit: "W/m²K",
  example: [
    1500,
    1200,
    [
      [100, 10, 1.9],
      [50, 11.8, 1.9],
      [100, 10, 1.9],
      [120, 4.6, 1.6],
    ],
    0.355,
  ],
  compute({ width, height, sides, centreU }, step) {
    const [left, top, right, bottom] = sides.map(({ frame }) => frame);
    const across = step("w = W − left − right", width - left - right, "mm", {
      where: { left, right },
    });
    const up = step("h = H − top − bottom", height - top - bottom, "mm", {
      where: { top, bottom },
    });
    if (Math.min(across, up) < 2 * EDGE) {
      refuse(
        { en: `${across} × ${up} mm is left within the frame; the edges need 254 mm each way` },
        across < up ? "width" : "height",
      );
    }
    const around = sum(sides, ({ frame, frameU, edgeU }, i) => {
      const [frameLength, edgeLength] = i % 2 === 0 ? [height, up] : [across, across - 2 * EDGE];
      const where = {
        Uf: frameU,
        Af: (frame * frameLength) / 1e6,
        Ue: edgeU,
        Ae: (EDGE * edgeLength) / 1e6,
      };
      return step(`UA${SIDES[i]} = Uf·Af + Ue·Ae`, frameU * where.Af + edgeU * where.Ae, "W/K", {
        where,
      });
    });
    const centre = step(
      "Ac = (w − 254)·(h − 254)/10⁶",
      ((across - 2 * EDGE) * (up - 2 * EDGE)) / 1e6,
      "m²",
    );
    return step(
      "U = (Uc·Ac + Σ UA)/(W·H/10⁶)",
      (centreU * centre + around) / ((width * height) / 1e6),
      "W/m²K",
    );
  },
});
