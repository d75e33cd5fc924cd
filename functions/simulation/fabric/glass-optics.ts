/** What a pane transmits, and reflects on its outer and inner side, at one angle. */
export interface PaneOptics {
  readonly transmitted: number;
  readonly outerReflected: number;
  readonly innerReflected: number;
}

/** The 3 mm clear glass of ASHRAE 140, whose curves serve for coated and unspecified glass. */
export const CLEAR_PANE: PaneOptics = {
  transmitted: 0.834,
  outerReflected: 0.075,
  innerReflected: 0.075,
};

/** An uncoated pane at any incidence, by Fresnel's equations, from its values at normal incidence. */
function uncoated({ transmitted: t0, outerReflected: r0 }: PaneOptics, cosine: number): PaneOptics {
  const b = t0 ** 2 - r0 ** 2 + 2 * r0 + 1;
  const single = (b - Math.sqrt(b ** 2 - 4 * (2 - r0) * r0)) / (2 * (2 - r0));
  const index = (1 + Math.sqrt(single)) / (1 - Math.sqrt(single));
  const depth = Math.max(0, Math.log((single * t0) / (r0 - single)));
  const refracted = Math.sqrt(1 - (1 - cosine ** 2) / index ** 2);
  const passes = Math.exp(-depth / refracted);
  let [transmitted, reflected] = [0, 0];
  for (const [near, far] of [
    [index * cosine, refracted],
    [index * refracted, cosine],
  ]) {
    const r = ((near - far) / (near + far)) ** 2;
    const through = r >= 1 ? 0 : ((1 - r) ** 2 * passes) / (1 - (r * passes) ** 2);
    transmitted += through / 2;
    reflected += (r * (1 + through * passes)) / 2;
  }
  return { transmitted, outerReflected: reflected, innerReflected: reflected };
}

/** Plain glass reflects alike on both sides, and no more than its two surfaces can. */
function isUncoated({ transmitted, outerReflected, innerReflected }: PaneOptics): boolean {
  return (
    outerReflected === innerReflected &&
    outerReflected > 0.03 &&
    outerReflected < 0.1 &&
    transmitted > 0.05
  );
}

export function paneAt(normal: PaneOptics, cosine: number): PaneOptics {
  if (isUncoated(normal)) return uncoated(normal, cosine);
  const clear = uncoated(CLEAR_PANE, cosine);
  const entering = (1 - clear.outerReflected) / (1 - CLEAR_PANE.outerReflected);
  return {
    transmitted: (normal.transmitted * clear.transmitted) / CLEAR_PANE.transmitted,
    outerReflected: 1 - (1 - normal.outerReflected) * entering,
    innerReflected: 1 - (1 - normal.innerReflected) * entering,
  };
}

/** What panes in a row transmit of light from outside, and what each absorbs. */
export function throughPanes(panes: readonly PaneOptics[]): {
  transmitted: number;
  absorbed: number[];
} {
  // What all that lies behind each pane reflects back at it.
  const behind = panes.map(() => 0);
  const bounces = (i: number): number =>
    1 / Math.max(1e-12, 1 - panes[i].innerReflected * behind[i]);
  for (let i = panes.length - 1; i > 0; i--) {
    behind[i - 1] = panes[i].outerReflected + panes[i].transmitted ** 2 * behind[i] * bounces(i);
  }
  let arriving = 1;
  const absorbed = panes.map(({ transmitted, outerReflected, innerReflected }, i) => {
    const leaving = arriving * transmitted * bounces(i);
    const kept =
      arriving * (1 - transmitted - outerReflected) +
      leaving * behind[i] * (1 - transmitted - innerReflected);
    arriving = leaving;
    return Math.max(0, kept);
  });
  return { transmitted: arriving, absorbed };
}
