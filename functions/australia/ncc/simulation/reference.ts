import { bandUpTo, fold, sum } from "../../../formula";
import type { Building, RowOf } from "../../../simulation";
import type { PlacedWindow } from "../../../simulation/building/geometry";
import { groupOf } from "../arguments";
import { floorRMin, roofRMin } from "../roofs-and-floors";
import { AIR_SPACES, ROOF_LIGHTS } from "../tables/fabric";
import { referenceGlazing, wallRMin } from "../wall-glazing";
import { envelopeOf, groundResistance, type EnvelopePart } from "./envelope";
import { rounded, withResistance } from "./reference-layers";
import type { Plan } from "./spaces";

/** What the Deemed-to-Satisfy rules ask of one surface and its glazing. */
export interface ReferenceElement {
  readonly part: EnvelopePart;
  readonly totalR: number;
  /** The part of `totalR` that lies in the films and the ground. */
  readonly beyondLayers: number;
  readonly absorptance?: number;
  readonly glazing?: { readonly u: number; readonly g: number; readonly scale: number };
}

const OUTER_FILM = AIR_SPACES["film-outdoor"][1];
const WALL_FILM = AIR_SPACES["film-wall"][3];
const [, FILM_UP, FILM_DOWN] = AIR_SPACES["film-flat"];
const ABSORPTANCE = { wall: 0.6, roof: 0.45 };

const glazedArea = ({ surface }: EnvelopePart): number => sum(surface.windows, ({ area }) => area);

const filmsOf = ({ surface }: EnvelopePart, inner: number): number =>
  inner +
  ({ zone: inner, temperature: inner, ground: 0 }[surface.source.outside as string] ?? OUTER_FILM);

function wallOf(part: EnvelopePart, all: readonly EnvelopePart[], zone: number): ReferenceElement {
  const aspect = part.kind as Exclude<EnvelopePart["kind"], "roof" | "floor">;
  const alike = all.filter(
    ({ kind, space }) => kind === aspect && groupOf(space.class) === groupOf(part.space.class),
  );
  const whole = sum(alike, ({ surface }) => surface.grossArea * surface.zone.count);
  const glazingShare = Math.min(
    1,
    sum(alike, (each) => glazedArea(each) * each.surface.zone.count) / whole,
  );
  const building = { class: part.space.class, zone };
  const [u, g] =
    glazedArea(part) > 0 ? referenceGlazing({ ...building, aspect, glazingShare }) : [];
  return {
    part,
    totalR: wallRMin({ ...building, wallShare: 1 - glazingShare }),
    beyondLayers: filmsOf(part, WALL_FILM),
    absorptance: aspect === "internal" ? undefined : ABSORPTANCE.wall,
    glazing: u ? { u: rounded(u), g: rounded(g), scale: 1 } : undefined,
  };
}

/** Roof lights have no shaft, and are cut down to the 5 % of the floor that the code allows. */
function roofOf(part: EnvelopePart, all: readonly EnvelopePart[], zone: number): ReferenceElement {
  const { shareUpTo, shgc, u } = ROOF_LIGHTS;
  const roofs = all.filter(({ kind, space }) => kind === "roof" && space === part.space);
  const share = sum(roofs, glazedArea) / part.space.area;
  const band = bandUpTo(shareUpTo, share);
  const lights = { u, g: shgc[0][band === 0 ? 0 : 1], scale: band < 0 ? shareUpTo[1] / share : 1 };
  return {
    part,
    totalR: roofRMin({ zone }),
    beyondLayers: filmsOf(part, zone < 7 ? FILM_DOWN : FILM_UP),
    absorptance:
      zone < 8 && part.surface.source.outside === "outdoors" ? ABSORPTANCE.roof : undefined,
    glazing: glazedArea(part) > 0 ? lights : undefined,
  };
}

function floorOf(part: EnvelopePart, plan: Plan, zone: number): ReferenceElement {
  const ground =
    part.surface.source.outside === "ground" ? groundResistance(part.surface, plan) : 0;
  return {
    part,
    totalR: floorRMin({ zone }),
    beyondLayers: ground + filmsOf(part, zone <= 3 ? FILM_UP : FILM_DOWN),
  };
}

export function referenceElements(plan: Plan, zone: number): ReferenceElement[] {
  return envelopeOf(plan).map((part, _, all) => {
    if (part.kind === "floor") return floorOf(part, plan, zone);
    return part.kind === "roof" ? roofOf(part, all, zone) : wallOf(part, all, zone);
  });
}

/** Adds rows to a table of the building, each under a name of its own and only once. */
function adderTo<Row extends { readonly name: string }>(
  rows: Row[],
): (kind: string, row: Omit<Row, "name">, key: string) => string {
  const names = new Map<string, string>();
  return (kind, row, key) => {
    const known = names.get(key);
    if (known) return known;
    let number = 1;
    while (rows.some(({ name }) => fold(name) === `reference ${kind} ${number}`)) number++;
    const name = `Reference ${kind} ${number}`;
    names.set(key, name);
    rows.push({ ...row, name } as Row);
    return name;
  };
}

function referenceWindow(
  given: RowOf<"windows">,
  placed: PlacedWindow,
  glazing: string,
  scale: number,
): RowOf<"windows"> {
  const { name, surface, width, height, area, left, sill } = given;
  const size = scale < 1 ? { area: placed.area * scale } : { width, height, area, left, sill };
  return { name, surface, glazing, ...size };
}

/** The same form with every envelope element at its limit, and unshaded. The user's rows stay first. */
export function referenceFabric(
  proposed: Building,
  elements: readonly ReferenceElement[],
): Building {
  const [surfaces, windows] = [[...(proposed.surfaces ?? [])], [...(proposed.windows ?? [])]];
  const [constructions, glazings] = [
    [...(proposed.constructions ?? [])],
    [...(proposed.glazings ?? [])],
  ];
  const layers = [...(proposed.layers ?? [])];
  const [addConstruction, addGlazing] = [adderTo(constructions), adderTo(glazings)];
  const unshaded = new Set<string>();

  for (const { part, totalR, beyondLayers, absorptance, glazing } of elements) {
    const { source } = part.surface;
    const isItsOwn = (name: string): boolean => fold(name) === fold(source.construction);
    const own = constructions.find(({ name }) => isItsOwn(name));
    const wanted = totalR - beyondLayers;
    const construction = addConstruction(
      part.kind === "roof" || part.kind === "floor" ? part.kind : "wall",
      { ...own, outerAbsorptance: absorptance ?? own?.outerAbsorptance },
      [fold(source.construction), wanted, absorptance].join(),
    );
    if (!layers.some((layer) => layer.construction === construction)) {
      const given = layers.filter((layer) => isItsOwn(layer.construction));
      const changed = withResistance(given, wanted, part.kind === "floor");
      layers.push(...changed.map((layer) => ({ ...layer, construction })));
    }
    surfaces[source.row - 1] = { ...surfaces[source.row - 1], construction };
    unshaded.add(fold(source.name));
    if (!glazing) continue;

    const { u, g, scale } = glazing;
    const glass = addGlazing("glass", { u, g }, `${u} ${g}`);
    for (const placed of part.surface.windows) {
      const index = placed.source.row - 1;
      windows[index] = referenceWindow(windows[index], placed, glass, scale);
      unshaded.add(fold(placed.source.name));
    }
  }
  const shades = proposed.shades?.filter(({ on }) => !unshaded.has(fold(on)));
  return { ...proposed, constructions, layers, glazings, surfaces, windows, shades };
}
