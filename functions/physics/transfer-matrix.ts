// The heat transfer matrices of ISO 13786, which relate temperature and flow on a layer's two faces.

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** Z11, Z12, Z21, Z22. */
export type TransferMatrix = readonly [Complex, Complex, Complex, Complex];

const real = (re: number): Complex => ({ re, im: 0 });
const plus = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

export const modulus = ({ re, im }: Complex): number => Math.hypot(re, im);

export const masslessMatrix = (resistance: number): TransferMatrix => [
  real(1),
  real(-resistance),
  real(0),
  real(1),
];

/** `depths` is the layer's thickness in penetration depths, ξ. */
export function massiveMatrix(resistance: number, depths: number): TransferMatrix {
  const [cos, sin] = [Math.cos(depths), Math.sin(depths)];
  const cosh = { re: Math.cosh(depths) * cos, im: Math.sinh(depths) * sin };
  const sinh = { re: Math.sinh(depths) * cos, im: Math.cosh(depths) * sin };
  const admittance = depths / resistance; // λ/δ
  return [
    cosh,
    times(sinh, { re: -0.5 / admittance, im: 0.5 / admittance }),
    times(sinh, { re: -admittance, im: -admittance }),
    cosh,
  ];
}

/** The matrix of layers given from inside to outside. */
export function inSeries(matrices: readonly TransferMatrix[]): TransferMatrix {
  return matrices.reduce(([a, b, c, d], [p, q, r, s]) => [
    plus(times(p, a), times(q, c)),
    plus(times(p, b), times(q, d)),
    plus(times(r, a), times(s, c)),
    plus(times(r, b), times(s, d)),
  ]);
}
