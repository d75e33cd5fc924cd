import {
  bandUpTo,
  count,
  flag,
  formula,
  keyword,
  limitsReached,
  quantity,
  refuse,
  type Argument,
  type StepDetails,
} from "../../formula";
import { amount, angle, ceilingHeight, fanHours, floorArea, positive } from "./arguments";
import { nuts3Of, place } from "./place";
import { DESPACHO_E } from "./source";
import {
  BASE_EFFICIENCIES,
  COLLECTOR_AGE,
  COLLECTOR_POSITION,
  COLLECTOR_SHADING,
} from "./tables/existing";

const EXTRACT = { en: "Total extract flow", pt: "Caudal total de ar extraído" };

export const existRph = formula({
  id: "PT.REH_EXIST_RPH",
  summary: {
    en: "Existing building: air change rate of continuous extract fans",
    pt: "Edifício existente: renovação do ar por extração mecânica contínua",
  },
  notes: {
    en: "Not raised to the season's least. Desktop Excel passes a blank number of kitchens as 0.",
    pt: "Não é elevada ao mínimo da estação. O Excel de secretária passa um número de cozinhas vazio como 0.",
  },
  source: DESPACHO_E.clause("3.2, eq. 1"),
  args: {
    floorArea,
    ceilingHeight,
    bathrooms: count({ label: { en: "Bathrooms", pt: "Instalações sanitárias" }, symbol: "Nis" }),
    kitchens: count({ label: { en: "Kitchens", pt: "Cozinhas" }, symbol: "Ncoz" }).default(1),
    extract: positive("Veva", "m³/h", EXTRACT).optional(),
  },
  unit: "h⁻¹",
  example: [80.1, 2.55, 2],
  compute({ floorArea, ceilingHeight, bathrooms, kitchens, extract }, step) {
    const flow =
      extract ?? step("Veva = 45·Nis + 100·Ncoz", 45 * bathrooms + 100 * kitchens, "m³/h");
    return step("Rph = Veva/(Ap·Pd)", flow / (floorArea * ceilingHeight), "h⁻¹");
  },
});

export const existWvm = formula({
  id: "PT.REH_EXIST_WVM",
  summary: {
    en: "Existing building: yearly electricity of the fans",
    pt: "Edifício existente: energia elétrica anual dos ventiladores",
  },
  source: DESPACHO_E.clause("3.3"),
  args: { extract: amount("Veva", "m³/h", EXTRACT), hours: fanHours },
  unit: "kWh",
  example: [190],
  compute({ extract, hours }, step) {
    const power = step("P = 16·Veva/50", (16 * extract) / 50, "W", {
      source: DESPACHO_E.clause("3.3", "choice"),
      note: {
        en: "16 W for each 50 m³/h, pro rata",
        pt: "16 W por cada 50 m³/h, proporcionalmente",
      },
    });
    return step("Wvm = P·Hf/1000", (power * hours) / 1000, "kWh");
  },
});

export const EQUIPMENT = {
  resistance: { pt: "resistência elétrica", aliases: ["resistência"] },
  storage: { pt: "termoacumulador" },
  boiler: { pt: "caldeira/esquentador", aliases: ["caldeira", "esquentador"] },
  solid: { pt: "combustível sólido", aliases: ["salamandra", "recuperador de calor"] },
  heat_pump: { pt: "bomba de calor/AC", aliases: ["bomba de calor", "ar condicionado"] },
};

const year = (en: string, pt: string): Argument<number> =>
  count({ label: { en, pt }, min: 1000, max: 2200 });

function ageFactor(system: string, made: number, age: number): number {
  if (system === "boiler") return made > 1995 ? 0.95 : 0.8;
  return age < 1 ? 1 : [0.95, 0.9, 0.8][bandUpTo([10, 20, Infinity], age)];
}

