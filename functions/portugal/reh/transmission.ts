import {
  bandUpTo,
  flag,
  formatNumber,
  formula,
  limitsReached,
  refuse,
  rowNumber,
  sum,
  table,
  type Step,
} from "../../formula";
import {
  amount,
  boundary,
  BOUNDARIES,
  lossFactor,
  positive,
  season,
  size,
  temperature,
  uValue,
} from "./arguments";
import { DESPACHO_E, DESPACHO_I, MANUAL_SCE, RODRIGUES } from "./source";
import { BTR } from "./tables/btr";
import { DEFAULT_BTR } from "./tables/existing";

export const btr = formula({
  id: "PT.REH_BTR",
  summary: {
    en: "Loss reduction factor of a non-useful space",
    pt: "Coeficiente de redução de perdas de um espaço não útil",
  },
  notes: {
    en: "Ai includes the area towards other dwellings. Faces to the ground or to another non-useful space count in neither area. A strongly ventilated space has btr = 1.",
    pt: "Ai inclui a área em contacto com outras frações. As faces com o solo ou com outro ENU não contam em nenhuma das áreas. Um espaço fortemente ventilado tem btr = 1.",
  },
  source: BTR.source,
  args: {
    innerArea: amount("Ai", "m²", {
      en: "Area towards useful spaces",
      pt: "Área com espaços úteis",
    }),
    outerArea: amount("Au", "m²", { en: "Area towards outdoors", pt: "Área com o exterior" }),
    volume: positive("Venu", "m³", { en: "Volume of the space", pt: "Volume do espaço" }),
    vented: flag({ label: { en: "Has permanent openings", pt: "Aberturas permanentes" } }),
  },
  unit: "",
  example: [30, 20, 120, false],
  compute({ innerArea, outerArea, volume, vented }, step) {
    if (outerArea === 0) {
      step.note(
        { en: "Au = 0 falls in the last row", pt: "Au = 0 cai na última linha" },
        { ...BTR.source, trust: "choice" },
      );
    }
    const ratio = outerArea === 0 ? Infinity : step("r = Ai/Au", innerArea / outerArea);
    const row = BTR[vented ? "vented" : "closed"][limitsReached(BTR.ratiosFrom, ratio) - 1];
    return step<number>("btr", row[bandUpTo(BTR.volumesUpTo, volume)]);
  },
});

export const btrFromTemperatures = formula({
  id: "PT.REH_BTR_TEMP",
  summary: {
    en: "Loss reduction factor from temperatures",
    pt: "Coeficiente de redução de perdas a partir das temperaturas",
  },
  source: RODRIGUES.clause("eq. B.6"),
  args: {
    indoor: temperature("θint", { en: "Indoor temperature", pt: "Temperatura interior" }),
    space: temperature("θenu", {
      en: "Temperature of the space",
      pt: "Temperatura do espaço não útil",
    }),
    outdoor: temperature("θext", { en: "Outdoor temperature", pt: "Temperatura exterior" }),
  },
  unit: "",
  example: [18, 12, 8],
  compute({ indoor, space, outdoor }, step) {
    const [inside, between, outside] = [indoor, space, outdoor].map(formatNumber);
    if (indoor === outdoor) {
      refuse(
        {
          en: `${outside} equals the indoor temperature; expected another`,
          pt: `${outside} é igual à temperatura interior; espera-se outra`,
        },
        "outdoor",
      );
    }
    const factor = (indoor - space) / (indoor - outdoor);
    if (factor < 0 || factor > 1) {
      refuse(
        {
          en: `${between} is not allowed; expected a temperature between ${outside} and ${inside}`,
          pt: `${between} não é válido; espera-se uma temperatura entre ${outside} e ${inside}`,
        },
        "space",
      );
    }
    return step("btr = (θint − θenu)/(θint − θext)", factor);
  },
});

