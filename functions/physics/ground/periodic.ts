// Annex F. Hpi answers to the yearly swing indoors and Hpe to that outdoors; both are in W/K.
import { silent, smallest, type Step } from "../../formula";
import { USUAL_AIR_CHANGES, type UnheatedBasement } from "./basement";
import type { Plan } from "./dimensions";
import { reachOf, type EdgeInsulation } from "./edge";
import type { Soil } from "./soil";

/** df, or dg under a suspended floor, in m. */
interface Thickness {
  readonly floorThickness: number;
}

/** W/m²K into the ground through an equivalent thickness. */
const admittance = (thickness: number, { conductivity, penetration }: Soil): number =>
  (conductivity / thickness) * Math.sqrt(2 / ((1 + penetration / thickness) ** 2 + 1));

/** W/K for each metre of an edge of that equivalent thickness. */
const alongEdge = (thickness: number, { conductivity, penetration }: Soil): number =>
  0.37 * conductivity * Math.log1p(penetration / thickness);

export function slabHpi(
  { area, floorThickness }: Pick<Plan, "area"> & Thickness,
  soil: Soil,
  step: Step = silent,
): number {
  const hpi = area * admittance(floorThickness, soil);
  return step("Hpi = A·(λ/df)·√(2/((1 + δ/df)² + 1))", hpi, "W/K", {
    misprint: {
      printed: "Hpi = A·(λ/df)·2/√((1 + δ/δf)² + 1)",
      value: Math.SQRT2 * hpi,
      reason: {
        en: "Hpi must tend to A·λ/df as δ tends to 0, as it does in F.7.1",
        es: "Hpi debe tender a A·λ/df cuando δ tiende a 0, como en F.7.1",
      },
    },
  });
}

const LOST_PRIME = {
  printed: "df + d",
  reason: {
    en: "the added thickness is d′, as for horizontal insulation",
    es: "el espesor adicional es d′, como en el aislamiento horizontal",
  },
};

/** With several strips of edge insulation, the lowest result counts. */
export function slabHpe(
  slab: Pick<Plan, "perimeter"> & Thickness & { readonly edges?: readonly EdgeInsulation[] },
  soil: Soil,
  step: Step = silent,
): number {
  const { perimeter, floorThickness, edges = [] } = slab;
  const bare = perimeter * alongEdge(floorThickness, soil);
  if (edges.length === 0) return step("Hpe = 0.37·P·λ·ln(δ/df + 1)", bare, "W/K");

  const each = edges.map((edge) => {
    const [D, reach] = reachOf(edge);
    const where = { D: edge.width, "d′": edge.addedThickness };
    const beyond = step(`k = exp(−${D}/δ)`, Math.exp(-reach / soil.penetration), "", { where });
    const covered = perimeter * alongEdge(floorThickness + edge.addedThickness, soil);
    return step(
      "Hpe = 0.37·P·λ·((1 − k)·ln(δ/(df + d′) + 1) + k·ln(δ/df + 1))",
      (1 - beyond) * covered + beyond * bare,
      "W/K",
      { where, misprint: edge.position === "vertical" ? LOST_PRIME : undefined },
    );
  });
  return each.length === 1 ? each[0] : step("Hpe = min(Hpe,i)", smallest(each), "W/K");
}

/** Uf and Ux, in W/m²K. */
interface OverVoid {
  readonly area: number;
  readonly deckU: number;
  readonly sideU: number;
}

export function suspendedHpi(floor: OverVoid, soil: Soil, step: Step = silent): number {
  const { area, deckU, sideU } = floor;
  const resistance = 1 / deckU + 1 / (soil.conductivity / soil.penetration + sideU);
  return step("Hpi = A/(1/Uf + 1/(λ/δ + Ux))", area / resistance, "W/K", {
    misprint: {
      printed: "Hpi = A·(1/Uf + 1/(λ/δ + Ux))",
      value: area * resistance,
      reason: {
        en: "the bracket is a resistance, so it divides, as in F.8.1",
        es: "el paréntesis es una resistencia, así que divide, como en F.8.1",
      },
    },
  });
}

