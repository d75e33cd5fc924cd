import {
  aligned,
  Argument,
  formula,
  fraction,
  InputError,
  located,
  quantity,
  refuse,
  sum,
  together,
  type Aligned,
  type Step,
} from "../formula";
import { area, transmittance } from "./arguments";
import { ISO_10077, ISO_13789 } from "./source";

export const reduction = fraction({
  label: { en: "Reduction factor", es: "Factor de reducción", pt: "Fator de redução" },
  symbol: "b",
});

export const linearTransmittance = quantity({
  label: {
    en: "Linear transmittance",
    es: "Transmitancia lineal",
    pt: "Coeficiente de transmissão linear",
  },
  symbol: "ψ",
  unit: "W/mK",
});

export const length = quantity({
  label: { en: "Length", es: "Longitud", pt: "Comprimento" },
  symbol: "L",
  unit: "m",
  min: 0,
});

/** A bad b is refused only once its row proves to be in use. */
const reductions = aligned(
  new Argument<number | InputError, number>(reduction.spec, (raw) => {
    try {
      return reduction.read(raw);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }),
).optional();

const rowNumbersOf = (column: Aligned<unknown>): Aligned<number> => ({
  ...column,
  cells: column.cells.map((_, index) => column.firstRow + index),
});

/** Σ b·x·y over two ranges, which are keyed by their argument's name. */
function sumOfProducts(
  ranges: Readonly<Record<string, Aligned<number>>>,
  [xSymbol, ySymbol]: readonly [string, string],
  factors: Aligned<number | InputError> | undefined,
  step: Step,
): number {
  const [xName, yName] = Object.keys(ranges);
  const isSingle = factors?.cells.length === 1 && factors.firstRow === 1;
  const rows = together(ranges, {
    b: isSingle ? undefined : factors,
    row: rowNumbersOf(ranges[xName]),
  });
  return sum(rows, ({ [xName]: x, [yName]: y, b: own, row }) => {
    const b = (isSingle ? factors.cells[0] : own) ?? 1;
    if (b instanceof InputError)
      throw located(b, { argument: "b", row: isSingle ? undefined : row });
    if (!step.active || (x === 0 && y === 0)) return b * x * y;
    if (b === 0)
      step.warn({
        en: `Row ${row} has b = 0 and loses nothing. If its cell is blank, type 1`,
        es: `La fila ${row} tiene b = 0 y no pierde nada. Si su celda está vacía, escriba 1`,
        pt: `A linha ${row} tem b = 0 e nada perde. Se a sua célula está vazia, escreva 1`,
      });
    const where = { b, [xSymbol]: x, [ySymbol]: y };
    return step(`H${row} = ${factors ? "b·" : ""}${xSymbol}·${ySymbol}`, b * x * y, "W/K", {
      where,
    });
  });
}

const SUM_NOTES = {
  en: 'b is one number or a range; blank, it is 1. A 0 counts as 0, and desktop Excel passes a blank cell as 0: fill every cell, or pass IF(range="","",range).',
  es: 'b es un número o un rango; vacío, vale 1. Un 0 cuenta como 0, y Excel de escritorio pasa una celda vacía como 0: rellene todas las celdas, o pase SI(rango="";"";rango).',
  pt: 'b é um número ou um intervalo; vazio, vale 1. Um 0 conta como 0, e o Excel para computador passa uma célula vazia como 0: preencha todas as células, ou passe SE(intervalo="";"";intervalo).',
};

const TRANSMISSION = ISO_13789.clause("");
const elements = { u: aligned(transmittance), area: aligned(area) };
const ELEMENTS = [
  [[0.5], [2.8]],
  [[100], [12]],
];

export const uaSum = formula({
  id: "PHYS.UA_SUM",
  summary: {
    en: "Heat transfer through elements, Σ b·U·A",
    es: "Transmisión de calor por los elementos, Σ b·U·A",
    pt: "Transmissão de calor pelos elementos, Σ b·U·A",
  },
  notes: SUM_NOTES,
  source: TRANSMISSION,
  args: { ...elements, b: reductions },
  unit: "W/K",
  example: ELEMENTS,
  compute: ({ u, area, b }, step) =>
    step("H = Σ(b·U·A)", sumOfProducts({ u, area }, ["U", "A"], b, step), "W/K"),
});

export const uMean = formula({
  id: "PHYS.U_MEAN",
  summary: {
    en: "Mean U-value, weighted by area",
    es: "Transmitancia media, ponderada por superficie",
    pt: "Coeficiente de transmissão médio, ponderado pela área",
  },
  notes: {
    en: "A U of 0 counts as 0, and desktop Excel passes a blank cell as 0.",
    es: "Una U de 0 cuenta como 0, y Excel de escritorio pasa una celda vacía como 0.",
    pt: "Um U de 0 conta como 0, e o Excel para computador passa uma célula vazia como 0.",
  },
  source: TRANSMISSION,
  args: elements,
  unit: "W/m²K",
  example: ELEMENTS,
  compute({ u, area }, step) {
    const loss = step("H = Σ(U·A)", sumOfProducts({ u, area }, ["U", "A"], undefined, step), "W/K");
    const total = step(
      "ΣA",
      sum(area.cells, (cell) => cell ?? 0),
      "m²",
    );
    if (total === 0) refuseNoArea("area");
    return step("Um = H/ΣA", loss / total, "W/m²K");
  },
});

function refuseNoArea(argument: string): never {
  refuse(
    {
      en: "the areas add up to 0; expected a total above 0",
      es: "las superficies suman 0; se espera un total mayor que 0",
      pt: "as áreas somam 0; espera-se um total maior que 0",
    },
    argument,
  );
}

export const psiSum = formula({
  id: "PHYS.PSI_SUM",
  summary: {
    en: "Heat transfer through linear thermal bridges, Σ b·ψ·L",
    es: "Transmisión de calor por puentes térmicos lineales, Σ b·ψ·L",
    pt: "Transmissão de calor por pontes térmicas lineares, Σ b·ψ·L",
  },
  notes: SUM_NOTES,
  source: TRANSMISSION,
  args: { psi: aligned(linearTransmittance), length: aligned(length), b: reductions },
  unit: "W/K",
  example: [
    [[0.5], [-0.1]],
    [[20], [10]],
  ],
  compute: ({ psi, length, b }, step) =>
    step("H = Σ(b·ψ·L)", sumOfProducts({ psi, length }, ["ψ", "L"], b, step), "W/K"),
});

export const windowU = formula({
  id: "PHYS.WINDOW_U",
  summary: {
    en: "U-value of a window",
    es: "Transmitancia térmica de una ventana",
    pt: "Coeficiente de transmissão térmica de uma janela",
  },
  source: ISO_10077.clause(""),
  args: {
    glassArea: area.describedAs({
      label: { en: "Glass area", es: "Superficie de vidrio", pt: "Área de vidro" },
      symbol: "Ag",
    }),
    glassU: transmittance.describedAs({
      label: { en: "U of the glass", es: "U del vidrio", pt: "U do vidro" },
      symbol: "Ug",
    }),
    frameArea: area.describedAs({
      label: { en: "Frame area", es: "Superficie de marco", pt: "Área de caixilho" },
      symbol: "Af",
    }),
    frameU: transmittance.describedAs({
      label: { en: "U of the frame", es: "U del marco", pt: "U do caixilho" },
      symbol: "Uf",
    }),
    edgeLength: length
      .describedAs({
        label: { en: "Glass perimeter", es: "Perímetro del vidrio", pt: "Perímetro do vidro" },
        symbol: "lg",
      })
      .default(0),
    edgePsi: linearTransmittance
      .describedAs({
        label: {
          en: "ψ of the glass edge",
          es: "ψ del borde del vidrio",
          pt: "ψ do bordo do vidro",
        },
        symbol: "ψg",
      })
      .default(0),
  },
  unit: "W/m²K",
  example: [1.2, 1.1, 0.3, 1.5, 6, 0.04],
  compute({ glassArea, glassU, frameArea, frameU, edgeLength, edgePsi }, step) {
    if (glassArea + frameArea === 0) refuseNoArea("glassArea");
    const loss = glassArea * glassU + frameArea * frameU + edgeLength * edgePsi;
    return step("Uw = (Ag·Ug + Af·Uf + lg·ψg)/(Ag + Af)", loss / (glassArea + frameArea), "W/m²K");
  },
});
