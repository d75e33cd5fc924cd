import { mean, refuse } from "../formula";
import { MONTH_STARTS } from "../weather/calendar";
import { HOURS_IN_YEAR, type Weather } from "../weather/weather";
import { readBuilding, type Building, type CheckedBuilding } from "./building/building";
import { Model } from "./model";
import { monthlyMeans } from "./outdoors";
import type { Results } from "./results";
import { RunLog } from "./run-log";
import { settleIndoors } from "./settle";

export interface SimulationOptions {
  /** Called about once a simulated week, with the share of the work that is done. */
  readonly progress?: (share: number) => void;
  /** Also records the hourly temperatures of both faces of every surface. */
  readonly faceTemperatures?: boolean;
}

const HOURS_BETWEEN_REPORTS = 168;
/** K above the outdoor air at which gains and sun keep a zone with no plant, as a first guess. */
const USUAL_EXCESS = 3;

const UNSETTLED = {
  en: "The ground's monthly temperatures did not settle, so the yearly swing is uncertain.",
  es: "Las temperaturas mensuales del terreno no convergieron; la oscilación anual es incierta.",
  pt: "As temperaturas mensais do solo não convergiram; a oscilação anual é incerta.",
};

const MONTH_OF_DAY = Uint8Array.from(
  { length: 365 },
  (_, day) => MONTH_STARTS.findIndex((start) => 24 * day < start) - 1,
);

/** Each zone's monthly mean temperatures before anything is known: outdoors, within its set points. */
function guessIndoors({ uses, outdoorMeans }: Model): number[][] {
  return uses.map(({ heating, cooling }) =>
    outdoorMeans.map((outdoors, month) => {
      const day = Array.from({ length: 24 }, (_, hour) => {
        const [low, high] = [
          heating.mean(MONTH_STARTS[month] + hour),
          cooling.mean(MONTH_STARTS[month] + hour),
        ];
        const free = outdoors + USUAL_EXCESS;
        return free < low ? low : free > high ? high : free;
      });
      return mean(day);
    }),
  );
}

function run(
  model: Model,
  indoors: readonly (readonly number[])[],
  options: SimulationOptions,
): Results {
  const { firstDay, days, warmUpDays, stepsPerHour } = model.building.settings;
  const [firstHour, hours, warmUp] = [24 * (firstDay - 1), 24 * days, 24 * warmUpDays];
  const hourAt = (index: number): number => (firstHour + index + HOURS_IN_YEAR) % HOURS_IN_YEAR;
  model.start(hourAt(-warmUp), indoors);

  let log: RunLog | undefined;
  for (let index = -warmUp; index < hours; index++) {
    const hour = hourAt(index);
    const month = MONTH_OF_DAY[(hour / 24) | 0];
    if (index === 0) log = new RunLog(model, hours, options.faceTemperatures === true);
    if (index % HOURS_BETWEEN_REPORTS === 0)
      options.progress?.((index + warmUp) / (hours + warmUp));

    model.beginHour(hour, month);
    for (let step = 1; step <= stepsPerHour; step++) {
      model.step(step);
      log?.addStep();
    }
    model.endHour();
    log?.endHour(index);
    if (hour + 1 === MONTH_STARTS[month + 1] || index + 1 === hours) log?.ledger.closeMonth(month);
  }
  const results = (log as RunLog).results(firstHour);
  if (!Number.isFinite(results.imbalance)) refuseRunaway();
  return results;
}

function refuseRunaway(): never {
  refuse({
    en: "The temperatures grow without limit. Check the gains, and that each zone can lose heat.",
    es: "Las temperaturas crecen sin límite. Revise las ganancias, y que cada zona pueda perder calor.",
    pt: "As temperaturas crescem sem limite. Verifique os ganhos, e se cada zona pode perder calor.",
  });
}

/** The ground answers to the zones' monthly temperatures, so rough years find those first. */
function roughIndoors(
  building: CheckedBuilding,
  weather: Weather,
  progress: (share: number) => void,
): ReturnType<typeof settleIndoors> {
  const settings = {
    ...building.settings,
    stepsPerHour: 1,
    firstDay: 1,
    days: 365,
    warmUpDays: 10,
  };
  const fresh = (): Model => new Model({ ...building, settings }, weather);
  const first = fresh();
  return settleIndoors(guessIndoors(first), (indoors, year) => {
    const report = (share: number): void => progress(1 - (1 - share / 2) / 2 ** year);
    const { zones } = run(year === 0 ? first : fresh(), indoors, { progress: report });
    return zones.map(({ hourly }) => monthlyMeans(hourly.operative));
  });
}

/** Simulates a building through a year of weather, or the days that its settings name. */
export function simulate(
  description: Building,
  weather: Weather,
  options: SimulationOptions = {},
): Results {
  const building = readBuilding(description);
  const model = new Model(building, weather);
  if (model.fabric.grounded.length === 0) return run(model, guessIndoors(model), options);

  const rough = 1 / (1 + building.settings.stepsPerHour);
  const { indoors, settled } = roughIndoors(building, weather, (share) =>
    options.progress?.(share * rough),
  );
  const progress = (share: number): void => options.progress?.(rough + share * (1 - rough));
  const results = run(model, indoors, { ...options, progress });
  return settled ? results : { ...results, warnings: [...results.warnings, UNSETTLED] };
}
