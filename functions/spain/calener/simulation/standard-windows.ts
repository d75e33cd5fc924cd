import type { Building, RowOf } from "../../../simulation";
import type { PlacedWindow } from "../../../simulation/building/geometry";
import { KINDS, namesOf } from "../../../simulation/building/names";
import { ANGLES, blindU, glassOptics } from "../glazing";
import { isDoor, type Opening, type Project, type Survey } from "./project";
import { atNight, inSummer, type SeriesBook } from "./year";

/** Condiciones de aceptación, Tablas 4.4 and 4.5. */
const BLIND_FACTOR = 0.7;
const SOLID_DOORS = { wood: 2.2, metal: 5.7 };
const DOOR_ABSORPTANCE = 0.7;
/** The engine's windows keep some glass, which in a solid door is opaque. */
const WHOLE_FRAME = 0.99;
/** W/m²K. No double glazing conducts more, and no single pane less. */
const LEAST_SINGLE_U = 4.5;

export const windowsInOrder = ({ geometry }: Survey): PlacedWindow[] =>
  geometry.surfaces.flatMap(({ windows }) => windows).sort((a, b) => a.source.row - b.source.row);

/** The U of each window's glass and of the whole, unless its glazing is given by panes. */
export function windowUs(
  { checked }: Survey,
  openings: readonly Opening[] = [],
): ({ glass: number; whole: number } | undefined)[] {
  const glazings = namesOf(KINDS.glazing, checked.glazings);
  return checked.windows.map((window, i) => {
    const kind = openings[i]?.kind;
    if (kind === "wood" || kind === "metal")
      return { glass: SOLID_DOORS[kind], whole: SOLID_DOORS[kind] };
    const glass = glazings.get(window, "glazing").u;
    const { frameShare, frameU = 0 } = window;
    return glass === undefined
      ? undefined
      : { glass, whole: glass + frameShare * (frameU - glass) };
  });
}

function opticsOf({ name, u, g }: RowOf<"glazings">): RowOf<"optics">[] {
  if (u === undefined || g === undefined) return [];
  const glass = u > LEAST_SINGLE_U ? "single" : "other";
  return [...ANGLES, undefined].map((angle) => {
    const at = { g, glass, angle: angle ?? "diffuse" } as const;
    return {
      glazing: name,
      angle,
      transmittance: glassOptics({ ...at, property: "tau" }),
      absorptance: glassOptics({ ...at, property: "alpha" }),
    };
  });
}

/** The windows with the method's optics, doors, seasonal factors and, in dwellings, blinds. */
export function standardWindows(
  { building, spaces, openings = [] }: Project,
  surveyed: Survey,
  book: SeriesBook,
): Pick<Building, "windows" | "glazings" | "optics"> {
  const us = windowUs(surveyed, openings);
  const placed = windowsInOrder(surveyed);

  const windows = (building.windows ?? []).map((row, i): RowOf<"windows"> => {
    const opening = openings[i] ?? {};
    const { kind, winterShade = 1, summerShade = 1, winterU = 1, summerU = 1 } = opening;
    if (kind === "wood" || kind === "metal") {
      const frame = { frameShare: WHOLE_FRAME, frameU: SOLID_DOORS[kind] };
      return {
        ...row,
        ...frame,
        glazing: `LIDER ${kind}`,
        frameAbsorptance: row.frameAbsorptance ?? DOOR_ABSORPTANCE,
      };
    }
    const { host, source } = placed[i];
    const { frameShare, shadeFactor, addedResistance } = source;
    const hasBlind =
      spaces[host.zone.row - 1].profile === "residential" &&
      !host.otherZone &&
      !isDoor(opening, frameShare);
    let window = row;

    if (typeof shadeFactor === "number" && (hasBlind || winterShade !== 1 || summerShade !== 1)) {
      const name = book.name(
        ["shade", shadeFactor, winterShade, summerShade, hasBlind],
        () => (hour) => {
          const blind = hasBlind && !atNight(hour) ? BLIND_FACTOR : 1;
          return shadeFactor * (inSummer(hour) ? summerShade * blind : winterShade);
        },
      );
      window = { ...window, shadeFactor: name };
    }

    const u = us[i];
    if (u && typeof addedResistance === "number" && (hasBlind || winterU !== 1 || summerU !== 1)) {
      // The engine adds resistance to the glass alone, so the glass takes the whole window's saving.
      const [summer, winter, night] = [
        u.whole * summerU,
        u.whole * winterU,
        hasBlind ? blindU({ u: u.whole * winterU }) : u.whole * winterU,
      ].map((target) => {
        const glass = Math.max(0.1, u.glass - (u.whole - target) / (1 - frameShare));
        return addedResistance + Math.max(0, 1 / glass - 1 / u.glass);
      });
      const name = book.name(
        ["resistance", summer, winter, night],
        () => (hour) => (inSummer(hour) ? summer : atNight(hour) ? night : winter),
      );
      window = { ...window, addedResistance: name };
    }
    return window;
  });

  const doors = Object.entries(SOLID_DOORS).map(([kind, u]) => ({
    name: `LIDER ${kind}`,
    u,
    g: 0,
  }));
  const glazings = [...(building.glazings ?? []), ...doors];
  return { windows, glazings, optics: glazings.flatMap(opticsOf) };
}
