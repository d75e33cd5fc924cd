import {
  at,
  atMost,
  formula,
  fraction,
  quantity,
  refuse,
  rowNumber,
  smallest,
  sum,
  table,
  type Step,
  type ValuesOf,
} from "../../formula";
import * as arg from "./arguments";
import { NCH3308 } from "./source";
import { BLANK_PEOPLE, needsOf } from "./zone";

const COLUMNS = {
  category: arg.category,
  area: arg.area,
  people: arg.people.optional(),
  ez: arg.effectiveness.default(1),
  vpz: arg.primaryFlow.optional(),
  ep: arg.primaryFraction.default(1),
  er: arg.secondaryFraction.default(0),
};
const zones = table({ label: { en: "Zones", es: "Zonas" }, columns: COLUMNS });

type ZoneRow = ValuesOf<typeof COLUMNS>;
type Served = ZoneRow & ReturnType<typeof needsOf> & { readonly row: number; readonly voz: number };

const ANNEX_A = NCH3308.clause("Annex A");

function serve(rows: readonly ZoneRow[], step: Step): Served[] {
  return rows.map((zone, index) => {
    const row = rowNumber(zone) ?? index + 1;
    step.note({ en: `Row ${row}: ${zone.category.key}`, es: `Fila ${row}: ${zone.category.name}` });
    const needs = at({ argument: "zones", row }, () => needsOf(zone, step));
    const voz = step("Voz = Vbz/Ez", needs.total / zone.ez, "L/s", { where: { Ez: zone.ez } });
    return { ...zone, ...needs, row, voz };
  });
}

function uncorrected(
  served: readonly Served[],
  ps: number | undefined,
  step: Step,
): { diversity: number; vou: number } {
  const peaks = step(
    "ΣPz",
    sum(served, (zone) => zone.people),
  );
  if (ps !== undefined && !atMost(ps, peaks)) {
    refuse(
      {
        en: `${ps} is more than the ${peaks} people of all the zones`,
        es: `${ps} supera las ${peaks} personas de todas las zonas`,
      },
      "ps",
    );
  }
  const diversity =
    ps === undefined || peaks === 0 ? step("D", 1) : step("D = Ps/ΣPz", Math.min(1, ps / peaks));
  const forPeople = step(
    "ΣRpPz",
    sum(served, (zone) => zone.forPeople),
    "L/s",
  );
  const forArea = step(
    "ΣRaAz",
    sum(served, (zone) => zone.forArea),
    "L/s",
  );
  const source = NCH3308.clause("6.2.4.1");
  return {
    diversity,
    vou: step("Vou = D·ΣRpPz + ΣRaAz", diversity * forPeople + forArea, "L/s", { source }),
  };
}

export const vou = formula({
  id: "CL.NCH3308_VOU",
  summary: {
    en: "Uncorrected outdoor air intake of a system",
    es: "Entrada de aire exterior no corregida de un sistema",
  },
  notes: BLANK_PEOPLE,
  source: NCH3308.clause("6.2.4.1"),
  args: { zones, ps: arg.systemPeople.optional() },
  unit: "L/s",
  example: [
    [
      ["office", 400, 24],
      ["conference", 50, 20],
    ],
    30,
  ],
  compute: ({ zones, ps }, step) => uncorrected(serve(zones, step), ps, step).vou,
});

export const ev = formula({
  id: "CL.NCH3308_EV",
  summary: {
    en: "System ventilation efficiency, simplified procedure",
    es: "Eficiencia de ventilación del sistema, procedimiento simplificado",
  },
  source: NCH3308.clause("6.2.4.3.1"),
  args: {
    diversity: fraction({
      label: { en: "Occupant diversity", es: "Diversidad de ocupantes" },
      symbol: "D",
      above: 0,
    }),
  },
  unit: "",
  example: [0.5],
  compute: ({ diversity }, step): number =>
    atMost(0.6, diversity) ? step("Ev", 0.75) : step("Ev = 0.88·D + 0.22", 0.88 * diversity + 0.22),
});

