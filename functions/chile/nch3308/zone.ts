import { formula, keyword, quantity, refuse, type Step } from "../../formula";
import * as arg from "./arguments";
import { NCH3308 } from "./source";
import { DISTRIBUTIONS } from "./tables/distribution";
import type { Occupancy } from "./tables/occupancy";

export const BLANK_PEOPLE = {
  en: 'With no population, the table\'s density applies. Desktop Excel passes a blank cell as 0 people: pass IF(cell="","",cell).',
  es: 'Sin población rige la densidad de la tabla. Excel de escritorio pasa una celda vacía como 0 personas: use SI(celda="";"";celda).',
};

const tableOf = ({ outpatient }: Occupancy): string => (outpatient ? "Table D.1" : "Table 2");

const FIELDS = {
  rp: { symbol: "Rp", unit: "L/s", es: "Rp" },
  ra: { symbol: "Ra", unit: "L/(s·m²)", es: "Ra" },
  density: { symbol: "d", unit: "/100 m²", es: "densidad" },
  class: { symbol: "class", unit: "", es: "clase" },
  standby: { symbol: "OS", unit: "", es: "espera" },
  rc: { symbol: "Rc", unit: "L/(s·m²)", es: "Rc" },
  rs: { symbol: "Rs", unit: "L/(s·m²)", es: "Rs" },
  rpz: { symbol: "Rpz", unit: "L/(s·m²)", es: "Rpz" },
};
type Field = keyof typeof FIELDS;

const OTHER_TABLES: Partial<Record<Field, string>> = {
  rc: "Table M.1",
  rs: "Table G.1",
  rpz: "Table G.1",
};

/** Their Rc is not (Rp·d/100 + Ra)/0.75, as that of every other row is. */
const ODD_COMBINED_RATES = [
  "freezer",
  "warehouse",
  "imaging",
  "physio-individual",
  "psych-seclusion",
  "urgent-treatment",
];

export function tableValue<F extends Field>(
  category: Occupancy,
  field: F,
  step: Step,
): NonNullable<Occupancy[F]> {
  const value = category[field];
  const table = OTHER_TABLES[field] ?? tableOf(category);
  const { symbol, unit } = FIELDS[field];
  if (value === undefined) {
    refuse(
      {
        en: `"${category.key}" has no ${field} in ${table}`,
        es: `la norma no da ${symbol} para "${category.name}"`,
      },
      "category",
    );
  }
  if (field === "rc" && ODD_COMBINED_RATES.includes(category.key)) {
    step.warn({
      en: "This Rc is as printed, and disagrees with the category's Rp, Ra and density. Design from those",
      es: "Este Rc es el impreso, y no concuerda con Rp, Ra y la densidad de la categoría. Diseñe con ellos",
    });
  }
  return step(symbol, value, unit, { source: NCH3308.clause(table) });
}

export interface Zone {
  readonly category: Occupancy;
  readonly area: number;
  readonly people?: number;
}

function populationOf({ category, area, people }: Zone, step: Step): number {
  if (people === 0 && category.rp > 0) {
    step.warn({ en: "The zone is taken as empty", es: "La zona se considera sin ocupantes" });
  }
  if (people !== undefined) return step("Pz", people);
  if (category.density === undefined && category.rp === 0) return step("Pz", 0);
  if (category.density === undefined) {
    refuse(
      {
        en: `is missing; "${category.key}" has no default density`,
        es: `falta; "${category.name}" no tiene densidad por defecto`,
      },
      "people",
    );
  }
  const density = tableValue(category, "density", step);
  return step("Pz = d·Az/100", (density * area) / 100, "", {
    where: { Az: area },
    source: NCH3308.clause("6.2.1.1.7"),
  });
}

/** A zone's population, and the outdoor air in L/s for its people, for its floor and for both. */
export function needsOf(
  zone: Zone,
  step: Step,
): Record<"people" | "forPeople" | "forArea" | "total", number> {
  const people = populationOf(zone, step);
  const forPeople = tableValue(zone.category, "rp", step) * people;
  const forArea = tableValue(zone.category, "ra", step) * zone.area;
  const total = step("Vbz = Rp·Pz + Ra·Az", forPeople + forArea, "L/s", {
    where: { Az: zone.area },
  });
  return { people, forPeople, forArea, total };
}

export const rate = formula({
  id: "CL.NCH3308_RATE",
  summary: {
    en: "A rate, density or air class of an occupancy category",
    es: "Tasa, densidad o clase de aire de una categoría de ocupación",
  },
  notes: {
    en: "A value that the standard leaves blank is refused.",
    es: "Se rechaza un valor que la norma deja en blanco.",
  },
  source: NCH3308.clause("Tables 2, D.1, G.1 and M.1"),
  args: {
    category: arg.category,
    field: keyword({ label: { en: "Column", es: "Columna" }, options: FIELDS }),
  },
  unit: "",
  example: ["office", "rp"],
  compute: ({ category, field }, step) => tableValue(category, field, step),
});

export const vbz = formula({
  id: "CL.NCH3308_VBZ",
  summary: {
    en: "Outdoor air needed in the breathing zone",
    es: "Aire exterior necesario en la zona de respiración",
  },
  notes: BLANK_PEOPLE,
  source: NCH3308.clause("6.2.1.1"),
  args: { category: arg.category, area: arg.area, people: arg.people.optional() },
  unit: "L/s",
  example: ["office", 200],
  compute: (zone, step) => needsOf(zone, step).total,
});

export const ez = formula({
  id: "CL.NCH3308_EZ",
  summary: {
    en: "Zone air distribution effectiveness",
    es: "Efectividad de distribución de aire de zona",
  },
  notes: {
    en: "A throw is high from 0.25 m/s at 1.4 m. The standard equates that with 60 fpm, which is 0.30 m/s.",
    es: "El tiro es alto desde 0,25 m/s a 1,4 m. La norma lo iguala a 60 fpm, que son 0,30 m/s.",
  },
  source: NCH3308.clause("6.2.1.2, Table 5"),
  args: { distribution: arg.distribution },
  unit: "",
  example: ["ceiling-hot"],
  compute: ({ distribution }, step) => step<number>("Ez", DISTRIBUTIONS[distribution].ez),
});

export const voz = formula({
  id: "CL.NCH3308_VOZ",
  summary: { en: "Outdoor air to supply to a zone", es: "Flujo de aire exterior de zona" },
  source: NCH3308.clause("6.2.1.3"),
  args: { vbz: arg.breathingFlow, ez: arg.effectiveness },
  unit: "L/s",
  example: [85, 0.8],
  compute: ({ vbz, ez }, step) => step("Voz = Vbz/Ez", vbz / ez, "L/s"),
});

export const averagingTime = formula({
  id: "CL.NCH3308_AVERAGING_TIME",
  summary: {
    en: "Time over which population or flow may be averaged",
    es: "Período en que se puede promediar la población o el flujo",
  },
  source: NCH3308.clause("6.2.5.2"),
  args: {
    volume: quantity({
      label: { en: "Zone volume", es: "Volumen de la zona" },
      symbol: "v",
      unit: "m³",
      above: 0,
    }),
    vbz: arg.positiveFlow("Vbz", arg.breathingFlow.spec.label),
  },
  unit: "min",
  example: [540, 85],
  compute: ({ volume, vbz }, step) => step("T = 50·v/Vbz", (50 * volume) / vbz, "min"),
});