export function suspendedHpe(
  floor: OverVoid & Plan & Thickness,
  soil: Soil,
  step: Step = silent,
): number {
  const { area, perimeter, deckU, sideU, floorThickness } = floor;
  const { conductivity, penetration } = soil;
  const above = deckU * (perimeter * alongEdge(floorThickness, soil) + sideU * area);
  return step(
    "Hpe = Uf·(0.37·P·λ·ln(δ/dg + 1) + Ux·A)/(λ/δ + Ux + Uf)",
    above / (conductivity / penetration + sideU + deckU),
    "W/K",
    {
      misprint: {
        printed: "Hpe = Uf·(0.37·P·λ·ln(δ/dg + 1) + Ux·A)/(λ/(δ + Ux + Uf))",
        value: above / (conductivity / (penetration + sideU + deckU)),
        reason: {
          en: "a length cannot be added to a U; compare F.8.2",
          es: "una longitud no puede sumarse a una U; compárese con F.8.2",
        },
      },
    },
  );
}

export interface PeriodicBasement extends Pick<Plan, "perimeter">, Thickness {
  readonly depth: number;
  /** dw, m. */
  readonly wallEquivalent: number;
}

/** A heated basement's coefficient, and the parts of it that are its floor's and its walls'. */
export interface Shared {
  readonly floor: number;
  readonly walls: number;
  readonly total: number;
}

export function basementHpi(
  basement: PeriodicBasement & Plan,
  soil: Soil,
  step: Step = silent,
): Shared {
  const { area, perimeter, depth, floorThickness, wallEquivalent } = basement;
  const floor = step(
    "Hpi,f = A·(λ/df)·√(2/((1 + δ/df)² + 1))",
    area * admittance(floorThickness, soil),
    "W/K",
  );
  const walls = step(
    "Hpi,w = z·P·(λ/dw)·√(2/((1 + δ/dw)² + 1))",
    depth * perimeter * admittance(wallEquivalent, soil),
    "W/K",
  );
  return { floor, walls, total: step("Hpi = Hpi,f + Hpi,w", floor + walls, "W/K") };
}

export function basementHpe(basement: PeriodicBasement, soil: Soil, step: Step = silent): Shared {
  const { perimeter, depth, floorThickness, wallEquivalent } = basement;
  const below = step("k = exp(−z/δ)", Math.exp(-depth / soil.penetration));
  const floor = step(
    "Hpe,f = 0.37·P·λ·k·ln(δ/df + 1)",
    perimeter * below * alongEdge(floorThickness, soil),
    "W/K",
  );
  const walls = step(
    "Hpe,w = 0.37·P·λ·2·(1 − k)·ln(δ/dw + 1)",
    perimeter * 2 * (1 - below) * alongEdge(wallEquivalent, soil),
    "W/K",
  );
  return { floor, walls, total: step("Hpe = Hpe,f + Hpe,w", floor + walls, "W/K") };
}

/** W/K from an unheated basement into the soil, and straight to outside. */
function pathsFrom(
  basement: UnheatedBasement,
  soil: Soil,
  step: Step,
): { intoSoil: number; direct: number } {
  const { area, perimeter, depth, height, upperWallU, volume } = basement;
  const { airChanges = USUAL_AIR_CHANGES } = basement;
  return {
    intoSoil: step(
      "S = (A + z·P)·λ/δ",
      ((area + depth * perimeter) * soil.conductivity) / soil.penetration,
      "W/K",
    ),
    direct: step(
      "X = h·P·Uw + 0.33·n·V",
      height * perimeter * upperWallU + 0.33 * airChanges * volume,
      "W/K",
      { where: { n: airChanges } },
    ),
  };
}

export function unheatedHpi(basement: UnheatedBasement, soil: Soil, step: Step = silent): number {
  const { intoSoil, direct } = pathsFrom(basement, soil, step);
  return step(
    "Hpi = 1/(1/(A·Uf) + 1/(S + X))",
    1 / (1 / (basement.area * basement.deckU) + 1 / (intoSoil + direct)),
    "W/K",
  );
}

export function unheatedHpe(
  basement: UnheatedBasement & Thickness,
  soil: Soil,
  step: Step = silent,
): number {
  const { area, perimeter, depth, deckU, floorThickness } = basement;
  const { intoSoil, direct } = pathsFrom(basement, soil, step);
  const edge =
    perimeter * (2 - Math.exp(-depth / soil.penetration)) * alongEdge(floorThickness, soil);
  return step(
    "Hpe = A·Uf·(0.37·P·λ·(2 − exp(−z/δ))·ln(δ/df + 1) + X)/(S + X + A·Uf)",
    (area * deckU * (edge + direct)) / (intoSoil + direct + area * deckU),
    "W/K",
  );
}
