import {
  fold,
  inEveryLanguage,
  inLanguage,
  InputError,
  quote,
  refuse,
} from "../../functions/formula";
import type { AnyArgument, Place, Text } from "../../functions/formula";
import { BUILDING_FORMAT, readBuilding } from "../../functions/simulation/building/building";
import type { Building, TableName } from "../../functions/simulation/building/building";
import { doubtsAbout } from "../../functions/simulation/building/doubts";
import { sheetRowOf } from "../language/read-values";
import { OUTLINES } from "./outline";
import { partHolding, type AddedColumns, type Part, type Parts } from "./parts";

type Item = Readonly<Record<string, unknown>>;

export type AddedValues<A extends AddedColumns> = {
  readonly [T in keyof A]: readonly {
    readonly [C in keyof A[T]]: A[T][C] extends AnyArgument ? ReturnType<A[T][C]["read"]> : unknown;
  }[];
};

const ROW = { en: "row", es: "fila", pt: "linha" };

const nameOf = (item: Item): string => fold(String(item.name));

/** The building that the user typed, which remembers the cell of each of its values. */
export class TypedBuilding<A extends AddedColumns = AddedColumns> {
  readonly building: Building;
  /** The scheme's own columns: `added.zones[i]` belongs to `building.zones[i]`. */
  readonly added: AddedValues<A>;
  /** A row's further columns, from its table of details. */
  private readonly details = new Map<Item, Item>();

  constructor(
    private readonly parts: Parts,
    private readonly values: Item,
  ) {
    const main = parts.tables.filter(({ isDetails }) => !isDetails);
    for (const part of parts.tables) if (part.isDetails) this.attachDetails(part);
    const tables = main.map((part) => [
      part.table,
      this.itemsOf(part).map((item) => this.rowOf(part, item)),
    ]);
    const settings = Object.fromEntries(
      parts.settings.map(({ setting, name }) => [setting, values[name]]),
    );
    this.building = {
      format: BUILDING_FORMAT,
      settings,
      ...Object.fromEntries(tables),
    } as Building;
    this.added = Object.fromEntries(
      main.map((part) => [part.table, this.itemsOf(part)]),
    ) as AddedValues<A>;
  }

  /** Runs `work`, and moves the engine's refusal to its cell. Rows that a scheme adds must come last. */
  pointing<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.problem, this.onSheets(error.place));
    }
  }

  /** Refuses a zone with no floor and an implausible U, and returns the milder doubts as warnings. */
  check(building: Building = this.building): Text[] {
    return this.pointing(() =>
      doubtsAbout(readBuilding(building)).map(({ problem, place }) => {
        // A doubt about one figure may be unfounded; one about a whole zone or construction is not.
        if (place.column === "name") refuse(problem, place);
        const { title } = OUTLINES[place.argument as TableName];
        const { row } = this.onSheets(place);
        return inEveryLanguage((language) => {
          const where = inLanguage(title, language) + (row ? `, ${ROW[language]} ${row}` : "");
          return `${where}: ${inLanguage(problem, language)}`;
        });
      }),
    );
  }

  private itemsOf(part: Part | undefined): readonly Item[] {
    return part ? (this.values[part.name] as Item[]) : [];
  }

  private rowOf({ columns }: Part, item: Item): Item {
    const own = Object.keys(columns).map((column) => [column, item[column]] as const);
    const cells = [...Object.entries(this.details.get(item) ?? {}), ...own];
    return Object.fromEntries(cells.filter(([, value]) => value !== undefined));
  }

  private attachDetails(part: Part): void {
    const items = this.itemsOf(partHolding(this.parts, part.table, "name"));
    const byName = new Map(items.map((item) => [nameOf(item), item]));
    for (const details of this.itemsOf(part)) {
      const [item, name] = [byName.get(nameOf(details)), quote(details.name)];
      if (!item || this.details.has(item)) {
        const problem = {
          en: `${name} must name a row of the table above, and only once`,
          es: `${name} debe nombrar una fila de la tabla de arriba, y una sola vez`,
          pt: `${name} deve nomear uma linha da tabela acima, e uma só vez`,
        };
        refuse(problem, { argument: part.name, row: sheetRowOf(details), column: "name" });
      }
      this.details.set(item, details);
    }
  }

  private onSheets(place: Place): Place {
    const { argument = "", row, column } = place;
    const cell = this.parts.settings.find(({ setting }) => setting === column);
    if (argument === "settings" && cell) return { argument: cell.name };
    if (!(argument in OUTLINES)) return place;

    const main = this.parts.tables.find(({ table }) => table === argument);
    if (main && row === undefined) return { argument: main.name };
    const item = this.itemsOf(main).at((row ?? 1) - 1);
    // The scheme made this row, so no cell holds it, though one of its tables may have the same name.
    if (!main || !item) return { column: [argument, column].filter(Boolean).join(".") };

    const holder = partHolding(this.parts, argument, column ?? "");
    const details = holder?.isDetails ? this.details.get(item) : undefined;
    return {
      argument: (details && holder ? holder : main).name,
      row: sheetRowOf(details ?? item),
      column,
    };
  }
}
