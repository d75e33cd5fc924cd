import { sum } from "../../formula";

/** A layer by its resistance and its τ = L²ρc/k in seconds, which is 0 if it has no mass. */
export interface Slab {
  readonly resistance: number;
  readonly tau: number;
}

type Matrix = readonly [A: number, B: number, C: number, D: number];

/** A root that decays by more than e⁻³⁶ in a step is lost in rounding. */
const FASTEST_DECAY = 36;

const times = ([a, b, c, d]: Matrix, [e, f, g, h]: Matrix): Matrix => [
  a * e + b * g,
  a * f + b * h,
  c * e + d * g,
  c * f + d * h,
];
const plus = (m: Matrix, n: Matrix): Matrix => [m[0] + n[0], m[1] + n[1], m[2] + n[2], m[3] + n[3]];

/** A layer's transmission matrix at s = −β, and its derivative in s. */
function layerAt({ resistance: R, tau }: Slab, beta: number): [Matrix, Matrix] {
  const w = Math.sqrt(beta * tau);
  const [cos, sinc] = [Math.cos(w), w === 0 ? 1 : Math.sin(w) / w];
  const bend = w < 1e-4 ? 1 / 3 : (sinc - cos) / w ** 2;
  const half = tau / 2;
  return [
    [cos, R * sinc, (-(w ** 2) * sinc) / R, cos],
    [half * sinc, half * R * bend, (half * (sinc + cos)) / R, half * sinc],
  ];
}

function wallAt(slabs: readonly Slab[], beta: number): [Matrix, Matrix] {
  return slabs
    .map((slab) => layerAt(slab, beta))
    .reduce(([m, dm], [n, dn]) => [times(m, n), plus(times(dm, n), times(m, dn))]);
}

function withTangent(angle: number, change: (tangent: number) => number): number {
  const turns = Math.round(angle / Math.PI) * Math.PI;
  return turns + Math.atan(change(Math.tan(angle - turns)));
}

/** The Prüfer angle across the wall. It passes n·π at B's nth root, so close roots are never missed. */
function phaseAt(slabs: readonly Slab[], beta: number): number {
  return slabs.reduce((angle, { resistance, tau }) => {
    const w = Math.sqrt(beta * tau);
    if (w === 0) return withTangent(angle, (tangent) => tangent + resistance);
    const within = withTangent(angle, (tangent) => (tangent * w) / resistance) + w;
    return withTangent(within, (tangent) => (tangent * resistance) / w);
  }, 0);
}

/** How many roots of B matter at this time step. */
export const countRoots = (slabs: readonly Slab[], step: number): number =>
  Math.floor(phaseAt(slabs, FASTEST_DECAY / step) / Math.PI);

function nthRoot(slabs: readonly Slab[], n: number, step: number): number {
  let [low, high] = [0, FASTEST_DECAY / step];
  for (let halving = 0; halving < 80; halving++) {
    const middle = (low + high) / 2;
    if (phaseAt(slabs, middle) < n * Math.PI) low = middle;
    else high = middle;
  }
  return high;
}

/** The series a, b, c and d, with flows positive out of the wall, from its response to a unit ramp. */
export function zTransfer(
  slabs: readonly Slab[],
  step: number,
): Record<"a" | "b" | "c" | "d", number[]> {
  const roots = Array.from({ length: countRoots(slabs, step) }, (_, i) =>
    nthRoot(slabs, i + 1, step),
  );
  const atRoots = roots.map((beta) => wallAt(slabs, beta));
  const [steady, slope] = wallAt(slabs, 0);
  const d = roots.reduce(
    (terms, beta) =>
      [...terms, 0].map((term, j) => term - Math.exp(-beta * step) * (terms[j - 1] ?? 0)),
    [1],
  );
  d.push(0);

  function numerator(of: (matrix: Matrix) => number, derivative: number): number[] {
    const offset = derivative / steady[1] - (of(steady) * slope[1]) / steady[1] ** 2;
    const residues = atRoots.map(([m, dm], n) => of(m) / (roots[n] ** 2 * dm[1]));
    const ramp = (j: number): number =>
      j <= 0
        ? 0
        : (of(steady) / steady[1]) * j +
          (offset + sum(residues, (r, n) => r * Math.exp(-roots[n] * j * step))) / step;
    const factors = d.map((_, j) => ramp(j + 1) - 2 * ramp(j) + ramp(j - 1));
    return d.map((_, j) => sum(factors.slice(0, j + 1), (factor, k) => factor * d[j - k]));
  }

  return {
    a: numerator((m) => -m[3], -slope[3]),
    b: numerator(() => 1, 0),
    c: numerator((m) => -m[0], -slope[0]),
    d,
  };
}
