import { bandUpTo, formula, quantity, refuse, type Step } from "../../formula";
import { ductKind, exhaustDevice, exhaustMode, exhaustRoom, volume } from "./arguments";
import { NCH3309 } from "./source";
import { DUCT_SIZES } from "./tables/ducts";

const ON_DEMAND = { source: NCH3309.clause("5.2, Table 5") };
const CONTINUOUS = { source: NCH3309.clause("5.3, Table 6") };

function fiveAirChanges(volume: number | undefined, step: Step): number {
  if (volume === undefined) {
    refuse(
      {
        en: "is missing; this kitchen's rate needs its volume in m³",
        es: "falta; la tasa de esta cocina necesita su volumen en m³",
      },
      "volume",
    );
  }
  return step("Q5 = 5·V/3.6", (5 * volume) / 3.6, "L/s");
}

export const exhaust = formula({
  id: "CL.NCH3309_EXHAUST",
  summary: {
    en: "Local exhaust that a kitchen or bathroom needs",
    es: "Extracción local necesaria en una cocina o un baño",
  },
  notes: {
    en: "A kitchen is enclosed if its permanent openings to other rooms total at most 6 m².",
    es: "Una cocina es cerrada si sus aberturas permanentes a otros recintos suman hasta 6 m².",
  },
  source: NCH3309.clause("5.2 and 5.3"),
  args: {
    room: exhaustRoom,
    mode: exhaustMode,
    volume: volume.optional(),
    device: exhaustDevice.default("hood"),
  },
  unit: "L/s",
  example: ["kitchen-enclosed", "continuous", 27],
  compute({ room, mode, volume, device }, step) {
    if (mode === "demand") {
      if (room === "bathroom") return step("Q", 25, "L/s", ON_DEMAND);
      if (device === "hood") return step("Q", 50, "L/s", ON_DEMAND);
      if (room === "kitchen-open") return step("Q", 150, "L/s", ON_DEMAND);
      return step(
        "Q = min(150, Q5)",
        Math.min(150, fiveAirChanges(volume, step)),
        "L/s",
        ON_DEMAND,
      );
    }
    if (room === "kitchen-open") {
      refuse(
        {
          en: '"continuous" is not allowed in an open kitchen; expected demand',
          es: '"continuo" no se permite en una cocina abierta; se espera por demanda',
        },
        "mode",
      );
    }
    if (room === "bathroom") return step("Q", 10, "L/s", CONTINUOUS);
    return step("Q = Q5", fiveAirChanges(volume, step), "L/s", CONTINUOUS);
  },
});

export const duct = formula({
  id: "CL.NCH3309_DUCT",
  summary: {
    en: "Least duct diameter where the flow is not measured",
    es: "Diámetro mínimo del conducto cuando no se mide el flujo",
  },
  notes: {
    en: "For at most 8 m of duct and 3 elbows, with the fan rated at 62.5 Pa.",
    es: "Para hasta 8 m de conducto y 3 codos, con el ventilador clasificado a 62,5 Pa.",
  },
  source: DUCT_SIZES.source,
  args: {
    flow: quantity({
      label: { en: "Fan flow", es: "Flujo del ventilador" },
      unit: "L/s",
      above: 0,
    }),
    kind: ductKind,
  },
  unit: "mm",
  example: [50, "flex"],
  compute({ flow, kind }, step) {
    const diameters: readonly number[] = DUCT_SIZES[kind];
    const flows = DUCT_SIZES.flows.slice(0, diameters.length);
    const column = bandUpTo(flows, flow);
    if (column < 0) {
      refuse(
        {
          en: `${flow} is beyond the table, which ends at ${flows.at(-1)} L/s for this duct; measure the flow`,
          es: `${flow} queda fuera de la tabla, que termina en ${flows.at(-1)} L/s para este conducto; mida el flujo`,
        },
        "flow",
      );
    }
    const limit = step("Qmax", flows[column], "L/s");
    if (limit === 380) step.warn({ en: "No elbows are allowed", es: "No se permiten codos" });
    const reason = { en: "7 in is 180 mm", es: "7 pulgadas son 180 mm" };
    const misprint = { printed: "7 in (150 mm)", value: 150, reason };
    return step("D", diameters[column], "mm", kind === "flex" && limit === 70 ? { misprint } : {});
  },
});
