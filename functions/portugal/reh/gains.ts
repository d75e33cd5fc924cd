import { formula, refuse, rowNumber, sum, table } from "../../formula";
import {
  amount,
  area,
  floorArea,
  heatingMonths,
  obstruction,
  orientation,
  season,
  share,
  southRadiation,
  uValue,
} from "./arguments";
import { summerRadiationOn } from "./climate";
import { nuts3Of, place } from "./place";
import { DESPACHO_E, DESPACHO_I, MANUAL_SCE } from "./source";
import { LEAST_WINTER_EXPOSURE } from "./tables/conventions";
import { ORIENTATION_FACTORS } from "./tables/solar";

export const qint = formula({
  id: "PT.REH_QINT",
  summary: { en: "Internal gains of a season", pt: "Ganhos internos de uma estação" },
  source: DESPACHO_I.clause("eq. A.10, A.19"),
  args: { floorArea, season, months: heatingMonths.optional() },
  unit: "kWh",
  example: [80.1, "heating", 5.393],
  compute({ floorArea, season, months }, step) {
    if (season === "cooling")
      return step("Qint,v = 4·Ap·2928/1000", (4 * floorArea * 2928) / 1000, "kWh");
    if (months === undefined) {
      refuse(
        {
          en: "is missing; the heating season needs its length, > 0 and ≤ 12",
          pt: "está em falta; a estação de aquecimento exige a sua duração, > 0 e ≤ 12",
        },
        "months",
      );
    }
    return step("Qint,i = 0.72·4·M·Ap", 0.72 * 4 * months * floorArea, "kWh");
  },
});

export const xj = formula({
  id: "PT.REH_XJ",
  summary: {
    en: "Winter sun on an orientation, against the south",
    pt: "Fator de orientação na estação de aquecimento",
  },
  source: MANUAL_SCE.clause("Xj"),
  args: { orientation },
  unit: "",
  example: ["SW"],
  compute: ({ orientation }, step) => step<number>("Xj", ORIENTATION_FACTORS[orientation]),
});

export const asOpaque = formula({
  id: "PT.REH_AS_OPAQUE",
  summary: {
    en: "Summer collecting area of an opaque element",
    pt: "Área efetiva coletora de um elemento opaco no verão",
  },
  notes: {
    en: "α is 0.4 for a light colour, 0.5 for a medium one and 0.8 for a dark one.",
    pt: "α é 0,4 em cor clara, 0,5 em cor média e 0,8 em cor escura.",
  },
  source: DESPACHO_I.clause("eq. B.9"),
  args: {
    absorptance: share("α", { en: "Solar absorptance", pt: "Coeficiente de absorção" }),
    u: uValue,
    area,
  },
  unit: "m²",
  example: [0.4, 0.6345, 24.59],
  compute: ({ absorptance, u, area }, step) =>
    step("As = α·U·A·0.04", absorptance * u * area * 0.04, "m²"),
});

export const qsolHeating = formula({
  id: "PT.REH_QSOL_HEATING",
  summary: {
    en: "Solar gains of the heating season",
    pt: "Ganhos solares na estação de aquecimento",
  },
  notes: {
    en: "Xj·Fs is never below 0.27. Without a permanent device, gi is 0.9·g⊥.",
    pt: "Xj·Fs nunca é inferior a 0,27. Sem proteção permanente, gi é 0,9·g⊥.",
  },
  source: DESPACHO_I.clause("eq. A.11, B.7"),
  args: {
    windows: table({
      label: { en: "Windows", pt: "Vãos envidraçados" },
      columns: {
        orientation,
        area: area.describedAs({ symbol: "Aw" }),
        obstruction,
        glazedFraction: share("Fg", { en: "Glazed fraction", pt: "Fração envidraçada" }),
        solarFactor: share("gi", { en: "Winter solar factor", pt: "Fator solar de inverno" }),
      },
    }),
    southRadiation,
    months: heatingMonths,
  },
  unit: "kWh",
  example: [
    [
      ["S", 2.81, 0.9, 0.7, 0.702],
      ["W", 8.51, 0.9, 0.7, 0.702],
    ],
    150,
    5.393,
  ],
  compute({ windows, southRadiation, months }, step) {
    const total = sum(windows, (row) => {
      const where = {
        Xj: ORIENTATION_FACTORS[row.orientation],
        Fs: row.obstruction,
        Aw: row.area,
        Fg: row.glazedFraction,
        gi: row.solarFactor,
      };
      const exposure = where.Xj * where.Fs;
      return step(
        `A${rowNumber(row)} = max(Xj·Fs, 0.27)·Aw·Fg·gi`,
        Math.max(exposure, LEAST_WINTER_EXPOSURE) * where.Aw * where.Fg * where.gi,
        "m²",
        { where, source: exposure < LEAST_WINTER_EXPOSURE ? DESPACHO_E.clause("2.3") : undefined },
      );
    });
    return step("Qsol,i = Gsul·M·ΣA", southRadiation * months * total, "kWh", {
      where: { ΣA: total },
    });
  },
});

export const qsolCooling = formula({
  id: "PT.REH_QSOL_COOLING",
  summary: {
    en: "Solar gains of the cooling season",
    pt: "Ganhos solares na estação de arrefecimento",
  },
  notes: {
    en: 'Windows and exterior opaque elements. A blank Fs is 1, and 0 is full shade: as desktop Excel passes blanks as 0, give IF(range="","",range).',
    pt: 'Vãos e elementos opacos exteriores. Fs vazio vale 1, e 0 é sombra total: como o Excel de secretária passa os vazios como 0, use SE(intervalo="";"";intervalo).',
  },
  source: DESPACHO_I.clause("eq. A.20"),
  args: {
    surfaces: table({
      label: { en: "Surfaces", pt: "Superfícies" },
      columns: {
        orientation,
        collectingArea: amount("As", "m²", { en: "Collecting area", pt: "Área efetiva coletora" }),
        obstruction: obstruction.default(1),
      },
    }),
    place,
  },
  unit: "kWh",
  example: [
    [
      ["S", 0.91, 0.9],
      ["W", 2.54, 0.9],
    ],
    "Lisboa",
  ],
  compute({ surfaces, place }, step) {
    const region = nuts3Of(place, step);
    const total = sum(surfaces, (row) => {
      const where = {
        Isol: summerRadiationOn(region, row.orientation, step),
        Fs: row.obstruction,
        As: row.collectingArea,
      };
      return step(`Q${rowNumber(row)} = Isol·Fs·As`, where.Isol * where.Fs * where.As, "kWh", {
        where,
      });
    });
    return step("Qsol,v = ΣQ", total, "kWh");
  },
});