export const evz = formula({
  id: "CL.NCH3308_EVZ",
  summary: { en: "Ventilation efficiency of a zone", es: "Eficiencia de ventilación de una zona" },
  source: ANNEX_A,
  args: {
    xs: quantity({
      label: { en: "Mean outdoor air fraction", es: "Fracción promedio de aire exterior" },
      symbol: "Xs",
      min: 0,
    }),
    zpz: quantity({
      label: { en: "Primary outdoor air fraction", es: "Fracción de aire exterior primario" },
      symbol: "Zpz",
      min: 0,
    }),
    ep: COLUMNS.ep,
    er: COLUMNS.er,
    ez: COLUMNS.ez,
  },
  unit: "",
  example: [0.25, 0.6],
  compute({ xs, zpz, ep, er, ez }, step) {
    if (zpz > 1) {
      step.warn({
        en: "The zone needs more outdoor air than all its primary air",
        es: "La zona necesita más aire exterior que todo su aire primario",
      });
    }
    if (ep === 1) return step("Evz = 1 + Xs − Zpz", 1 + xs - zpz);
    const fa = step("Fa = Ep + (1 − Ep)·Er", ep + (1 - ep) * er);
    const fb = step("Fb = Ep", ep);
    const fc = step("Fc = 1 − (1 − Ez)·(1 − Er)·(1 − Ep)", 1 - (1 - ez) * (1 - er) * (1 - ep));
    return step("Evz = (Fa + Xs·Fb − Zpz·Ep·Fc)/Fa", (fa + xs * fb - zpz * ep * fc) / fa);
  },
});

function warnOfLowPrimaryAir(served: readonly Served[], step: Step): void {
  for (const { row, voz, vpz } of served) {
    if (vpz === undefined || atMost(1.5 * voz, vpz)) continue;
    step.warn(
      {
        en: `Row ${row}: Vpz is below the 1.5·Voz that this procedure needs`,
        es: `Fila ${row}: Vpz es menor que 1,5·Voz, que este procedimiento exige`,
      },
      NCH3308.clause("6.2.4.3.2"),
    );
  }
}

function criticalEfficiency(
  served: readonly Served[],
  vou: number,
  vps: number | undefined,
  step: Step,
): number {
  const needed = { en: "is missing; Annex A needs it", es: "falta; el Anexo A lo necesita" };
  if (vps === undefined) refuse(needed, "vps");
  const xs = step("Xs = Vou/Vps", vou / vps, "", { source: ANNEX_A });
  const efficiencies = served.map(({ row, voz, vpz, ep, er, ez }) => {
    if (vpz === undefined) refuse(needed, { argument: "zones", row, column: "vpz" });
    const zpz = step("Zpz = Voz/Vpz", voz / vpz, "", { where: { Voz: voz, Vpz: vpz } });
    return evz({ xs, zpz, ep, er, ez });
  });
  const least = smallest(efficiencies);
  const { row } = served[efficiencies.indexOf(least)];
  if (atMost(least, 0)) {
    refuse(
      {
        en: "Evz is not above 0; this zone needs more primary air",
        es: "Evz no es mayor que 0; esta zona necesita más aire primario",
      },
      { argument: "zones", row, column: "vpz" },
    );
  }
  step.note({ en: `The critical zone is row ${row}`, es: `La zona crítica es la fila ${row}` });
  return step("Ev = min Evz", least, "", { source: ANNEX_A });
}

export const vot = formula({
  id: "CL.NCH3308_VOT",
  summary: {
    en: "Outdoor air intake that a system needs",
    es: "Flujo de entrada de aire exterior que necesita un sistema",
  },
  notes: BLANK_PEOPLE,
  source: NCH3308.clause("6.2.2 to 6.2.4"),
  args: {
    zones,
    system: arg.systemKind,
    ps: arg.systemPeople.optional(),
    vps: arg.systemFlow.optional(),
  },
  unit: "L/s",
  example: [
    [
      ["office", 400, 24, 1, 900],
      ["conference", 50, 20, 0.8, 200],
    ],
    "alternative",
    40,
    1800,
  ],
  compute({ zones, system, ps, vps }, step) {
    if (system === "single" && zones.length > 1) {
      refuse(
        {
          en: `a single-zone system cannot serve ${zones.length} zones`,
          es: `un sistema de zona única no puede servir ${zones.length} zonas`,
        },
        "system",
      );
    }
    const served = serve(zones, step);
    if (system === "single") return step("Vot = Voz", served[0].voz, "L/s");
    if (system === "doas")
      return step(
        "Vot = Σ Voz",
        sum(served, (zone) => zone.voz),
        "L/s",
      );
    const { diversity, vou } = uncorrected(served, ps, step);
    if (system === "simplified") warnOfLowPrimaryAir(served, step);
    const efficiency =
      system === "simplified" ? ev({ diversity }) : criticalEfficiency(served, vou, vps, step);
    return step("Vot = Vou/Ev", vou / efficiency, "L/s", { where: { Ev: efficiency } });
  },
});
