import { formula, rowNumber, silent, sum, table, type Step, type ValuesOf } from "../formula";
import { DAYS_IN_MONTH } from "../weather/calendar";
import {
  conductivity,
  insideHumidity,
  insideResistance,
  insideTemperature,
  outsideHumidity,
  outsideResistance,
  outsideTemperature,
  resistance,
  thickness,
  vapourFactor,
} from "./arguments";
import { layerResistance, LAYERS, requireResistance } from "./layers";
import { ISO_13788 } from "./source";
import { INSIDE_SURFACE, OUTSIDE_SURFACE } from "./tables/resistances";
import { isoSaturation } from "./vapour-curve";
import { annualCycle, SECONDS_IN_DAY, wetPlanes, type Profile } from "./vapour-diffusion";

const source = ISO_13788.clause("6");

const layers = table({
  label: LAYERS,
  columns: {
    thickness,
    conductivity: conductivity.optional(),
    vapourFactor,
    resistance: resistance.optional(),
  },
  check: requireResistance,
});

const climate = { insideTemperature, insideHumidity, outsideTemperature, outsideHumidity };
const surfaces = {
  rsi: insideResistance.default(INSIDE_SURFACE.horizontal),
  rse: outsideResistance.default(OUTSIDE_SURFACE),
};

/** What lies between the inside air and each plane. */
interface Planes {
  readonly resistances: readonly number[];
  readonly depths: readonly number[];
  readonly total: number;
}

function planesOf(
  given: ValuesOf<typeof surfaces & { layers: typeof layers }>,
  step: Step,
): Planes {
  const [resistances, depths] = [[given.rsi], [0]];
  given.layers.forEach((layer, i) => {
    const where = { μ: layer.vapourFactor, d: layer.thickness };
    resistances.push(resistances[i] + layerResistance(layer, step));
    depths.push(depths[i] + step(`sd${rowNumber(layer)} = μ·d`, where.μ * where.d, "m", { where }));
  });
  if (given.layers.length === 1) {
    step.warn({
      en: "One layer has no interface to test: split it into several",
      es: "Una sola capa no tiene interfaces que comprobar: divídala en varias",
      pt: "Uma só camada não tem interfaces a verificar: divida-a em várias",
    });
  }
  const inner = resistances[given.layers.length];
  const total = step("RT = Rsi + ΣR + Rse", inner + given.rse, "m²K/W", {
    where: { ΣR: inner - given.rsi },
  });
  return { resistances, depths, total };
}

function profileOf(
  { resistances, depths, total }: Planes,
  air: ValuesOf<typeof climate>,
  step: Step,
): Profile & { temperatures: number[] } {
  const { insideTemperature: θi, outsideTemperature: θe } = air;
  const inside = step(
    "pi = φi·psi",
    air.insideHumidity * isoSaturation(θi, step, ["psi", "θi"]),
    "Pa",
  );
  const outside = step(
    "pe = φe·pse",
    air.outsideHumidity * isoSaturation(θe, step, ["pse", "θe"]),
    "Pa",
  );
  const temperatures = resistances.map((Rx, plane) =>
    step(`θ${plane} = θi − (θi − θe)·Rx/RT`, θi - ((θi - θe) * Rx) / total, "°C", {
      where: { Rx },
    }),
  );
  const saturation = temperatures.map((θ, plane) =>
    isoSaturation(θ, step, [`ps${plane}`, `θ${plane}`]),
  );
  if (inside > saturation[0] || outside > saturation[saturation.length - 1]) {
    step.warn({
      en: "Water condenses on a surface, which this method does not count",
      es: "Condensa agua en una superficie, lo que este método no cuenta",
      pt: "Há condensação numa superfície, que este método não conta",
    });
  }
  return { depths, temperatures, saturation, inside, outside };
}

const WALL = [
  [0.01, 0.57, 6],
  [0.03, 0.0375, 20],
  [0.11, 0.667, 10],
];

const oneClimate = {
  source,
  args: { layers, ...climate, ...surfaces },
  example: [WALL, 20, 0.55, 5, 0.96],
};

export const glaser = formula({
  id: "PHYS.GLASER",
  summary: {
    en: "Temperature, saturation pressure and vapour pressure through an element",
    es: "Temperatura, presión de saturación y presión de vapor a través de un elemento",
    pt: "Temperatura, pressão de saturação e pressão de vapor através de um elemento",
  },
  notes: {
    en: "Columns: thickness, conductivity, μ (1 for air) and, if known, resistance. Gives a row a plane, from the inside surface: °C, saturation pressure, and the vapour pressure if nothing condensed.",
    es: "Columnas: espesor, conductividad, μ (1 para el aire) y, si se conoce, resistencia. Da una fila por plano, desde la superficie interior: °C, presión de saturación y presión de vapor si nada condensara.",
    pt: "Colunas: espessura, condutibilidade, μ (1 para o ar) e, se conhecida, resistência. Dá uma linha por plano, desde a superfície interior: °C, pressão de saturação e pressão de vapor se nada condensasse.",
  },
  ...oneClimate,
  unit: "°C, Pa, Pa",
  spills: "table",
  compute(given, step) {
    const { depths, temperatures, saturation, inside, outside } = profileOf(
      planesOf(given, step),
      given,
      step,
    );
    const total = step("sdT = Σsd", depths[depths.length - 1], "m");
    return depths.map((sx, plane) => [
      temperatures[plane],
      saturation[plane],
      step(`p${plane} = pi − (pi − pe)·sx/sdT`, inside - ((inside - outside) * sx) / total, "Pa", {
        where: { sx },
      }),
    ]);
  },
});

