import { storedChoice } from "../../functions/formula";
import { VERSION } from "../../functions/version";
import type { Area, Content, PlannedCell, SheetPlan } from "../workbook";
import { HAS_HOURS, WEATHER_FINGERPRINTED } from "../weather/sheets";
import type { FormulaWriter } from "./formula-writer";
import { NAMES } from "./names";
import { fingerprintedBy, LOADED_YEAR, WEATHER_NAMES, weatherNeedsOf } from "./run-inputs";
import { sharedStyle, STYLES } from "./styles";
import { ROW_OK, WORDS } from "./words";

type NamedColumn = readonly [name: string, contents: readonly Content[]];

const live = (formula: string): Content[] => [{ formula: `=${formula}` }];

const fingerprint = (writer: FormulaWriter, references: readonly string[]): string =>
  writer.expression(`TERMO.FINGERPRINT(${references.map((each) => `[${each}?]`).join(",")})`);

/** An empty hourly table is not passed to the add-in, which would be slow for nothing. */
function weatherCells(writer: FormulaWriter): NamedColumn[] {
  const { place } = weatherNeedsOf(writer.template);
  const { choice, hours } = WEATHER_FINGERPRINTED;
  const parts = [
    fingerprint(writer, choice),
    `IF(${writer.expression(HAS_HOURS)},${fingerprint(writer, hours)},"")`,
    writer.name(WEATHER_NAMES.schemePlace),
  ];
  return [
    [NAMES.weatherNow, live(parts.join("&"))],
    [WEATHER_NAMES.schemePlace, place ? live(`IFERROR(${writer.guarded(place)},"")`) : [null]],
    [WEATHER_NAMES.loadedYear, LOADED_YEAR.map(() => null)],
  ];
}

function runCells(writer: FormulaWriter): NamedColumn[] {
  const { template, name } = writer;
  if (!template.run) return [];
  const [state, record] = [name(NAMES.runState), name(NAMES.runRecord)];
  const unchanged = `AND(${name(NAMES.inputsNow)}=INDEX(${record},3),${name(NAMES.weatherNow)}=INDEX(${record},4))`;
  const ifNeeded = `IF(INDEX(${record},3)="","none",IF(IFERROR(${unchanged},FALSE),"current","stale"))`;
  const { when, weather } = template.run;
  return [
    [NAMES.runRecord, [null, null, null, null]],
    [NAMES.inputsNow, live(fingerprint(writer, fingerprintedBy(template)))],
    ...(weather
      ? weatherCells(writer)
      : [[NAMES.weatherNow, live(fingerprint(writer, []))] as const]),
    [NAMES.runState, live(when ? `IF(${writer.expression(when)},${ifNeeded},"unused")` : ifNeeded)],
    [NAMES.runPending, live(`OR(${state}="none",${state}="stale")`)],
  ];
}

function banner({ template, name, words }: FormulaWriter, statuses: readonly string[]): string {
  const faults = statuses
    .map(name)
    .map((range) => `SUMPRODUCT((${range}<>"")*(${range}<>"${ROW_OK}"))`);
  const state = name(NAMES.runState);
  const ofRun = template.run
    ? `IF(${state}="stale",${words(WORDS.staleBanner)},IF(${state}="none",${words(WORDS.notRunBanner)},""))`
    : '""';
  return `IF(IFERROR(${faults.join("+") || 0},1)>0,${words(WORDS.incomplete)},${ofRun})`;
}

/** The hidden sheet: which template this is, the state of its run, and its drop-down lists. */
export function layOutServiceSheet(
  sheet: string,
  writer: FormulaWriter,
  statuses: readonly string[],
  names: Map<string, Area>,
): SheetPlan {
  const { template, language } = writer;
  const columns: NamedColumn[] = [
    [NAMES.record, [template.id, template.format, language, VERSION]],
    [NAMES.banner, live(banner(writer, statuses))],
    ...runCells(writer),
    ...writer.choiceLists.map((choices, index): NamedColumn => [
      NAMES.choices(index),
      choices.map((choice) => storedChoice(choice, language)),
    ]),
  ];

  const style = sharedStyle(STYLES.plain);
  const cells = columns.flatMap(([name, contents], column): PlannedCell[] => {
    names.set(name, { sheet, row: 1, column, rows: contents.length, columns: 1 });
    return [name, ...contents].map((content, row) => ({
      row,
      column,
      rows: 1,
      columns: 1,
      content,
      style,
    }));
  });
  return {
    ...{ name: sheet, hidden: true, cells, columns: columns.map(() => ({ width: 20 })) },
    ...{ rowHeights: [], validations: [], highlights: [], charts: [], frozenRows: 0 },
    print: { landscape: false, breaks: [] },
  };
}
