import {
  CONDITIONED_LIMITS,
  PARAMETERS,
  VENTILATED_LIMITS,
  type Parameter,
} from "../../functions/brazil/inic/tables/limits";
import { quantity } from "../../functions/formula";
import {
  check,
  compare,
  form,
  given,
  heading,
  input,
  result,
  sheet,
  signature,
  table,
  verdict,
} from "../language";
import { positive, SHARE } from "./common";
import { HAS_EQUIPMENT } from "./cooling";
import { WANTS_NETWORK } from "./routes";

/** The column that holds each parameter of Table 6.1. */
const COLUMNS: Readonly<Record<keyof typeof CONDITIONED_LIMITS, string>> = {
  roof_absorptance: "components.roofAbsorptance",
  wall_absorptance: "components.wallAbsorptance",
  aov: "zones.obstruction",
  ahs: "zones.fins",
  avs: "zones.overhang",
  roof_ct: "components.roofCapacity",
  wall_ct: "components.wallCapacity",
  dpe: "zoneLoads.equipment",
  dpi: "zoneLoads.lighting",
  fs: "components.solarFactor",
  height: "zones.height",
  paf: "zones.glazed",
  roof_u: "components.roofU",
  wall_u: "components.wallU",
  glass_u: "components.glassU",
};

const conditionedRows = (Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).map((key) => {
  const [, label, , unit] = PARAMETERS[key];
  const [min, max] = CONDITIONED_LIMITS[key];
  const looks = { unit, decimals: 2 };
  const found = { ...looks, when: WANTS_NETWORK };
  return {
    [`${key}_from`]: result(label, String(min), looks),
    [`${key}_to`]: result(label, String(max), looks),
    [`${key}_least`]: result(label, `MIN([${COLUMNS[key]}])`, found),
    [`${key}_most`]: result(label, `MAX([${COLUMNS[key]}])`, found),
  };
});

const ventilated = Object.entries(VENTILATED_LIMITS);
const SIMPLIFIED = "[ventilation=simplified]";

function labelOf(key: string): string {
  const [, label, , unit] = PARAMETERS[key as Parameter];
  return unit ? `${label}, ${unit}` : label;
}

export const declarationsSheet = sheet(
  "Declarações",
  "Limites do método simplificado e amostras de inspeção",
  [
    heading("Edificação condicionada (Tabela 6.1)"),
    compare(
      ["Método: mín.", "Método: máx.", "Edificação: mín.", "Edificação: máx."],
      conditionedRows,
    ),
    heading("Edificação ventilada naturalmente (Tabela 6.2)"),
    table(
      "ventilatedLimits",
      {
        parameter: given(
          "Parâmetro",
          ventilated.map(([key]) => labelOf(key)),
          { width: 40 },
        ),
        from: given(
          "Método: mín.",
          ventilated.map(([, [min]]) => min),
          { decimals: 2 },
        ),
        to: given(
          "Método: máx.",
          ventilated.map(([, [, max]]) => max),
          { decimals: 2 },
        ),
        least: quantity({ label: { en: "Building: least", pt: "Edificação: mín." }, min: 0 }),
        most: quantity({ label: { en: "Building: most", pt: "Edificação: máx." }, min: 0 }),
        meets: verdict(
          "Verificação",
          "AND([@from] <= [@least], [@least] <= [@most], [@most] <= [@to])",
        ),
      },
      { when: SIMPLIFIED },
    ),
    check("withinVentilatedLimits", {
      holds: `IF(${SIMPLIFIED}, SUMPRODUCT(1 * [ventilatedLimits.meets=yes?]) = ${ventilated.length}, TRUE)`,
      message: "Preencha a Tabela 6.2. Fora dos seus limites, o PHOCT deve vir de simulação.",
      at: "ventilatedLimits",
    }),
    heading("Amostras para a inspeção da edificação construída"),
    form({
      glazedArea: input(positive("Glazed area", "Área envidraçada total", "m²").optional()),
      glazingSample: result(
        "Aberturas a conferir",
        'TERMO.BR.INIC_SAMPLE("glazing", [glazedArea])',
        { ...SHARE, when: '[glazedArea] <> ""' },
      ),
      lightingSample: result(
        "Ambientes a conferir, iluminação",
        'TERMO.BR.INIC_SAMPLE("lighting", [builtArea])',
        SHARE,
      ),
      coolerSample: result(
        "Condicionadores a conferir",
        'TERMO.BR.INIC_SAMPLE("ac", SUM([coolers.units]))',
        { decimals: 0, when: HAS_EQUIPMENT },
      ),
    }),
    signature,
  ],
);