export const glaserRate = formula({
  id: "PHYS.GLASER_RATE",
  summary: {
    en: "Water that condenses within an element in 30 days",
    es: "Agua que condensa dentro de un elemento en 30 días",
    pt: "Água que condensa no interior de um elemento em 30 dias",
  },
  notes: {
    en: "Layers as for PHYS.GLASER. Only their interfaces are tested: split thick insulation into several layers to find condensation within it.",
    es: "Capas como en PHYS.GLASER. Solo se comprueban sus interfaces: divida un aislante grueso en varias capas para hallar condensación en su interior.",
    pt: "Camadas como em PHYS.GLASER. Só se verificam as suas interfaces: divida um isolamento espesso em várias camadas para encontrar condensação no seu interior.",
  },
  ...oneClimate,
  unit: "g/m²",
  compute(given, step) {
    const wet = wetPlanes(profileOf(planesOf(given, step), given, step));
    if (wet.length === 0)
      step.note({
        en: "No interface reaches saturation",
        es: "Ninguna interfaz alcanza la saturación",
        pt: "Nenhuma interface atinge a saturação",
      });
    const rates = wet.map(({ plane, depth, pressure, before, after, rate }) =>
      step(`g${plane} = 2e-10·((pa − pc)/Δsa − (pc − pb)/Δsb)`, rate, "kg/m²s", {
        where: {
          pa: before.pressure,
          pc: pressure,
          pb: after.pressure,
          Δsa: depth - before.depth,
          Δsb: after.depth - depth,
        },
      }),
    );
    const Σg = sum(rates);
    return step("M = 1000·30·86400·Σg", 1000 * 30 * SECONDS_IN_DAY * Σg, "g/m²", { where: { Σg } });
  },
});

export const glaserYear = formula({
  id: "PHYS.GLASER_YEAR",
  summary: {
    en: "Water held within an element at the end of each month",
    es: "Agua acumulada dentro de un elemento al final de cada mes",
    pt: "Água acumulada no interior de um elemento no fim de cada mês",
  },
  notes: {
    en: "Layers as for PHYS.GLASER. The months run from January to December, in either hemisphere. The element starts dry in the month when condensation sets in, and dries out if any month shows 0.",
    es: "Capas como en PHYS.GLASER. Los meses van de enero a diciembre, en ambos hemisferios. El elemento parte seco en el mes en que empieza la condensación, y se seca si algún mes muestra 0.",
    pt: "Camadas como em PHYS.GLASER. Os meses vão de janeiro a dezembro, em ambos os hemisférios. O elemento parte seco no mês em que a condensação começa, e seca se algum mês mostrar 0.",
  },
  source,
  args: {
    layers,
    months: table({
      label: { en: "Climate of each month", es: "Clima de cada mes", pt: "Clima de cada mês" },
      columns: climate,
      length: 12,
    }),
    ...surfaces,
  },
  unit: "g/m²",
  spills: "column",
  example: [WALL, [3, 4, 8, 11, 15, 20, 23, 22, 19, 13, 7, 4].map((θe) => [20, 0.55, θe, 0.8])],
  compute(given, step) {
    const planes = planesOf(given, step);
    const profiles = given.months.map((month) => profileOf(planes, month, silent));
    const { start, held, driesOut } = annualCycle(profiles, DAYS_IN_MONTH);
    step("m0", start + 1, "", {
      note: {
        en: "The month that the element starts dry",
        es: "Mes en que el elemento parte seco",
        pt: "Mês em que o elemento parte seco",
      },
    });

    const grams = held.map((kilograms) => 1000 * kilograms);
    let Ma = 0;
    for (let turn = 0; turn < held.length; turn++) {
      const month = (start + turn) % held.length;
      const ΔM = 1000 * (held[month] - (turn === 0 ? 0 : (held.at(month - 1) ?? 0)));
      Ma = grams[month] = step(`M${month + 1} = Ma + ΔM`, grams[month], "g/m²", {
        where: { Ma, ΔM },
      });
    }
    if (!driesOut)
      step.warn({
        en: "The element does not dry out within the year",
        es: "El elemento no se seca dentro del año",
        pt: "O elemento não seca dentro do ano",
      });
    return grams;
  },
});