export const uwdn = formula({
  id: "PT.REH_UWDN",
  summary: {
    en: "Day-night U-value of a window",
    pt: "Coeficiente de transmissão térmica médio dia-noite de um vão",
  },
  notes: {
    en: "ΔR: curtain, awning or slats 0.08; metal roller or shutter 0.12; wood or unfilled plastic 0.16; insulated plastic 0.19; solid wood of 25-30 mm 0.22.",
    pt: "ΔR: cortina, lona ou lâminas 0,08; persiana ou portada metálica 0,12; madeira ou plástico sem enchimento 0,16; plástico com isolante 0,19; madeira maciça de 25-30 mm 0,22.",
  },
  source: MANUAL_SCE.clause("Uwdn"),
  args: {
    u: positive("Uw", "W/(m²·°C)", { en: "U-value of the window", pt: "Coeficiente do vão" }),
    addedResistance: amount("ΔR", "m²·°C/W", {
      en: "Resistance of the closed device",
      pt: "Resistência da oclusão noturna",
    }),
  },
  unit: "W/(m²·°C)",
  example: [2.8, 0.16],
  compute({ u, addedResistance }, step) {
    const night = step("Un = 1/(1/Uw + ΔR)", 1 / (1 / u + addedResistance), "W/(m²·°C)");
    return step("Uwdn = (Uw + Un)/2", (u + night) / 2, "W/(m²·°C)");
  },
});

interface Bounded {
  readonly boundary: keyof typeof BOUNDARIES;
  readonly btr?: number;
}

/** The btr that applies to a row of an envelope table. */
export function btrOf(row: Bounded, step: Step): number {
  if (row.boundary === "ext" || row.boundary === "ground") return 1;
  const number = rowNumber(row);
  if (row.btr === 0) {
    step.warn({
      en: `Row ${number} has btr = 0 and loses no heat. Desktop Excel passes a blank cell as 0`,
      pt: `A linha ${number} tem btr = 0 e não perde calor. O Excel de secretária passa uma célula vazia como 0`,
    });
  }
  return (
    row.btr ??
    step<number>(`btr${number}`, DEFAULT_BTR[row.boundary], "", {
      source: DESPACHO_E.clause("1.2"),
    })
  );
}

export const BLANK_BTR = {
  en: 'btr is ignored for ext and ground. Blank means 0.8 (enu) or 0.6 (adj), and 0 means no loss: as desktop Excel passes blanks as 0, give IF(range="","",range).',
  pt: 'O btr é ignorado em exterior e solo. Vazio vale 0,8 (ENU) ou 0,6 (adjacente), e 0 anula a perda: como o Excel de secretária passa os vazios como 0, use SE(intervalo="";"";intervalo).',
};

export const htr = formula({
  id: "PT.REH_HTR",
  summary: {
    en: "Heat transfer coefficient by transmission",
    pt: "Coeficiente global de transferência de calor por transmissão",
  },
  notes: {
    en: `${BLANK_BTR.en} List linear bridges only on the exterior and towards a space with btr > 0.7.`,
    pt: `${BLANK_BTR.pt} Inclua pontes térmicas lineares só no exterior e em ENU com btr > 0,7.`,
  },
  source: DESPACHO_I.clause("eq. A.2, A.16, B.1-B.3"),
  args: {
    elements: table({
      label: { en: "Elements and linear bridges", pt: "Elementos e pontes térmicas lineares" },
      columns: {
        boundary,
        size,
        u: uValue.describedAs({ label: { en: "U or ψ", pt: "U ou ψ" } }),
        btr: lossFactor.optional(),
      },
    }),
    season: season.default("heating"),
  },
  unit: "W/°C",
  example: [
    [
      ["ext", 80, 0.5, 1],
      ["enu", 20, 1.2, 0.8],
      ["adj", 30, 1.5, 0.6],
    ],
    "heating",
  ],
  compute({ elements, season }, step) {
    function through(side: Bounded["boundary"], symbol: string): number {
      const rows = elements.filter((row) => row.boundary === side);
      const total = sum(rows, (row) => {
        const where = { U: row.u, A: row.size, btr: btrOf(row, step) };
        return step(`H${rowNumber(row)} = U·A·btr`, where.U * where.A * where.btr, "W/°C", {
          where,
        });
      });
      return step(`${symbol} = ΣH`, total, "W/°C");
    }

    const allYear = through("ext", "Hext") + through("enu", "Henu") + through("ground", "Hecs");
    return season === "heating"
      ? step("Htr,i = Hext + Henu + Hadj + Hecs", allYear + through("adj", "Hadj"), "W/°C")
      : step("Htr,v = Hext + Henu + Hecs", allYear, "W/°C");
  },
});
