import { InputError, type Language } from "../../functions/formula";
import type { Weather } from "../../functions/weather/weather";
import { locator, setInputs, type InputChange, type TemplateDocument } from "../document";
import { inputNamed } from "../document/edit";
import { cellOf, columnEdit, isCellError, type Content } from "../workbook";
import { outcomeOf, type Outcome } from "./outcome";

interface Original {
  readonly name: string;
  readonly row: number;
  readonly content: Content;
}

/** Tries changes on a scratch copy of a document, each from the same starting point. */
export class Variants {
  private changed: readonly Original[] = [];

  constructor(
    private readonly document: TemplateDocument,
    private readonly language: Language,
    private readonly weather?: Weather | string,
  ) {}

  async outcomeOf(changes: readonly InputChange[]): Promise<Outcome> {
    await this.restore();
    try {
      await this.remember(changes);
      await setInputs(this.document, changes);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { values: {}, problem: error.messageIn(this.language) };
    }
    return outcomeOf(this.document, this.language, this.weather);
  }

  private async remember(changes: readonly InputChange[]): Promise<void> {
    const { workbook } = this.document;
    const locate = await locator(this.document);
    const places = changes.map((change) => ({
      name: inputNamed(this.document, change).name,
      row: (change.row ?? 1) - 1,
    }));
    const cells = places.map(({ name, row }) => cellOf(locate(name), row));
    const [values, formulas] = [await workbook.read(cells), await workbook.formulas(cells)];
    this.changed = places.map((place, index) => {
      const [[[value]], [[formula]]] = [values[index], formulas[index]];
      const isNewRow = place.row >= locate(place.name).rows;
      return {
        ...place,
        content: isNewRow ? null : formula ? { formula } : isCellError(value) ? null : value,
      };
    });
  }

  private async restore(): Promise<void> {
    const locate = await locator(this.document);
    const inTable = this.changed.filter(({ name, row }) => row < locate(name).rows);
    await this.document.workbook.write(
      inTable.map(({ name, row, content }) => columnEdit(cellOf(locate(name), row), [content])),
    );
    this.changed = [];
  }
}
