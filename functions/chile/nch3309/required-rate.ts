import {
  bandUpTo,
  formula,
  keyword,
  refuse,
  rowNumber,
  sum,
  table,
  type Step,
} from "../../formula";
import {
  allowFewer,
  bedrooms,
  deficitRoom,
  floorArea,
  occupants,
  ratedExhaust,
  windowCredit,
} from "./arguments";
import { NCH3309 } from "./source";
import { REQUIRED_RATES } from "./tables/rates";

const household = {
  bedrooms,
  occupants: occupants.optional(),
  allowFewer: allowFewer.default(false),
};

function people(
  {
    bedrooms,
    occupants,
    allowFewer,
  }: { bedrooms: number; occupants?: number; allowFewer: boolean },
  step: Step,
): number {
  const presumed = Math.max(bedrooms, 1) + 1;
  if (occupants === undefined) return step("N = max(Nbr, 1) + 1", presumed);
  const source = NCH3309.clause("4.1.2");
  return allowFewer
    ? step("N = P", occupants, "", { source })
    : step("N = max(max(Nbr, 1) + 1, P)", Math.max(presumed, occupants), "", { source });
}

export const qtot = formula({
  id: "CL.NCH3309_QTOT",
  summary: { en: "Ventilation rate a dwelling needs", es: "Tasa total de ventilación necesaria" },
  notes: {
    en: "A studio, entered as 0 bedrooms, counts as 1.",
    es: "Un estudio, ingresado con 0 dormitorios, cuenta como 1.",
  },
  source: NCH3309.clause("4.1.1, equation 1b"),
  args: { area: floorArea, ...household },
  unit: "L/s",
  example: [90, 3],
  compute: ({ area, ...who }, step) =>
    step("Qtot = 0.15·A + 3.5·N", 0.15 * area + 3.5 * people(who, step), "L/s"),
});

export const qtotIp = formula({
  id: "CL.NCH3309_QTOT_IP",
  summary: {
    en: "Ventilation rate a dwelling needs, in inch-pound units",
    es: "Tasa total de ventilación necesaria, en unidades I-P",
  },
  notes: {
    en: "Rounded apart from the SI equation, from which it differs by about 1.5 %.",
    es: "Se redondeó por separado de la ecuación SI, de la que difiere cerca de un 1,5 %.",
  },
  source: NCH3309.clause("4.1.1, equation 1a"),
  args: { area: floorArea.describedAs({ unit: "ft²" }), ...household },
  unit: "cfm",
  example: [2000, 3],
  compute: ({ area, ...who }, step) =>
    step("Qtot = 0.03·A + 7.5·N", 0.03 * area + 7.5 * people(who, step), "cfm"),
});

export const qtotTable = formula({
  id: "CL.NCH3309_QTOT_TABLE",
  summary: {
    en: "Ventilation rate a dwelling needs, from the table",
    es: "Tasa total de ventilación necesaria, según la tabla",
  },
  notes: {
    en: "As valid as the equation, and may lie on either side of it. With ip: ft² and cfm.",
    es: "Tan válida como la ecuación, y puede ser mayor o menor. Con ip: pies² y cfm.",
  },
  source: NCH3309.clause("4.1.1, Tables 1a and 1b"),
  args: {
    area: floorArea,
    bedrooms,
    units: keyword({
      label: { en: "Units", es: "Unidades" },
      options: { si: {}, ip: { aliases: ["i-p"] } },
    }).default("si"),
  },
  unit: "L/s",
  example: [90, 3],
  compute({ area, bedrooms, units }, step) {
    const { source, bands, areaUnit, unit } = REQUIRED_RATES[units];
    const limits = bands.map(([limit]) => limit);
    // The first band alone excludes its limit.
    const band = area === limits[0] ? 1 : bandUpTo(limits, area);
    if (band < 0) refuseBeyondTable("area", area, `${limits.at(-1)} ${areaUnit}`);
    if (bedrooms > 5) refuseBeyondTable("bedrooms", bedrooms, "5");
    step("Amax", limits[band], areaUnit, { source });
    return step("Qtot", bands[band][Math.max(bedrooms, 1)], unit, { source });
  },
});

function refuseBeyondTable(argument: string, value: number, limit: string): never {
  refuse(
    {
      en: `${value} is beyond the table, which ends at ${limit}; use the equation`,
      es: `${value} queda fuera de la tabla, que termina en ${limit}; use la ecuación`,
    },
    argument,
  );
}

export const deficit = formula({
  id: "CL.NCH3309_DEFICIT",
  summary: {
    en: "Extra ventilation for an existing dwelling that lacks local exhaust",
    es: "Flujo adicional de una vivienda existente sin extracción local suficiente",
  },
  notes: {
    en: "Leave out rooms with a new, compliant fan. A fan rated only at 25 Pa counts at 75 %.",
    es: "Omita los recintos con extractor nuevo conforme. Uno clasificado solo a 25 Pa cuenta al 75 %.",
  },
  source: NCH3309.clause("A.3"),
  args: {
    rooms: table({
      label: { en: "Bathrooms and kitchens", es: "Baños y cocinas" },
      columns: { room: deficitRoom, ratedFlow: ratedExhaust, window: windowCredit.default(false) },
    }),
  },
  unit: "L/s",
  example: [
    [
      ["kitchen", 20, true],
      ["bathroom", 0, false],
    ],
  ],
  compute({ rooms }, step) {
    step.note(
      {
        en: "No room counts below 0, so one room's surplus offsets nothing",
        es: "Ningún recinto cuenta menos de 0: el exceso de uno no compensa a otro",
      },
      NCH3309.clause("A.3.1", "choice"),
    );
    const total = sum(rooms, (row) => {
      const where = {
        Qn: row.room === "kitchen" ? 47 : 24,
        Qe: row.ratedFlow,
        W: row.window ? 10 : 0,
      };
      const shortfall = Math.max(0, where.Qn - where.Qe - where.W);
      return step(`D${rowNumber(row)} = max(0, Qn − Qe − W)`, shortfall, "L/s", { where });
    });
    return step("Qadd = ΣD/4", total / 4, "L/s", { where: { ΣD: total } });
  },
});
