import { refuse, rowNumber, table, type Step, type Text } from "../formula";
import {
  conductivity,
  insideResistance,
  outsideResistance,
  resistance,
  thickness,
} from "./arguments";
import { ISO_6946 } from "./source";
import { INSIDE_SURFACE, OUTSIDE_SURFACE } from "./tables/resistances";

export interface Layer {
  readonly thickness?: number;
  readonly conductivity?: number;
  readonly resistance?: number;
}

export const LAYERS: Text = {
  en: "Layers, from inside to outside",
  es: "Capas, de interior a exterior",
  pt: "Camadas, do interior para o exterior",
};

export function requireResistance(layer: Layer): void {
  if (layer.resistance !== undefined) return;
  const column = (["thickness", "conductivity"] as const).find((name) => layer[name] === undefined);
  if (!column) return;
  refuse(
    {
      en: "is blank or 0; expected a thickness and a conductivity above 0, or a resistance",
      es: "está vacío o es 0; se espera un espesor y una conductividad mayores que 0, o una resistencia",
      pt: "está vazio ou é 0; espera-se uma espessura e uma condutibilidade maiores que 0, ou uma resistência",
    },
    { column },
  );
}

export const layers = table({
  label: LAYERS,
  columns: {
    thickness: thickness.optional(),
    conductivity: conductivity.optional(),
    resistance: resistance.optional(),
  },
  check: requireResistance,
});

/** Of a layer that has passed `requireResistance`. The step is named after the layer's row. */
export function layerResistance(layer: Layer, step: Step, symbol = "R"): number {
  const { thickness: d = NaN, conductivity: λ = NaN, resistance } = layer;
  if (!step.active) return resistance ?? d / λ;
  const name = `${symbol}${rowNumber(layer)}`;
  const source = ISO_6946.clause("6.7.1.1");
  return resistance === undefined
    ? step(`${name} = d/λ`, d / λ, "m²K/W", { where: { d, λ }, source })
    : step(name, resistance, "m²K/W", { source });
}

/** The last two arguments of a function of layers: they replace the tabulated resistances. */
export const ownSurfaces = { rsi: insideResistance.optional(), rse: outsideResistance.optional() };

export const SURFACES = ISO_6946.clause("6.8");

export interface Surfaces {
  readonly rsi: number;
  readonly rse: number;
}

export function surfaceResistances(
  { direction, rsi, rse }: Partial<Surfaces> & { direction: keyof typeof INSIDE_SURFACE },
  step: Step,
): Surfaces {
  if (rsi === 0 || rse === 0) {
    step.warn(
      {
        en: "A surface resistance is 0. If its cell is blank, leave the argument out",
        es: "Una resistencia superficial es 0. Si su celda está vacía, omita el argumento",
        pt: "Uma resistência superficial é 0. Se a sua célula está vazia, omita o argumento",
      },
      SURFACES,
    );
  }
  return {
    rsi: rsi ?? step("Rsi", INSIDE_SURFACE[direction], "m²K/W", { source: SURFACES }),
    rse: rse ?? step("Rse", OUTSIDE_SURFACE, "m²K/W", { source: SURFACES }),
  };
}