export const existEfficiency = formula({
  id: "PT.REH_EXIST_EFFICIENCY",
  summary: {
    en: "Existing building: default efficiency of a system",
    pt: "Edifício existente: eficiência por defeito de um sistema",
  },
  notes: {
    en: "If the year made is unknown, give that of the building or of the last works on its systems.",
    pt: "Se o ano de fabrico for desconhecido, indique o da construção ou o da última intervenção nos sistemas.",
  },
  source: DESPACHO_E.clause("4, Tabela 06"),
  args: {
    system: keyword({
      label: { en: "System", pt: "Equipamento" },
      options: EQUIPMENT,
    }),
    made: year("Year made", "Ano de fabrico"),
    assessed: year("Year assessed", "Ano da avaliação"),
    maintained: flag({
      label: {
        en: "Documented maintenance in the last year",
        pt: "Manutenção documentada no último ano",
      },
    }).default(false),
  },
  unit: "",
  example: ["heat_pump", 2005, 2020],
  compute({ system, made, assessed, maintained }, step) {
    if (made > assessed) {
      refuse(
        {
          en: `${made} is after the assessment; expected ${assessed} or earlier`,
          pt: `${made} é posterior à avaliação; espera-se ${assessed} ou antes`,
        },
        "made",
      );
    }
    const base = step<number>("η0", BASE_EFFICIENCIES[system]);
    if (system === "resistance" || maintained) {
      return step("η = η0", base, "", {
        note: { en: "No age factor applies", pt: "Não se aplica o fator de idade" },
      });
    }
    const isUntabulated = system !== "boiler" && made === assessed;
    const factor = step("k", ageFactor(system, made, assessed - made), "", {
      source: DESPACHO_E.clause("4, Tabela 06", isUntabulated ? "choice" : "printed"),
      note: {
        en: `Made in ${made}; age ${assessed - made}`,
        pt: `Fabricado em ${made}; idade ${assessed - made}`,
      },
    });
    return step("η = η0·k", base * factor);
  },
});

export const existSolar = formula({
  id: "PT.REH_EXIST_SOLAR",
  summary: {
    en: "Existing building: yield of uncertified solar collectors from before July 2006",
    pt: "Edifício existente: contribuição de coletores solares não certificados, anteriores a julho de 2006",
  },
  notes: {
    en: "The azimuth is from south, either way. Each band includes its upper edge.",
    pt: "O azimute mede-se a partir de sul, para qualquer lado. Cada intervalo inclui o limite superior.",
  },
  source: DESPACHO_E.clause("5, eq. 2, 3"),
  args: {
    place,
    area: amount("Ac", "m²", { en: "Area of the collectors", pt: "Área total de captação" }),
    tilt: angle("β", { en: "Tilt", pt: "Inclinação" }),
    azimuth: quantity({
      label: { en: "Azimuth from south", pt: "Azimute a partir de sul" },
      unit: "°",
      min: -90,
      max: 90,
    }),
    age: quantity({ label: { en: "Age in years", pt: "Idade em anos" }, min: 0, max: 150 }),
    obstructionHeight: angle("h", {
      en: "Height of the obstruction",
      pt: "Altura angular da obstrução",
    }).default(0),
    obstructionWidth: quantity({
      label: { en: "Width of the obstruction", pt: "Largura angular da obstrução" },
      symbol: "w",
      unit: "°",
      above: 0,
      max: 360,
    }).default(10),
  },
  unit: "kWh",
  example: ["Lisboa", 4, 35, 40, 15],
  compute({ place, area, tilt, azimuth, age, obstructionHeight, obstructionWidth }, step) {
    const from = (table: string): StepDetails => ({ source: DESPACHO_E.clause(table) });
    const byAngles = (
      { anglesUpTo, factors }: typeof COLLECTOR_POSITION | typeof COLLECTOR_SHADING,
      row: number,
    ): number => factors[bandUpTo(anglesUpTo, row)][bandUpTo(anglesUpTo, Math.abs(azimuth))];

    if (nuts3Of(place, step) === "Pinhal Interior Norte") {
      step.warn(
        {
          en: "Gh = 1555 is kept as printed, though its neighbours suggest 1655",
          pt: "Mantém-se Gh = 1555, como impresso, embora os vizinhos sugiram 1655",
        },
        DESPACHO_E.clause("Tabela 07"),
      );
    }
    const radiation = step<number>("Gh", place.climate[7], "kWh/m²", from("Tabela 07"));
    const best = step("Esolar,ref = 0.44·Ac·Gh", 0.44 * area * radiation, "kWh");
    const position = step("f1", byAngles(COLLECTOR_POSITION, tilt), "", from("Tabela 08"));
    const shading = step(
      "f2",
      byAngles(COLLECTOR_SHADING, obstructionHeight),
      "",
      from("Tabela 09"),
    );
    const bands = step("n = ceil(w/10)", Math.ceil(obstructionWidth / 10), "", {
      source: DESPACHO_E.clause("Tabela 09", "choice"),
    });
    const wear = step<number>(
      "f3",
      COLLECTOR_AGE.factors[limitsReached(COLLECTOR_AGE.yearsFrom, age) - 1],
      "",
      from("Tabela 10"),
    );
    return step("Eren = Esolar,ref·f1·f2^n·f3", best * position * shading ** bands * wear, "kWh");
  },
});
