import {
  atMost,
  bandUpTo,
  formula,
  keyword,
  quantity,
  refuse,
  type Grid,
  type Step,
} from "../../formula";
import { orientation } from "../arguments";
import { DA_DB_HE_1 } from "../sources";
import { LOUVRE_ANGLES, LOUVRE_FS, OVERHANG_FS, SETBACK_FS, SKYLIGHT_FS } from "./tables/shading";

const SECTORS = { s: "s", se: "se_sw", sw: "se_sw", e: "e_w", w: "e_w" } as const;
const isSunlit = (facing: string): facing is keyof typeof SECTORS => facing in SECTORS;

export const openingHeight = quantity({
  label: { en: "Height of the opening", es: "Altura del hueco" },
  symbol: "H",
  unit: "m",
  above: 0,
});
export const openingWidth = quantity({
  label: { en: "Width of the opening", es: "Anchura del hueco" },
  symbol: "W",
  unit: "m",
  above: 0,
});
export const overhangDepth = quantity({
  label: { en: "Depth of the overhang", es: "Vuelo del voladizo" },
  symbol: "L",
  unit: "m",
  min: 0,
});
export const overhangGap = quantity({
  label: { en: "Gap above the opening", es: "Distancia del voladizo al hueco" },
  symbol: "D",
  unit: "m",
  min: 0,
});
export const setback = quantity({
  label: { en: "Setback", es: "Retranqueo" },
  symbol: "R",
  unit: "m",
  min: 0,
});
export const louvreKind = keyword({
  label: { en: "Louvres", es: "Lamas" },
  options: { horizontal: { es: "horizontales" }, vertical: { es: "verticales" } },
});
export const louvreAngle = quantity({
  label: { en: "Angle of the louvres", es: "Ángulo de las lamas" },
  symbol: "β",
  unit: "°",
  min: -60,
  max: 60,
});

/** Each bin includes its upper limit, and the last takes all beyond it. */
function binned({ rows, columns, values }: Grid, row: number, column: number): number {
  const bin = (limits: readonly number[], value: number): number =>
    bandUpTo([...limits.slice(0, -1), Infinity], value);
  return values[bin(rows, row)][bin(columns, column)];
}

const facesNorth = (step: Step): number =>
  step("Fs", 1, "", {
    note: { en: "N, NE and NW take no shade factor", es: "N, NE y NO no llevan factor de sombra" },
  });
const tooShallow = (step: Step): number =>
  step("Fs", 1, "", {
    note: { en: "Too shallow to count", es: "Demasiado poco profundo para contar" },
  });

export const overhangShade = formula({
  id: "ES.CTE_OVERHANG_FS",
  summary: { en: "Shade factor of an overhang", es: "Factor de sombra de un voladizo" },
  source: DA_DB_HE_1.clause("Tabla 16"),
  args: { orientation, depth: overhangDepth, height: openingHeight, gap: overhangGap },
  unit: "",
  example: ["s", 0.9, 1.2, 0.1],
  compute({ orientation, depth, height, gap }, step) {
    if (!isSunlit(orientation)) return facesNorth(step);
    const reach = step("l = L/H", depth / height);
    if (atMost(reach, 0.2)) return tooShallow(step);
    return step(
      "Fs = Fs(d, l)",
      binned(OVERHANG_FS[SECTORS[orientation]], step("d = D/H", gap / height), reach),
    );
  },
});

export const setbackShade = formula({
  id: "ES.CTE_SETBACK_FS",
  summary: { en: "Shade factor of a set-back opening", es: "Factor de sombra de un retranqueo" },
  source: DA_DB_HE_1.clause("Tabla 17"),
  args: { orientation, depth: setback, height: openingHeight, width: openingWidth },
  unit: "",
  example: ["se", 0.2, 1.25, 0.9],
  compute({ orientation, depth, height, width }, step) {
    if (!isSunlit(orientation)) return facesNorth(step);
    const [byHeight, byWidth] = [step("h = R/H", depth / height), step("w = R/W", depth / width)];
    if (atMost(Math.min(byHeight, byWidth), 0.05)) return tooShallow(step);
    return step("Fs = Fs(h, w)", binned(SETBACK_FS[SECTORS[orientation]], byHeight, byWidth));
  },
});

export const louvreShade = formula({
  id: "ES.CTE_LOUVRE_FS",
  summary: { en: "Shade factor of louvres", es: "Factor de sombra de lamas" },
  notes: {
    en: "Only the table's angles. Those of vertical louvres run clockwise from the façade's normal.",
    es: "Solo los ángulos de la tabla. Los de las lamas verticales van en sentido horario desde la normal a la fachada.",
  },
  source: DA_DB_HE_1.clause("Tabla 18"),
  args: { kind: louvreKind, orientation, angle: louvreAngle },
  unit: "",
  example: ["horizontal", "s", 30],
  compute({ kind, orientation, angle }, step) {
    const column = LOUVRE_ANGLES[kind].indexOf(angle);
    if (column < 0) {
      const angles = LOUVRE_ANGLES[kind].join(", ");
      refuse(
        {
          en: `${angle} is not in the table; expected one of: ${angles}`,
          es: `${angle} no está en la tabla; se espera uno de: ${angles}`,
        },
        "angle",
      );
    }
    if (!isSunlit(orientation)) return facesNorth(step);
    const row =
      kind === "vertical"
        ? LOUVRE_FS.vertical[orientation]
        : LOUVRE_FS.horizontal[SECTORS[orientation]];
    return step("Fs = Fs(β)", row[column]);
  },
});

export const skylightShade = formula({
  id: "ES.CTE_SKYLIGHT_FS",
  summary: { en: "Shade factor of a skylight's well", es: "Factor de sombra de un lucernario" },
  notes: {
    en: "A ratio between two of the table's takes the larger, and one beyond 10 takes 10.",
    es: "Una relación entre dos de la tabla toma la mayor, y una superior a 10 toma 10.",
  },
  source: DA_DB_HE_1.clause("Tabla 19"),
  args: {
    width: openingWidth.describedAs({ symbol: "X" }),
    length: openingWidth.describedAs({
      label: { en: "Length of the opening", es: "Longitud del hueco" },
      symbol: "Y",
    }),
    depth: quantity({
      label: { en: "Depth of the well", es: "Profundidad del lucernario" },
      symbol: "Z",
      unit: "m",
      above: 0,
    }),
  },
  unit: "",
  example: [1, 2, 0.5],
  compute: ({ width, length, depth }, step) =>
    step(
      "Fs = Fs(x, y)",
      binned(SKYLIGHT_FS, step("x = X/Z", width / depth), step("y = Y/Z", length / depth)),
    ),
});
