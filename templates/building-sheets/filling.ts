import { refuse } from "../../functions/formula";
import { readBuilding, TABLES } from "../../functions/simulation/building/building";
import type { Building, TableName } from "../../functions/simulation/building/building";
import type { Entry, Filling, Row } from "../language";
import { partHolding, type Parts } from "./parts";

const NO_CELL = {
  en: "these sheets have no cell for it",
  es: "estas hojas no tienen una celda para ello",
  pt: "estas folhas não têm uma célula para isso",
};

const givenIn = (record: object = {}): [string, Entry][] =>
  Object.entries(record).filter(([, value]) => value !== undefined && value !== null);

/** Every table, empty ones too, and the settings that the building gives. Nothing is dropped in silence. */
export function fillingOf(parts: Parts, building: Building): Filling {
  readBuilding(building);
  if (building.series?.length) refuse(NO_CELL, "series");
  for (const table of Object.keys(TABLES) as TableName[]) {
    building[table]?.forEach((row, index) => {
      const stray = givenIn(row).find(([column]) => !partHolding(parts, table, column));
      if (stray) refuse(NO_CELL, { argument: table, row: index + 1, column: stray[0] });
    });
  }
  const settings = givenIn(building.settings).map(([column, value]) => {
    const cell = parts.settings.find(({ setting }) => setting === column);
    return [cell?.name ?? refuse(NO_CELL, { argument: "settings", column }), value];
  });
  const tables = parts.tables.map(({ name, table, columns, isDetails }) => {
    const rows = (building[table] ?? []).map((row) =>
      givenIn(row).filter(([column]) => column in columns),
    );
    return [
      name,
      rows
        .filter((cells) => !isDetails || cells.length > 1)
        .map((cells): Row => Object.fromEntries(cells)),
    ];
  });
  return Object.fromEntries([...settings, ...tables]) as Filling;
}
