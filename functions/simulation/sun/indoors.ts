import { sum } from "../../formula";
import type { Settings } from "../building/building";
import type { Face } from "../fabric/face";
import type { Passage } from "../fabric/glazing";
import type { Zone } from "../zone";

/** A face that light in a zone falls on. Glass also has a far face, and lets some through. */
export interface Lit {
  readonly face: Face;
  readonly glass?: { readonly passage: Passage; readonly far: Face };
}

/** The shares of the beam in the Spanish acceptance conditions (IDAE, 2009, "Radiación solar interior"). */
const FURNISHED = { floor: 0.3, furniture: 0.3, ceiling: 0.07, walls: 0.33, lostThroughGlass: 0.9 };

const looksUp = ({ face, glass }: Lit): boolean => !glass && face.options.tilt < 60;
const looksDown = ({ face }: Lit): boolean => face.options.tilt > 120;
const areaOf = (lits: readonly Lit[]): number => sum(lits, ({ face }) => face.area);

/** W/m² that fall on each face, to be absorbed or let through, for 1 W of beam and of diffuse light. */
interface Spread {
  readonly beam: number[];
  readonly diffuse: number[];
  /** What goes straight to the air, by way of furniture. */
  readonly airBeam: number;
  readonly airDiffuse: number;
}

/** The beam lands on the floor. What that reflects, and diffuse light, spreads by area × absorptance. */
function byAbsorptance(lits: readonly Lit[]): Spread {
  const taken = ({ face, glass }: Lit): number =>
    glass
      ? glass.passage.transmitted + glass.passage.outer + glass.passage.inner
      : face.absorptance;
  const total = sum(lits, (lit) => lit.face.area * taken(lit));
  if (total === 0)
    return { beam: lits.map(() => 0), diffuse: lits.map(() => 0), airBeam: 1, airDiffuse: 1 };
  const floors = lits.filter(looksUp);
  const floorArea = areaOf(floors);
  const reflected = 1 - sum(floors, (lit) => (lit.face.area * taken(lit)) / floorArea);
  const diffuse = lits.map((lit) => taken(lit) / total);
  const beam = lits.map(
    (lit, i) => (looksUp(lit) ? taken(lit) / floorArea : 0) + reflected * diffuse[i],
  );
  return { beam, diffuse, airBeam: 0, airDiffuse: 0 };
}

function byFixedShares(lits: readonly Lit[]): Spread {
  const groupOf = (lit: Lit): "floor" | "ceiling" | "walls" =>
    looksUp(lit) ? "floor" : looksDown(lit) ? "ceiling" : "walls";
  const areas = { floor: 0, ceiling: 0, walls: 0 };
  lits.forEach((lit) => (areas[groupOf(lit)] += lit.face.area));
  const total = areaOf(lits);
  const beam = lits.map((lit) => FURNISHED[groupOf(lit)] / areas[groupOf(lit)]);
  return {
    beam,
    diffuse: lits.map((lit) => (looksUp(lit) ? 0.5 : 1) / total),
    // The share of a floor or ceiling that the zone lacks goes to the furniture too.
    airBeam: 1 - sum(lits, ({ face }, i) => face.area * beam[i]),
    airDiffuse: areas.floor / 2 / total,
  };
}

/** Where the light that enters a zone ends up. */
export class IndoorLight {
  /** W that have entered and are yet to be spread. */
  beam = NaN;
  diffuse = NaN;
  private readonly spread: Spread;
  /** Of what falls on each face: the shares for that face, for the far face, and let through. */
  private readonly fates: Float64Array;

  constructor(
    readonly zone: Zone,
    private readonly lits: readonly Lit[],
    model: Settings["sunIndoors"],
  ) {
    this.beam = this.diffuse = 0;
    this.spread = model === "furnished" ? byFixedShares(lits) : byAbsorptance(lits);
    const fates = lits.flatMap(({ glass }) => {
      if (!glass) return [1, 0, 0];
      if (model === "furnished")
        return [1 - FURNISHED.lostThroughGlass, 0, FURNISHED.lostThroughGlass];
      const { inner, outer, transmitted } = glass.passage;
      return [inner, outer, transmitted].map((part) => part / (inner + outer + transmitted) || 0);
    });
    this.fates = Float64Array.from(fates);
  }

  /** Spreads what has entered. Light through an inner window enters the zone beyond. */
  settle(lightIn: (zone: Zone) => IndoorLight): void {
    const { beam, diffuse, lits, spread, fates, zone } = this;
    if (beam + diffuse === 0) return;
    this.beam = this.diffuse = 0;
    const toAir = beam * spread.airBeam + diffuse * spread.airDiffuse;
    let kept = toAir;
    for (let i = 0; i < lits.length; i++) {
      const { face, glass } = lits[i];
      const falling = beam * spread.beam[i] + diffuse * spread.diffuse[i];
      const { area } = face;
      face.source += falling * fates[3 * i];
      kept += falling * fates[3 * i] * area;
      if (glass === undefined) continue;
      glass.far.source += falling * fates[3 * i + 1];
      if (glass.far.zone === undefined) continue;
      glass.far.zone.sun += falling * fates[3 * i + 1] * area;
      lightIn(glass.far.zone).diffuse += falling * fates[3 * i + 2] * area;
    }
    zone.airGain += toAir;
    zone.sun += kept;
  }
}
