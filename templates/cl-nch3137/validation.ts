// The standard's validation cases. docs/schemes/cl-nch3137.md says where their geometry comes from.
import { flow, l2d, temps } from "../../functions/chile/nch3137";
import type { Method } from "../../functions/chile/nch3137/field/section";
import { largest, type CellRange } from "../../functions/formula";
import { given, note, output, sheet, table, type Outputs } from "../language";
import MODELS from "./validation-models.json";

type ModelId = keyof typeof MODELS;

interface Case {
  readonly figure: string;
  readonly title: string;
  readonly method?: Method;
  /** A `deviation` is the largest of several temperatures from their references. */
  readonly measure: "conductance" | "flow" | "deviation";
  readonly reference: number;
  readonly tolerance: number;
  /** Missing where the figure's dimensions are not to be had. */
  readonly model?: ModelId;
}

const MEASURES = { conductance: "L2D, W/mK", flow: "Φ, W/m", deviation: "Error máx., K" };
const SHARE = 0.03;

const relative =
  (measure: Case["measure"], method: Method) =>
  (figure: string, title: string, reference: number, model?: ModelId): Case => ({
    figure,
    title,
    measure,
    method,
    reference,
    tolerance: SHARE * reference,
    model,
  });
const [radiating, annexE, annexF] = [
  relative("flow", "radiosity"),
  relative("conductance", "radiosity"),
  relative("conductance", "single"),
];

const CASES: readonly Case[] = [
  radiating("D.1 A", "Cilindros concéntricos", 44.12, "cylinders-a"),
  radiating("D.1 B", "Cilindros concéntricos", 5.15, "cylinders-b"),
  radiating("D.1 C", "Cilindros concéntricos", 8.29, "cylinders-c"),
  radiating("D.1 D", "Cilindros concéntricos", 3.42, "cylinders-d"),
  {
    figure: "D.2",
    title: "Cavidad cuadrada al vacío",
    method: "radiosity",
    measure: "deviation",
    reference: 0,
    tolerance: 0.2,
    model: "square-vacuum",
  },
  {
    figure: "D.3",
    title: "Media columna",
    measure: "deviation",
    reference: 0,
    tolerance: 0.1,
    model: "half-column",
  },
  radiating("D.4", "Cavidad de aire", 0.826),
  annexE("E.1", "Aluminio", 0.539),
  annexE("E.2", "Aluminio", 0.508),
  annexE("E.3", "Madera revestida de aluminio", 0.252, "aluminium-clad-wood"),
  annexE("E.4", "PVC reforzado", 0.4),
  annexE("E.5", "Madera", 0.344, "wood"),
  annexE("E.6", "Ventana de techo", 0.407),
  annexE("E.7", "Corredera", 0.637),
  annexE("E.8", "PVC fijo", 0.281, "pvc-fixed"),
  annexE("E.9", "Caja de persiana", 0.188),
  annexE("E.10", "Persiana", 0.208),
  annexE("E.11", "Madera con acristalamiento", 0.478, "wood-glazed"),
  annexF("F.1", "Aluminio", 0.55),
  annexF("F.2", "Madera revestida de aluminio", 0.263, "aluminium-clad-wood"),
  annexF("F.3", "PVC reforzado", 0.424),
  annexF("F.4", "Madera", 0.346, "wood"),
  annexF("F.5", "Ventana de techo", 0.408),
  annexF("F.6", "Corredera", 0.659),
  annexF("F.7", "PVC fijo", 0.285, "pvc-fixed"),
  annexF("F.8", "Caja de persiana", 0.181),
  annexF("F.9", "Persiana", 0.207),
  annexF("F.10", "Madera con acristalamiento", 0.481, "wood-glazed"),
  {
    figure: "ISO 10211",
    title: "Caso 2: techo",
    measure: "flow",
    reference: 9.5,
    tolerance: 0.1,
    model: "iso10211-case2",
  },
  {
    figure: "ISO 10211",
    title: "Caso 2: techo",
    measure: "deviation",
    reference: 0,
    tolerance: 0.1,
    model: "iso10211-case2",
  },
];

function computed(model: ModelId, { measure, method = "radiosity" }: Case): number {
  const {
    regions,
    boundaries,
    points = [],
    temperatures = [],
  }: {
    regions: CellRange;
    boundaries: CellRange;
    points?: CellRange;
    temperatures?: number[];
  } = MODELS[model];
  if (measure !== "deviation")
    return (measure === "flow" ? flow : l2d).fromCells([regions, boundaries, method]) as number;
  const found = temps.fromCells([regions, boundaries, points, method]) as number[];
  return largest(found.map((temperature, point) => Math.abs(temperature - temperatures[point])));
}

/** Solves the cases of one method, or none. */
export function validationOf(
  method: Method | undefined,
  progress: (share: number) => void,
): Outputs[string] {
  const values = CASES.map((each, index) => {
    progress(index / CASES.length);
    return method && each.model && (each.method ?? method) === method
      ? computed(each.model, each)
      : null;
  });
  const outcome = CASES.map(({ model, reference, tolerance }, index) => {
    const value = values[index];
    if (value === null) return model ? "No calculado" : "No disponible";
    return Math.abs(value - reference) <= tolerance ? "Cumple" : "No cumple";
  });
  return { computed: values, outcome };
}

export const validation = sheet("Validación", "5.3 Validación del programa", [
  note(
    "Un programa es conforme si cumple todos los casos de los Anexos D y E (radiosidad) o del Anexo F. Los no disponibles carecen de figura acotada en el texto consultado, así que la validación es parcial. Los marcos provienen de transcripciones públicas de ISO 10077-2. Se calculan los casos del método elegido, si se pide en la hoja Informe.",
  ),
  table("validation", {
    figure: given(
      "Figura",
      CASES.map(({ figure }) => figure),
      { width: 10 },
    ),
    title: given(
      "Caso",
      CASES.map(({ title }) => title),
      { width: 28 },
    ),
    measure: given(
      "Magnitud",
      CASES.map(({ measure }) => MEASURES[measure]),
      { width: 13 },
    ),
    reference: given(
      "Referencia",
      CASES.map(({ reference }) => reference),
      { decimals: 3 },
    ),
    tolerance: given(
      "Tolerancia",
      CASES.map(({ tolerance }) => tolerance),
      { decimals: 3 },
    ),
    computed: output("Termo", { decimals: 3 }),
    outcome: output("Resultado", { width: 14 }),
  }),
  note("La Tabla F.3 imprime 0,258 para F.7; su propia Uf da 0,285."),
]);
