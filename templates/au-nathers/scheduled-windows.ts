import * as arg from "../../functions/australia/nathers/arguments";
import { pvSector } from "../../functions/australia/nathers/photovoltaics";
import { AIRING } from "../../functions/australia/nathers/simulation/operation";
import { fold, fraction, refuse, type ValuesOf } from "../../functions/formula";
import type { Building } from "../../functions/simulation";
import { sheetRowOf } from "../language/read-values";
import { millimetres, orientation, words } from "../nathers-parts/inputs";

export const TYPE_COLUMNS = { id: words("Window ID"), uValue: arg.windowU, shgc: arg.shgc };

export const ROOF_WINDOW_COLUMNS = {
  room: words("Location"),
  type: words("Window ID"),
  number: words("Window no."),
  height: millimetres("Height"),
  width: millimetres("Width"),
  share: fraction({ label: { en: "Opening" } }),
  orientation,
  surface: words("Surface in the model"),
};

export const WINDOW_COLUMNS = { ...ROOF_WINDOW_COLUMNS, head: millimetres("Head height") };

type Scheduled = ValuesOf<typeof ROOF_WINDOW_COLUMNS> & { readonly head?: number };

interface Schedules {
  readonly windowTypes: readonly ValuesOf<typeof TYPE_COLUMNS>[];
  readonly windows: readonly Scheduled[];
  readonly roofWindows: readonly Scheduled[];
}

/** The schedule is what gets printed, so it may not say one thing while the model does another. */
function requireAgreement({ surfaces = [] }: Building, window: Scheduled, argument: string): void {
  const fail = (column: string, en: string): never =>
    refuse({ en }, { argument, row: sheetRowOf(window), column });
  const surface = surfaces.find(({ name }) => fold(name) === fold(window.surface));
  if (!surface) return fail("surface", `"${window.surface}" is not a surface of the model`);
  if (fold(surface.zone) !== fold(window.room))
    fail("surface", `"${surface.name}" belongs to ${surface.zone}, not to ${window.room}`);
  if (surface.height !== undefined && (window.head ?? 0) / 1000 > surface.height) {
    fail("head", `${window.head} mm is above the top of "${surface.name}"`);
  }
  if (surface.azimuth === undefined || surface.tilt === 0) return;
  const faces = pvSector({ azimuth: (surface.azimuth + 360) % 360 }).toUpperCase();
  if (faces !== window.orientation)
    fail(
      "orientation",
      `"${window.orientation}" is not how "${surface.name}" faces; expected ${faces}`,
    );
}

/** A window's U-value and SHGC include its frame, so it is modelled as all glass. */
export function withWindows(
  building: Building,
  { windowTypes, windows, roofWindows }: Schedules,
): Building {
  windows.forEach((window) => requireAgreement(building, window, "windows"));
  roofWindows.forEach((window) => requireAgreement(building, window, "roofWindows"));
  const all = [...windows, ...roofWindows];
  return {
    ...building,
    glazings: windowTypes.map(({ id, uValue, shgc }) => ({ name: id, u: uValue, g: shgc })),
    windows: all.map(({ number, surface, type, width, height, head }) => ({
      name: number,
      surface,
      glazing: type,
      width: width / 1000,
      height: height / 1000,
      sill: head === undefined ? undefined : (head - height) / 1000,
    })),
    openings: all
      .filter(({ share }) => share > 0)
      .map(({ number, share }) => ({ on: number, openShare: share, when: AIRING })),
  };
}
