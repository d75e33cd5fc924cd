import {
  formula,
  keyword,
  quantity,
  refuse,
  rowNumber,
  sum,
  table,
  type Step,
  type ValuesOf,
} from "../formula";
import { atan2Degrees, withinTurn } from "./angles";
import { conductivity, density, direction, resistance, specificHeat, thickness } from "./arguments";
import {
  layerResistance,
  LAYERS,
  ownSurfaces,
  requireResistance,
  surfaceResistances,
} from "./layers";
import { ISO_13786 } from "./source";
import {
  inSeries,
  massiveMatrix,
  masslessMatrix,
  modulus,
  type Complex,
  type TransferMatrix,
} from "./transfer-matrix";

const columns = {
  thickness: thickness.optional(),
  conductivity: conductivity.optional(),
  density: density.optional(),
  specificHeat: specificHeat.optional(),
  resistance: resistance.optional(),
};

type MassiveLayer = ValuesOf<typeof columns>;

function requireMass(layer: MassiveLayer): void {
  requireResistance(layer);
  if (layer.density === undefined && layer.resistance !== undefined) return;
  const column = (["thickness", "density", "specificHeat"] as const).find(
    (name) => layer[name] === undefined,
  );
  if (!column) return;
  refuse(
    {
      en: "is blank or 0; expected a number above 0, or a massless layer: a resistance with no density",
      es: "está vacío o es 0; se espera un número mayor que 0, o una capa sin masa: una resistencia sin densidad",
      pt: "está vazio ou é 0; espera-se um número maior que 0, ou uma camada sem massa: uma resistência sem massa volúmica",
    },
    { column },
  );
}

function matrixOf(
  layer: MassiveLayer,
  resistance: number,
  seconds: number,
  step: Step,
): TransferMatrix {
  const { thickness: d, density: ρ, specificHeat: c } = layer;
  if (d === undefined || ρ === undefined || c === undefined) return masslessMatrix(resistance);
  const [λ, row] = [d / resistance, rowNumber(layer)];
  const depth = step(
    `δ${row} = √(λ·T/(π·ρ·c))`,
    Math.sqrt((λ * seconds) / (Math.PI * ρ * c)),
    "m",
    { where: { λ, ρ, c } },
  );
  return massiveMatrix(resistance, step(`ξ${row} = d/δ${row}`, d / depth, "", { where: { d } }));
}

const property = keyword({
  label: { en: "Property", es: "Propiedad", pt: "Propriedade" },
  options: {
    yie: { es: "transmitancia periódica", pt: "transmitância periódica" },
    decrement: { es: "amortiguamiento", pt: "amortecimento", aliases: ["decremento"] },
    lag: { es: "desfase", pt: "atraso", aliases: ["retardo", "desfasamento"] },
    y_in: { es: "admitancia interior", pt: "admitância interior" },
    y_out: { es: "admitancia exterior", pt: "admitância exterior" },
    kappa_in: { es: "capacidad interior", pt: "capacidade interior" },
    kappa_out: { es: "capacidad exterior", pt: "capacidade exterior" },
  },
});

export const dynamic = formula({
  id: "PHYS.DYNAMIC",
  summary: {
    en: "Dynamic thermal property of layers: decrement, lag, admittance or heat capacity",
    es: "Propiedad térmica dinámica de unas capas: amortiguamiento, desfase, admitancia o capacidad",
    pt: "Propriedade térmica dinâmica de camadas: amortecimento, atraso, admitância ou capacidade",
  },
  notes: {
    en: "Columns: thickness, conductivity, density, specific heat and, if known, resistance. A resistance with no density is massless. yie, y_in and y_out are in W/m²K, kappa_in and kappa_out in kJ/m²K, and lag in hours, within the period: 26 h shows as 2 h.",
    es: "Columnas: espesor, conductividad, densidad, calor específico y, si se conoce, resistencia. Una resistencia sin densidad no tiene masa. yie, y_in e y_out van en W/m²K, kappa_in y kappa_out en kJ/m²K, y lag en horas, dentro del periodo: 26 h se muestra como 2 h.",
    pt: "Colunas: espessura, condutibilidade, massa volúmica, calor específico e, se conhecida, resistência. Uma resistência sem massa volúmica não tem massa. yie, y_in e y_out vêm em W/m²K, kappa_in e kappa_out em kJ/m²K, e lag em horas, dentro do período: 26 h aparece como 2 h.",
  },
  source: ISO_13786.clause(""),
  args: {
    layers: table({ label: LAYERS, columns, check: requireMass }),
    property,
    direction,
    period: quantity({
      label: { en: "Period", es: "Periodo", pt: "Período" },
      symbol: "P",
      unit: "h",
      above: 0,
    }).default(24),
    ...ownSurfaces,
  },
  unit: "",
  example: [
    [
      [0.2, 1.8, 2400, 1000],
      [0.1, 0.034, 30, 1400],
    ],
    "decrement",
  ],
  compute({ layers, property, period, ...faces }, step) {
    const { rsi, rse } = surfaceResistances(faces, step);
    const seconds = step("T = 3600·P", 3600 * period, "s");
    const resistances = layers.map((layer) => layerResistance(layer, step));
    const [z11, z12, , z22] = inSeries([
      masslessMatrix(rsi),
      ...layers.map((layer, i) => matrixOf(layer, resistances[i], seconds, step)),
      masslessMatrix(rse),
    ]);
    step.note({
      en: "Z = Zse·ZN ⋯ Z1·Zsi, with layer 1 innermost",
      es: "Z = Zse·ZN ⋯ Z1·Zsi, con la capa 1 en el interior",
      pt: "Z = Zse·ZN ⋯ Z1·Zsi, com a camada 1 no interior",
    });
    const shown = (name: string, { re, im }: Complex, unit = ""): Complex => ({
      re: step(`Re(${name})`, re, unit),
      im: step(`Im(${name})`, im, unit),
    });
    const across = shown("Z12", z12, "m²K/W");

    if (property === "lag") {
      const angle = step(
        "φ = (arg(Z12) + 180) mod 360",
        withinTurn(atan2Degrees(across.im, across.re) + 180),
        "°",
      );
      return step("Δt = P·φ/360", (period * angle) / 360, "h");
    }
    const size = step("|Z12|", modulus(across), "m²K/W");
    if (property === "yie" || property === "decrement") {
      const periodic = step("Yie = 1/|Z12|", 1 / size, "W/m²K");
      if (property === "yie") return periodic;
      const where = { ΣR: sum(resistances) };
      return step(
        "f = Yie/U",
        periodic / step("U = 1/(Rsi + ΣR + Rse)", 1 / (rsi + where.ΣR + rse), "W/m²K", { where }),
      );
    }

    const [side, name, own] = property.endsWith("_in") ? ["i", "Z11", z11] : ["e", "Z22", z22];
    const { re, im } = shown(name, own);
    if (property.startsWith("y_")) {
      return step(
        `Y${side} = |${name}|/|Z12|`,
        step(`|${name}|`, modulus({ re, im })) / size,
        "W/m²K",
      );
    }
    const stored = step(`|${name} − 1|`, modulus({ re: re - 1, im }));
    return step(
      `κ${side} = T/(2000·π)·|${name} − 1|/|Z12|`,
      ((seconds / (2000 * Math.PI)) * stored) / size,
      "kJ/m²K",
    );
  },
});
