import { unknownName } from "../../functions/argentina/simedif/mode/project";
import { SETTINGS, TABLES } from "../../functions/argentina/simedif/mode/tables";
import { fold, inLanguage, InputError, located, mean, refuse } from "../../functions/formula";
import { run, type ValuesRead } from "../language";
import { sheetRowOf } from "../language/read-values";
import { MOST_RECORDED, RECORDED } from "./inputs";
import { hourlyOutputs, summaryOutputs } from "./outputs";

const reads = { ...SETTINGS, ...TABLES, recorded: RECORDED };

type Values = ValuesRead<typeof reads>;

/** The simulation counts a table's filled rows, and the sheet its blank ones too. */
function onTheSheet(error: unknown, values: Values): unknown {
  if (!(error instanceof InputError)) return error;
  const { argument, row } = error.place;
  const rows = values[argument as keyof Values];
  return Array.isArray(rows) && row ? located(error, { row: sheetRowOf(rows[row - 1]) }) : error;
}

/** The items that a column of the table `recorded` names, or else the first ones. */
function chosen<T extends { readonly name: string }>(
  items: readonly T[],
  recorded: Values["recorded"],
  column: keyof typeof RECORDED,
): T[] {
  const rows = recorded.filter((row) => row[column] !== undefined);
  if (rows.length === 0) return items.slice(0, MOST_RECORDED);
  return rows.map((row, index) => {
    const [name, place] = [
      row[column] ?? "",
      { argument: "recorded", row: sheetRowOf(row), column },
    ];
    if (index === MOST_RECORDED) {
      const limit = {
        en: `at most ${MOST_RECORDED} can be recorded hour by hour`,
        es: `se pueden registrar ${MOST_RECORDED} como máximo`,
      };
      refuse(limit, place);
    }
    const known = items.map((item) => item.name);
    return (
      items.find((item) => fold(item.name) === fold(name)) ??
      refuse(unknownName(name, known), place)
    );
  });
}

export const simulation = run({
  title: {
    en: "Hourly simulation by the SIMEDIF method",
    es: "Simulación horaria con el método SIMEDIF",
    pt: "Simulação horária pelo método SIMEDIF",
  },
  weather: true,
  reads,
  async compute(values, { weather, language, progress }) {
    const { simulateSimedif } = await import("../../functions/argentina/simedif/mode/simulate");
    let results;
    try {
      results = simulateSimedif(values, weather, { progress });
    } catch (error) {
      throw onTheSheet(error, values);
    }
    const { hours, warnings } = results;
    const outdoors = hours.map((hour) => weather.temperature[hour]);
    return {
      ...results.balance,
      ...summaryOutputs(results),
      ...hourlyOutputs(hours, outdoors, {
        zones: chosen(results.zones, values.recorded, "zone"),
        indicators: chosen(results.indicators, values.recorded, "indicator"),
        elements: chosen(results.elements, values.recorded, "element"),
      }),
      meanOutdoors: mean(outdoors),
      usedDensity: results.airDensity,
      usedStart: results.startTemperature,
      usedLeadIn: results.leadInDays,
      warningCount: warnings.length,
      warnings: warnings.map((warning) => inLanguage(warning, language)).join("\n") || "Ninguno",
    };
  },
});
