import {
  bandUpTo,
  formatNumber,
  formula,
  fraction,
  interpolate,
  list,
  quantity,
  refuse,
  sum,
  table,
} from "../../formula";
import { CE3_MANUAL } from "../sources";
import { outdoor, partLoad, plant } from "./part-load";
import { nominalEfficiency } from "./seasonal";

const source = CE3_MANUAL.clause("Anexo VII");
const LOADS = [0.25, 0.5, 0.75, 1];
const SHARES = ["a", "b", "c", "d"];
const SLACK = 0.001 + 1e-9;

export const loadShare = fraction({ label: { en: "Shares a to d", es: "Coeficientes a a d" } });
export const correction = quantity({
  label: { en: "Corrections α to δ", es: "Correctores α a δ" },
  above: 0,
});
export const oversizing = quantity({
  label: { en: "Nominal over peak power", es: "Potencia nominal entre la punta" },
  symbol: "s",
  min: 1,
});

const shares = list(loadShare, { length: 4 }).map((values) => {
  if (Math.abs(sum(values) - 1) <= SLACK) return values;
  const total = formatNumber(sum(values));
  return refuse({
    en: `the shares total ${total}; expected 1`,
    es: `los coeficientes suman ${total}; se espera 1`,
  });
});

export const loadShares = formula({
  id: "ES.CE3_LOAD_SHARES",
  summary: {
    en: "Shares a to d of the heating degree-hours in each quarter of the load",
    es: "Coeficientes a a d: grados-hora de calefacción en cada cuarto de la carga",
  },
  notes: {
    en: "A load above 1 counts in d. The manual gives no weights for cooling.",
    es: "Una carga mayor que 1 cuenta en d. El manual no da pesos para la refrigeración.",
  },
  source,
  args: {
    hours: table({
      label: { en: "Hours", es: "Horas" },
      series: true,
      columns: {
        load: quantity({ label: { en: "Load fraction", es: "Factor de carga parcial" }, min: 0 }),
        outdoor,
      },
    }),
  },
  unit: "",
  spills: "row",
  example: [
    [
      [0.2, 14],
      [0.6, 6],
      [0.9, 1],
    ],
  ],
  compute({ hours }, step) {
    const bands = [0, 0, 0, 0];
    for (const { load, outdoor } of hours) {
      if (load > 0) bands[bandUpTo(LOADS, Math.min(load, 1))] += Math.max(0, 20 - outdoor);
    }
    const total = step("GH = Σmax(0, 20 − Te)", sum(bands), "K·h");
    if (total === 0) {
      refuse(
        {
          en: "has no degree-hours; expected an hour with load and below 20 °C",
          es: "no tiene grados-hora; se espera alguna hora con carga y por debajo de 20 °C",
        },
        "hours",
      );
    }
    return SHARES.map((name, i) =>
      step(`${name} = GH${name}/GH`, step(`GH${name}`, bands[i], "K·h") / total),
    );
  },
});

export const oversizeShares = formula({
  id: "ES.CE3_OVERSIZE_SHARES",
  summary: {
    en: "Shares a to d of oversized plant, by the manual's short cut",
    es: "Coeficientes a a d de un equipo sobredimensionado, por el atajo del manual",
  },
  notes: {
    en: "As printed, it can move load upwards. With hourly loads, use ES.CE3_LOAD_SHARES.",
    es: "Tal como está impreso, puede llevar carga a tramos más altos. Con cargas horarias, use ES.CE3_LOAD_SHARES.",
  },
  source,
  args: { shares, oversizing },
  unit: "",
  spills: "row",
  example: [[[0.4, 0.3, 0.2, 0.1]], 1.25],
  compute({ shares, oversizing }, step) {
    const loads = LOADS.map((load) => load / oversizing);
    if (loads[3] < LOADS[2]) {
      step.note(
        { en: "Past the last point, d* is held", es: "Más allá del último punto se mantiene d*" },
        CE3_MANUAL.clause(source.clause, "choice"),
      );
    }
    let left = 1;
    const found = SHARES.slice(0, 3).map((name, i) => {
      const share = step(name, Math.min(interpolate(loads, shares, LOADS[i]), left));
      left -= share;
      return share;
    });
    const last = step("d = 1 − a − b − c", Math.max(0, left));
    if (last > shares[3] + SLACK) {
      step.warn({
        en: "The short cut puts more load in the top band than without oversizing",
        es: "El atajo deja más carga en el tramo superior que sin sobredimensionar",
      });
    }
    return [...found, last];
  },
});

export const monthlyEfficiency = formula({
  id: "ES.CE3_MONTHLY_EFFICIENCY",
  summary: {
    en: "Mean efficiency of a month, in small and medium tertiary buildings",
    es: "Rendimiento medio mensual, en pequeño y mediano terciario",
  },
  notes: {
    en: "α to δ are 1 for boilers. For heat pumps the manual prints no values, and 1 is assumed.",
    es: "α a δ valen 1 en calderas. Para las bombas de calor el manual no da valores, y se supone 1.",
  },
  source,
  args: {
    nominal: nominalEfficiency,
    system: plant,
    shares,
    corrections: list(correction.optional(), { length: 4 }).optional(),
  },
  unit: "",
  example: [0.9, "condensing", [[0.4, 0.3, 0.2, 0.1]]],
  compute({ nominal, system, shares, corrections }, step) {
    if (!corrections && (system.startsWith("dx") || system === "air_water")) {
      step.warn(
        { en: "α to δ are assumed to be 1", es: "Se supone que α a δ valen 1" },
        CE3_MANUAL.clause(source.clause, "choice"),
      );
    }
    const terms = LOADS.map((load, i) => {
      const [m, symbol, weight] = [partLoad({ system, load }), `η${100 * load}`, "αβγδ"[i]];
      const efficiency = step(`${symbol} = ηn·m`, nominal * m, "", { where: { m } });
      const k = corrections?.[i] ?? 1;
      return step(
        `t${i + 1} = ${weight}·${SHARES[i]}/${symbol}`,
        (k * shares[i]) / efficiency,
        "",
        {
          where: { [weight]: k, [SHARES[i]]: shares[i] },
        },
      );
    });
    return step("η = 1/(t1 + t2 + t3 + t4)", 1 / sum(terms));
  },
});
