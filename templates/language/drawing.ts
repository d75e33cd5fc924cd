import type { CellValue, Label, Text } from "../../functions/formula";

/** In the figure's own unit, with y upwards. */
export type Spot = readonly [x: number, y: number];

/** A polygon if it has a `fill`, and otherwise an open line. Later shapes cover earlier ones. */
export interface Shape {
  readonly points: readonly Spot[];
  readonly fill?: string;
  readonly stroke?: string;
  /** In pixels at the pane's usual width. */
  readonly width?: number;
  readonly dashed?: boolean;
  /** Shown under the pointer. */
  readonly title?: Label;
}

export interface Figure {
  readonly title: Text;
  /** The figure is saved to scale. */
  readonly unit: "mm";
  readonly shapes: readonly Shape[];
  readonly legend: readonly { readonly colour: string; readonly label: Label }[];
  /** Rows that could not be drawn, and advice. */
  readonly remarks: readonly Text[];
}

export interface Drawing {
  /** Inputs and outputs, as "name" or "table.column". */
  readonly cells: readonly string[];
  /**
   * Pure, and quick enough for every edit. Cells come as they are typed, right or wrong; outputs are
   * empty unless they are current.
   */
  draw(column: (key: string) => readonly CellValue[]): Figure[];
}
