import { at, formula, rowNumber, sum, table, type Step } from "../../formula";
import * as arg from "./arguments";
import { NCH3308 } from "./source";
import { tableValue, type Zone } from "./zone";

const zones = table({
  label: { en: "Zones", es: "Zonas" },
  columns: { category: arg.category, area: arg.area },
});

const byArea = (rows: readonly Zone[], field: "rs" | "rc", step: Step): number =>
  sum(rows, (zone) =>
    at(
      { argument: "zones", row: rowNumber(zone) },
      () => zone.area * tableValue(zone.category, field, step),
    ),
  );

export const vtarget = formula({
  id: "CL.NCH3308_VTARGET",
  summary: {
    en: "Target outdoor air of a system in an existing building",
    es: "Aire exterior objetivo de un sistema en un edificio existente",
  },
  source: NCH3308.clause("G.2"),
  args: { zones },
  unit: "L/s",
  example: [
    [
      ["office", 400],
      ["conference", 50],
    ],
  ],
  compute: ({ zones }, step) => step("Vtarget = Σ Az·Rs", byArea(zones, "rs", step), "L/s"),
});

export const votRange = formula({
  id: "CL.NCH3308_VOT_RANGE",
  summary: {
    en: "Least and greatest plausible outdoor air intake",
    es: "Mínimo y máximo plausibles de la entrada de aire exterior",
  },
  source: NCH3308.clause("L.3.2"),
  args: {
    zones,
    extra: arg
      .flow("Vadd", { en: "Additional ventilation", es: "Ventilación adicional" })
      .default(0),
  },
  unit: "L/s",
  spills: "row",
  example: [
    [
      ["office", 400],
      ["conference", 50],
    ],
  ],
  compute({ zones, extra }, step) {
    const usual = step("Vdefault = Σ Rc·Az", byArea(zones, "rc", step), "L/s");
    const most = step("Vmax = Vdefault + Vadd", usual + extra, "L/s");
    return [step("Vmin = 0.75·Vmax", 0.75 * most, "L/s"), most];
  },
});
