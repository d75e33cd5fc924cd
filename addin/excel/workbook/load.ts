import { refuse } from "../../../functions/formula";
import { isCellError, type Area, type Reading } from "../../../templates/workbook";
import type { Activity } from "../activity";
import { inExcel, packed, rangeIn } from "./batch";
import { BUSY, formulaOf, readingOf } from "./contents";

/** About 1.5 MB of numbers. Long texts may still pass the limit, and are then asked for in less. */
const CELLS_AT_ONCE = 40_000;
/** What asking for one more range costs, in cells. */
const RANGE_WEIGHT = 10;

/** Office.js holds a function's results for up to 550 ms before it hands them to Excel. */
const RESULTS_MS = 700;
/** Time for Excel to start the calls that an edit causes. */
const CALLS_MS = 100;
/** "Pending" can last for ever in a workbook with charts (office-js issues 3319 and 4760). */
const PENDING_MS = 2_500;
const POLL_MS = 150;
const PATIENCE_MS = 60_000;

const STILL_BUSY = {
  en: "Excel is still calculating. Wait for it to finish, or press Ctrl+Alt+F9, and try again.",
  es: "Excel sigue calculando. Espere a que termine, o pulse Ctrl+Alt+F9, y vuelva a intentarlo.",
  pt: "O Excel ainda está a calcular. Espere que termine, ou prima Ctrl+Alt+F9, e tente de novo.",
};

function piecesOf(area: Area, cells: number): Area[] {
  const step = Math.max(1, Math.floor(cells / area.columns));
  return Array.from({ length: Math.ceil(area.rows / step) }, (_, index) => ({
    ...area,
    row: area.row + index * step,
    rows: Math.min(step, area.rows - index * step),
  }));
}

/** Loads `properties` of each area, in pieces, and keeps what `take` makes of them. */
type LoadCells = <T>(properties: string[], take: (range: Excel.Range) => T[][]) => Promise<T[][][]>;

function cellLoader(
  context: Excel.RequestContext,
  areas: readonly Area[],
  cells: number,
): LoadCells {
  const pieces = areas.flatMap((area, index) =>
    piecesOf(area, cells).map((piece) => ({ piece, index })),
  );
  const weigh = ({ piece }: { piece: Area }): number => piece.rows * piece.columns + RANGE_WEIGHT;
  return async (properties, take) => {
    const loaded = areas.map((): ReturnType<typeof take>[] => []);
    for (const request of packed(pieces, weigh, cells)) {
      const ranges = request.map(({ piece }) => rangeIn(context, piece).load(properties));
      await context.sync();
      request.forEach(({ index }, position) => loaded[index].push(take(ranges[position])));
    }
    return loaded.map((parts) => parts.flat());
  };
}

async function loading<T>(
  areas: readonly Area[],
  work: (load: LoadCells, context: Excel.RequestContext) => Promise<T>,
  cells = CELLS_AT_ONCE,
): Promise<T> {
  try {
    return await inExcel((context) => work(cellLoader(context, areas, cells), context));
  } catch (error) {
    const isTooLarge = (error as { code?: string }).code === "ResponsePayloadSizeLimitExceeded";
    if (!isTooLarge || cells <= 1) throw error;
    return loading(areas, work, Math.floor(cells / 8));
  }
}

export function loadFormulas(areas: readonly Area[]): Promise<(string | null)[][][]> {
  return loading(areas, (load) =>
    load(["formulas", "values"], ({ formulas, values }) =>
      formulas.map((row, r) => row.map((formula, c) => formulaOf(formula, values[r][c]))),
    ),
  );
}

const readingsOf = ({ values, valueTypes }: Excel.Range): Reading[][] =>
  values.map((row, r) => row.map((value, c) => readingOf(value, valueTypes[r][c])));

const isBusy = (reading: Reading): boolean => isCellError(reading) && reading.error === BUSY;

const pause = (ms: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms));

interface Attempt {
  readonly readings: Reading[][][];
  /** Calculation can no longer change them. */
  readonly areFinal: boolean;
  /** Calculation is manual, and is due. */
  readonly awaitUser: boolean;
}

function attemptReading(areas: readonly Area[], activity: Activity): Promise<Attempt> {
  return loading(areas, async (load, context) => {
    const started = performance.now();
    const quietFor = Math.min(activity.sinceCall, activity.sinceEdit);
    const application = context.application.load(["calculationState", "calculationMode"]);
    const readings = await load(["values", "valueTypes"], readingsOf);
    const { calculationState: state, calculationMode: mode } = application;
    const isDone = state === "Done" || (state === "Pending" && quietFor > PENDING_MS);
    const wasCalled = activity.sinceCall < performance.now() - started;
    return {
      readings,
      areFinal: isDone && !wasCalled && !readings.flat(2).some(isBusy),
      awaitUser: mode === "Manual" && state === "Pending",
    };
  });
}

/** The areas' values once calculation has finished. If it is manual, this does what F9 does. */
export async function loadReadings(
  areas: readonly Area[],
  activity: Activity,
): Promise<Reading[][][]> {
  let hasCalculated = false;
  for (let waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
    if (activity.sinceCall >= RESULTS_MS && activity.sinceEdit >= CALLS_MS) {
      const { readings, areFinal, awaitUser } = await attemptReading(areas, activity);
      if (awaitUser && !hasCalculated) {
        await inExcel(async ({ application }) => application.calculate("Recalculate"));
        activity.edited();
        hasCalculated = true;
      } else if (areFinal) {
        return readings;
      }
    }
    await pause(POLL_MS);
  }
  return refuse(STILL_BUSY);
}
