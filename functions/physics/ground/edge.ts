import { formatNumber, refuse, silent, smallest, type Step } from "../../formula";
import { NCH3117 } from "./source";

/** A strip of insulation along the perimeter. A light foundation wall counts as a vertical one. */
export interface EdgeInsulation {
  readonly position: "horizontal" | "vertical";
  /** D, m: its width, or its depth below the ground. */
  readonly width: number;
  /** d′, m. */
  readonly addedThickness: number;
}

/** Heat goes down one side of a vertical strip and up the other. */
export const reachOf = ({ position, width }: EdgeInsulation): [symbol: string, metres: number] =>
  position === "vertical" ? ["2·D", 2 * width] : ["D", width];

/** The equivalent thickness that a strip adds, over that of the soil it replaces. */
export function addedThickness(
  strip: { readonly resistance: number; readonly thickness: number },
  conductivity: number,
  step: Step = silent,
): number {
  const added = step("d′ = λ·Rn − dn", conductivity * strip.resistance - strip.thickness, "m");
  if (added >= 0) return added;
  const [given, soil] = [strip.resistance, strip.thickness / conductivity].map((value) =>
    formatNumber(value),
  );
  refuse({
    en: `${given} m²K/W insulates less than the soil that it replaces; expected at least ${soil}`,
    es: `${given} m²K/W aísla menos que el suelo que reemplaza; se espera al menos ${soil}`,
    pt: `${given} m²K/W isola menos do que o solo que substitui; espera-se pelo menos ${soil}`,
  });
}

/** Ψed in W/mK, never positive. `thickness` is the floor's df, or dg. */
export function edgePsi(
  edge: EdgeInsulation,
  thickness: number,
  conductivity: number,
  step: Step = silent,
): number {
  const [D, reach] = reachOf(edge);
  const isVertical = edge.position === "vertical";
  return step(
    `Ψed = −(λ/π)·(ln(${D}/df + 1) − ln(${D}/(df + d′) + 1))`,
    (conductivity / Math.PI) *
      (Math.log1p(reach / (thickness + edge.addedThickness)) - Math.log1p(reach / thickness)),
    "W/mK",
    {
      where: { D: edge.width, df: thickness, "d′": edge.addedThickness },
      source: NCH3117.clause(isVertical ? "B.3" : "B.2"),
      misprint: {
        printed: isVertical ? "Ψw,f = …" : "df + d",
        reason: isVertical
          ? {
              en: "this is the edge insulation's Ψ, not that of the junction of wall and floor",
              es: "es el Ψ del aislamiento de borde, no el de la unión entre muro y piso",
            }
          : {
              en: "the added thickness is d′, as in the equation's own legend",
              es: "el espesor adicional es d′, como en la leyenda de la propia ecuación",
            },
      },
    },
  );
}

/** Several strips do not add up: the best one counts. */
export const bestEdgePsi = (psis: readonly number[], step: Step = silent): number =>
  step("Ψed = min(Ψed,i)", Math.min(0, smallest(psis)), "W/mK", {
    source: NCH3117.clause("B.1"),
    misprint: {
      printed: "según la pérdida de calor",
      reason: {
        en: "the piece that cuts the loss most is meant, as in F.5.2",
        es: "se usa la pieza que más reduce la pérdida, como en F.5.2",
      },
    },
  });

/** Corrects the U of the ground, named `symbol`, from its value with no edge insulation. */
export function withEdge(
  symbol: string,
  floor: { readonly bareU: number; readonly psi: number; readonly dimension: number },
  step: Step,
): number {
  const { bareU, psi, dimension } = floor;
  const u = step(`${symbol} = U0 + 2·Ψed/B`, bareU + (2 * psi) / dimension, "W/m²K", {
    where: { U0: bareU, Ψed: psi },
    source: NCH3117.clause("equation B.4"),
  });
  if (u > 0) return u;
  const [given, result] = [formatNumber(psi), formatNumber(u)];
  refuse({
    en: `Ψed = ${given} W/mK gives U = ${result} W/m²K; edge insulation must be narrow beside the floor`,
    es: `Ψed = ${given} W/mK da U = ${result} W/m²K; el aislamiento de borde debe ser angosto frente al piso`,
    pt: `Ψed = ${given} W/mK dá U = ${result} W/m²K; o isolamento perimetral deve ser estreito face ao pavimento`,
  });
}
