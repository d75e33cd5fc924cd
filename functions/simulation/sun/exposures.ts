import type { Checked, CheckedBuilding } from "../building/building";
import {
  isWindow,
  type Geometry,
  type PlacedSurface,
  type PlacedWindow,
  type Rectangle,
} from "../building/geometry";
import { groupBy, refuseAt, type Placed } from "../building/names";
import { Exposure, skylineOf, type Shading } from "./exposure";
import { MOST_PLATES, type Plate } from "./shadows";

type Part = PlacedSurface | PlacedWindow;

function refuseUnsized(item: Placed, column: string, { source }: Part): never {
  refuseAt(item, column, {
    en: `shading needs the width and height of "${source.name}"`,
    es: `la sombra necesita el ancho y el alto de "${source.name}"`,
    pt: `o sombreamento precisa da largura e da altura de "${source.name}"`,
  });
}

function plateOf({ kind, depth, gap, before, after }: Checked<"shades">, edges: Rectangle): Plate {
  if (kind === "overhang") {
    return {
      x0: edges.left - before,
      x1: edges.right + after,
      y0: edges.top + gap,
      y1: edges.top + gap,
      depth,
    };
  }
  const x = kind === "left-fin" ? edges.left - gap : edges.right + gap;
  return { x0: x, x1: x, y0: edges.bottom - before, y1: edges.top + after, depth };
}

/** The sun on every outdoor surface and window. Those that see the same share one computation. */
export class Exposures {
  readonly all: Exposure[] = [];
  private readonly byLook = new Map<string, Exposure>();
  private readonly platesOn: (part: Part) => Plate[];
  private readonly obstaclesOf: (surface: PlacedSurface | undefined) => Checked<"obstacles">[];

  constructor(building: CheckedBuilding, { parts, surfaceNames }: Geometry) {
    const shades = building.shades.map((shade) => {
      const part = parts.get(shade, "on");
      const plate = plateOf(shade, part.outline ?? refuseUnsized(shade, "on", part));
      return { shade, plate, owner: isWindow(part) && part.hasPosition ? part.host : part };
    });
    const shadesOn = groupBy(shades, ({ owner }) => owner);
    for (const { shade, owner } of shades) {
      const host = isWindow(owner) ? shadesOn(owner.host).length : 0;
      if (shadesOn(owner).length + host <= MOST_PLATES) continue;
      refuseAt(shade, "on", {
        en: `has more than ${MOST_PLATES} shades; split the surface`,
        es: `tiene más de ${MOST_PLATES} sombras; divida la superficie`,
        pt: `tem mais de ${MOST_PLATES} sombreamentos; divida a superfície`,
      });
    }
    this.platesOn = (part) => shadesOn(part).map(({ plate }) => plate);
    this.obstaclesOf = groupBy(building.obstacles, (obstacle) =>
      obstacle.surface === undefined ? undefined : surfaceNames.get(obstacle, "surface"),
    );
  }

  ofSurface(surface: PlacedSurface): Exposure {
    const { outline, windows } = surface;
    const plates = this.platesOn(surface);
    const holes = windows.flatMap((window) =>
      window.hasPosition && window.outline ? window.outline : [],
    );
    return this.of(
      surface,
      outline && plates.length > 0 ? { outline, holes, reveal: 0, plates } : undefined,
    );
  }

  ofWindow(window: PlacedWindow): Exposure {
    const { host, source, outline } = window;
    const plates = [...this.platesOn(host), ...this.platesOn(window)];
    if (plates.length === 0 && source.reveal === 0) return this.of(host);
    if (!outline) refuseUnsized(source, "width", window);
    return this.of(host, { outline, holes: [], reveal: source.reveal, plates });
  }

  private of(surface: PlacedSurface, shading?: Shading): Exposure {
    const { tilt, azimuth } = surface;
    const own = this.obstaclesOf(surface);
    const look = JSON.stringify([
      tilt,
      azimuth,
      shading,
      own.map(({ from, to, altitude }) => [from, to, altitude]),
    ]);
    const known = this.byLook.get(look);
    if (known) return known;
    const obstacles = [...this.obstaclesOf(undefined), ...own];
    const exposure = new Exposure(
      tilt,
      azimuth,
      shading,
      obstacles.length > 0 ? skylineOf(obstacles) : undefined,
    );
    this.byLook.set(look, exposure);
    this.all.push(exposure);
    return exposure;
  }
}
