import { fold, InputError, located, quote, refuse } from "../../functions/formula";
import type { RatedSpace, Submission } from "../../functions/spain/calener/simulation/assessment";
import type { Opening } from "../../functions/spain/calener/simulation/project";
import { PLANT_TABLES } from "../../functions/spain/calener/simulation/systems/tables";
import type { ValuesRead } from "../language";
import { sheetRowOf } from "../language/read-values";
import { GENERAL } from "./description";
import { CORRECTORS, model } from "./model";

export const reads = { ...model.reads, ...GENERAL, ...PLANT_TABLES, correctors: CORRECTORS };

export type Values = ValuesRead<typeof reads>;
type Typed = ReturnType<typeof model.read>;

function openingsOf({ correctors }: Values, { building, added }: Typed): Opening[] {
  const names = (building.windows ?? []).map(({ name }) => fold(name));
  const openings = added.windows.map(
    ({ kind, permeability }) => ({ kind, permeability }) as Opening,
  );
  const seen = new Set<number>();
  for (const row of correctors) {
    const index = names.indexOf(fold(row.window));
    if (index < 0 || seen.has(index)) {
      const name = quote(row.window);
      refuse(
        {
          en: `${name} must name a window, and only once`,
          es: `${name} debe nombrar una ventana, y una sola vez`,
        },
        { argument: "correctors", row: sheetRowOf(row), column: "window" },
      );
    }
    seen.add(index);
    openings[index] = { ...openings[index], ...row };
  }
  return openings;
}

/** What the sheets say. Greyed cells do not count. */
export function submissionOf(values: Values, typed: Typed): Submission {
  const { zone, type, altitude, rotation, mains, extracted, vents, airChanges } = values;
  const { systems, units, terminals, tanks, hotWater, curves } = values;
  const { building, added } = typed;
  const spaces = added.zones as readonly unknown[] as readonly RatedSpace[];
  return {
    ...{ zone, type, altitude, mains, extracted, vents, airChanges },
    building: { ...building, settings: { rotation } },
    spaces:
      type === "other" ? spaces : spaces.map(({ profile, tightness }) => ({ profile, tightness })),
    openings: openingsOf(values, typed),
    bridgeKinds: added.bridges.map(({ kind }) => kind),
    envelopeShades: added.shades.map(({ isEnvelope }) => isEnvelope),
    plant: { systems, units, terminals, tanks, hotWater, curves },
  };
}

/** The method counts the plant's filled rows, and the sheet its blank ones too. */
export function onTheSheet(error: unknown, values: Values): unknown {
  if (!(error instanceof InputError)) return error;
  const { argument = "", row } = error.place;
  if (!(argument in PLANT_TABLES) || !row) return error;
  return located(error, {
    row: sheetRowOf(values[argument as keyof typeof PLANT_TABLES][row - 1]),
  });
}
