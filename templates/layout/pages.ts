import { sum } from "../../functions/formula";
import type { SheetBuilder } from "./sheet-builder";

/** In characters. A wider sheet would print too small upright. */
const WIDEST_PORTRAIT = 126;
const POINTS_PER_CHARACTER = 5.25;
/** A4 within its margins, in points, a little short since hosts differ. */
const PAGE = { portrait: { width: 509, height: 735 }, landscape: { width: 755, height: 492 } };
/** A section moves to the next page whole, if that leaves no more than this share of a page empty. */
const MOST_LEFT_EMPTY = 0.4;

/** A sheet's orientation and page breaks: its author's, and those that keep a heading with its rows. */
export function paginate(sheet: SheetBuilder): { landscape: boolean; breaks: number[] } {
  const { grid, rowHeights, sections } = sheet;
  const width = grid.widthOf(grid.all);
  const landscape = width > WIDEST_PORTRAIT;
  const page = PAGE[landscape ? "landscape" : "portrait"];
  const room = page.height * Math.max(1, (width * POINTS_PER_CHARACTER) / page.width);

  const starts = [...new Set([0, ...sections, ...sheet.breaks])].sort((a, b) => a - b);
  const breaks: number[] = [];
  let used = 0;
  starts.forEach((start, index) => {
    const height = sum(rowHeights.slice(start, starts[index + 1]));
    // A heading that only a subheading follows goes where that one's section goes.
    const next =
      starts[index + 1] - start <= 2
        ? sum(rowHeights.slice(starts[index + 1], starts[index + 2]))
        : 0;
    const overflows = used + height + next > room && used > (1 - MOST_LEFT_EMPTY) * room;
    if (overflows || sheet.breaks.includes(start)) {
      breaks.push(start);
      used = 0;
    }
    used = (used + height) % room;
  });
  return { landscape, breaks };
}
