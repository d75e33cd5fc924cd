import { atMost, clamp, formula, keyword, quantity } from "../../formula";
import {
  airChanges,
  amount,
  ceilingHeight,
  degreeDays,
  floorArea,
  heatingMonths,
  PER_AREA,
  southRadiation,
  summerTemperature,
} from "./arguments";
import { qint } from "./gains";
import { DESPACHO_I, PORTARIA_349_B } from "./source";
import { REFERENCE } from "./tables/conventions";

export const ni = formula({
  id: "PT.REH_NI",
  summary: {
    en: "Heating need of the reference building",
    pt: "Valor máximo das necessidades de energia útil para aquecimento",
  },
  notes: {
    en: "The edition follows the licence: 2013 up to the end of 2015; 2015 from 1 January to 24 December 2016; 2016 after that.",
    pt: "A edição segue o licenciamento: 2013 até ao fim de 2015; 2015 de 1 de janeiro a 24 de dezembro de 2016; 2016 depois disso.",
  },
  source: PORTARIA_349_B.clause("eq. 3.5"),
  args: {
    transmission: amount("Htr,ref", "W/°C", {
      en: "Reference transmission coefficient",
      pt: "Coeficiente de transmissão de referência",
    }),
    airChanges,
    floorArea,
    ceilingHeight,
    degreeDays,
    months: heatingMonths,
    southRadiation,
    edition: keyword({
      label: { en: "Edition", pt: "Edição" },
      options: [2013, 2015, 2016],
    }).default("2016"),
  },
  unit: PER_AREA,
  example: [115.667, 0.3, 80.1, 2.55, 1123.7, 5.393, 150],
  compute(
    {
      transmission,
      airChanges,
      floorArea,
      ceilingHeight,
      degreeDays,
      months,
      southRadiation,
      edition,
    },
    step,
  ) {
    const { least, most } = REFERENCE.airChanges;
    const rate = step("Rph,ref = min(max(Rph, 0.4), 0.6)", clamp(airChanges, least, most), "h⁻¹");
    const ventilation = step(
      "Hve,ref = 0.34·Rph,ref·Ap·Pd",
      0.34 * rate * floorArea * ceilingHeight,
      "W/°C",
    );
    const losses =
      step("Qtr,ref = 0.024·GD·Htr,ref", 0.024 * degreeDays * transmission, "kWh") +
      step("Qve,ref = 0.024·GD·Hve,ref", 0.024 * degreeDays * ventilation, "kWh");

    const internal = step("Qint", qint({ floorArea, season: "heating", months }), "kWh");
    const { factor, glazedShare, isMonthly, equation } = REFERENCE.solarGain[edition];
    const solar = step(
      `Qsol,ref = Gsul·${factor}·${glazedShare}·Ap${isMonthly ? "·M" : ""}`,
      southRadiation * factor * glazedShare * floorArea * (isMonthly ? months : 1),
      "kWh",
      { source: PORTARIA_349_B.clause(equation) },
    );
    const need = (losses - REFERENCE.winterUtilisation * (internal + solar)) / floorArea;
    if (need < 5) {
      step.warn({
        en: "Ni is below 5 kWh/m². Another program raises it to 5; the text does not, nor does Termo",
        pt: "Ni é inferior a 5 kWh/m². Outro programa eleva-o a 5; o texto não o faz, nem o Termo",
      });
    }
    return step("Ni = (Qtr,ref + Qve,ref − 0.6·(Qint + Qsol,ref))/Ap", need, PER_AREA);
  },
});

export const etaVRef = formula({
  id: "PT.REH_ETA_V_REF",
  summary: {
    en: "Reference utilisation factor in summer",
    pt: "Fator de utilização dos ganhos de referência no verão",
  },
  source: PORTARIA_349_B.clause("eq. A.21, A.22"),
  args: { outdoor: summerTemperature },
  unit: "",
  example: [21.39],
  compute({ outdoor }, step) {
    const difference = step("Δθ = 25 − θext,v", 25 - outdoor, "°C");
    const logarithmic = 0.52 + 0.22 * Math.log(difference);
    if (!atMost(difference, 1)) return step("ηv,ref = 0.52 + 0.22·ln(Δθ)", logarithmic);
    return step("ηv,ref", atMost(difference, 0) ? 0.3 : 0.45, "", {
      source: PORTARIA_349_B.clause("eq. A.21", "transcribed"),
      misprint: {
        printed: "ηv,ref = 0.52 + 0.22·ln(Δθ)",
        value: difference > 0 ? logarithmic : undefined,
        reason: {
          en: "it keeps three conditions but one expression; the others are 0.45 for 0 < Δθ ≤ 1 and 0.30 for Δθ ≤ 0",
          pt: "mantém três condições mas uma só expressão; as outras são 0,45 para 0 < Δθ ≤ 1 e 0,30 para Δθ ≤ 0",
        },
      },
    });
  },
});

export const nv = formula({
  id: "PT.REH_NV",
  summary: {
    en: "Cooling need of the reference building",
    pt: "Valor máximo das necessidades de energia útil para arrefecimento",
  },
  source: PORTARIA_349_B.clause("eq. 3.7, A.23"),
  args: {
    outdoor: summerTemperature,
    westRadiation: amount("Isol", "kWh/m²", {
      en: "Summer radiation on a west wall",
      pt: "Energia solar a oeste no verão",
    }),
  },
  unit: PER_AREA,
  example: [21.39, 500],
  compute({ outdoor, westRadiation }, step) {
    const factor = step("ηv,ref", etaVRef({ outdoor }));
    const gainsWith = (g: number): number =>
      (4 * 2928) / 1000 + g * REFERENCE.glazedShare * westRadiation;
    const gains = step(
      "qg,ref = 4·2928/1000 + 0.43·0.2·Isol",
      gainsWith(REFERENCE.summerSolarFactor),
      PER_AREA,
      {
        misprint: {
          printed: "g = 0.56 (Rodrigues, Tabela 5.2)",
          value: gainsWith(0.56),
          reason: {
            en: "equation A.23 of the seasonal method has 0.43",
            pt: "a equação A.23 do método sazonal usa 0,43",
          },
        },
      },
    );
    return step("Nv = (1 − ηv,ref)·qg,ref", (1 - factor) * gains, PER_AREA);
  },
});

export const delta = formula({
  id: "PT.REH_DELTA",
  summary: {
    en: "Whether cooling counts in Ntc: 1 or 0",
    pt: "Se o arrefecimento conta em Ntc: 1 ou 0",
  },
  source: DESPACHO_I.clause("eq. 3.11"),
  args: {
    utilisation: quantity({
      label: { en: "Summer utilisation factor", pt: "Fator de utilização no verão" },
      symbol: "ηv",
      max: 1,
    }),
    outdoor: summerTemperature,
  },
  unit: "",
  example: [0.557, 21.39],
  compute: ({ utilisation, outdoor }, step) =>
    step("δ", atMost(utilisation, step("ηv,ref", etaVRef({ outdoor }))) ? 1 : 0, "", {
      note: { en: "0 when ηv exceeds ηv,ref", pt: "0 quando ηv é superior a ηv,ref" },
    }),
});
