// The cavities of a section on their true outline, and their conductivity by either method.
import { largest, refuse, smallest, sum } from "../../../formula";
import {
  AIR_CONDUCTIVITY,
  convectiveCoefficient,
  equivalentRectangle,
  nusselt,
  radiativeCoefficient,
  USUAL_DIFFERENCE,
  USUAL_EMISSIVITY,
  type Rectangle,
} from "../cavity-physics";
import {
  along,
  areaWithin,
  extentOf,
  leftOf,
  lengthOf,
  MM,
  moved,
  segmentsOf,
  type Point,
} from "./geometry";
import { radiates, SIDES, type Face } from "./mesh";
import {
  borderOf,
  isEmpty,
  isSolid,
  NEAR,
  regionAt,
  shapeOf,
  type Hollow,
  type Section,
  type Wall,
} from "./section";
import { directExchange, totalExchange } from "./view-factors";

/** A neck, a slit or an adiabatic side has an emissivity of 0. */
export interface Patch extends Wall {
  readonly emissivity: number;
}

export interface Cavity {
  readonly region: number;
  readonly kind: Hollow;
  /** m². */
  readonly area: number;
  readonly patches: readonly Patch[];
  /** Between the patches, under the radiosity method: see `totalExchange`. */
  readonly exchange?: Float64Array;
}

export interface CavityAir extends Rectangle {
  readonly conductivity: number;
  /** K, under the radiosity method. */
  readonly difference?: number;
}

const USUAL_PATCHES = 120;
const MOST_PATCHES = 800;
/** mm. */
const SHORTEST_PATCH = 0.5;
const INSIDE_TO_OUTSIDE: Point = [0, 1];

function patchesOf({ regions }: Section, border: readonly Wall[]): Patch[] {
  const longest = Math.max(SHORTEST_PATCH, sum(border, lengthOf) / USUAL_PATCHES);
  return border.flatMap((wall) => {
    // Looks past the hairline gap that rounded coordinates leave along a sloping edge.
    const right = isEmpty(regions[wall.right])
      ? regionAt(regions, moved(along(wall, 0.5), leftOf(wall), -NEAR))
      : wall.right;
    const emissivity = isSolid(regions[right]) ? regions[right].emissivity : 0;
    const parts = Math.ceil(lengthOf(wall) / longest);
    const ends = Array.from({ length: parts + 1 }, (_, end) => along(wall, end / parts));
    return segmentsOf(ends).map((piece) => ({ ...piece, left: wall.left, right, emissivity }));
  });
}

export function cavitiesOf(section: Section, walls: readonly Wall[]): Cavity[] {
  return section.regions.flatMap((each, region): Cavity | [] => {
    const { material: kind } = each;
    const border = borderOf(walls, (other) => other === region);
    if (typeof kind === "number" || kind === "void" || border.length === 0) return [];
    const patches = patchesOf(section, border);
    const cavity = { region, kind, patches, area: areaWithin(border) * MM ** 2 };
    if (!radiates(section, region)) return cavity;
    if (patches.length > MOST_PATCHES) {
      refuse(
        {
          en: `the cavity has ${patches.length} radiating faces; simplify it to at most ${MOST_PATCHES}`,
          es: `la cavidad tiene ${patches.length} caras radiantes; simplifíquela hasta un máximo de ${MOST_PATCHES}`,
        },
        shapeOf(each),
      );
    }
    const emissivities = patches.map(({ emissivity }) => emissivity);
    return { ...cavity, exchange: totalExchange(directExchange(patches), emissivities) };
  });
}

function rectangleAlong({ area, patches }: Cavity, [x, y]: Point): Rectangle {
  const corners = patches.map(({ from }) => from);
  const [d, b] = [extentOf(corners, [x, y]), extentOf(corners, [-y, x])].map(
    ([low, high]) => high - low,
  );
  return equivalentRectangle(area, { d, b });
}

/** Of the solid walls that look towards one end of the y axis, by their width across it. */
function meanEmissivity({ patches }: Cavity, sense: number): number | undefined {
  const solid = patches.filter(({ emissivity }) => emissivity > 0);
  const width = ({ from, to }: Patch): number => Math.max(0, sense * (to[0] - from[0]));
  const mean = sum(solid, (patch) => width(patch) * patch.emissivity) / sum(solid, width);
  return Math.abs(mean - USUAL_EMISSIVITY) > 1e-9 ? mean : undefined;
}

/** 6.4.3: one conductivity stands for convection and radiation. */
export function equivalentAir(cavity: Cavity): CavityAir {
  const rectangle = rectangleAlong(cavity, INSIDE_TO_OUTSIDE);
  const walls = { emissivity1: meanEmissivity(cavity, 1), emissivity2: meanEmissivity(cavity, -1) };
  const convective = cavity.kind === "vacuum" ? 0 : convectiveCoefficient(rectangle);
  const closed = rectangle.d * (convective + radiativeCoefficient(rectangle, walls));
  return { ...rectangle, conductivity: cavity.kind === "slightly" ? 2 * closed : closed };
}

/** 6.4.2.3.2: the air alone, from the temperatures of its faces once there are any. */
export function convectingAir(
  cavity: Cavity,
  faces: readonly Face[] = [],
  temperatures: readonly number[] = [],
): CavityAir {
  // By Gauss's theorem, the mean gradient is the sum of T·n around the cavity.
  const [x, y] = [0, 1].map((axis) =>
    sum(faces, ({ side, length }, index) => temperatures[index] * length * SIDES[side][axis]),
  );
  const steepness = Math.hypot(x, y);
  const rectangle = rectangleAlong(
    cavity,
    steepness > 1e-6 ? [x / steepness, y / steepness] : INSIDE_TO_OUTSIDE,
  );
  const difference =
    faces.length > 0 ? largest(temperatures) - smallest(temperatures) : USUAL_DIFFERENCE;
  const conductivity =
    cavity.kind === "cavity" ? AIR_CONDUCTIVITY * nusselt(rectangle, difference) : 0;
  return { ...rectangle, difference, conductivity };
}
