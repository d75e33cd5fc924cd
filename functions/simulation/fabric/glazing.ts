import { clamp, interpolate, sum } from "../../formula";
import { acosDegrees } from "../../physics/angles";
import { SEA_LEVEL_PRESSURE, ZERO_CELSIUS } from "../../physics/moist-air";
import type { Checked, CheckedBuilding } from "../building/building";
import { groupBy, KINDS, Names, namesOf, needed, refuseAt } from "../building/names";
import { STEFAN_BOLTZMANN, tabulate } from "./convection";
import { CLEAR_PANE, paneAt, throughPanes, type PaneOptics } from "./glass-optics";

/** Shares of the light from outside: through the glass, and into the nodes on its two faces. */
export interface Passage {
  readonly transmitted: number;
  readonly outer: number;
  readonly inner: number;
}

export interface Glazing {
  /** A `Passage`, as three numbers, for each cosine of incidence from 0 to 1 in `COSINE_STEPS`. */
  readonly beam: Float64Array;
  readonly diffuse: Passage;
  /** For diffuse light from the zone: `outer` and `inner` keep their meaning. */
  readonly fromInside: Passage;
  readonly outerEmissivity: number;
  readonly innerEmissivity: number;
  /** From face to face, m²K/W, at these face temperatures. */
  resistance(outer: number, inner: number): number;
}

export const COSINE_STEPS = 40;

/** The surface resistances within a declared U, and a floor for what is left of them. */
const FILMS = { outer: 0.04, inner: 0.13 };
const LEAST_RESISTANCE = 0.003;
const GLASS_EMISSIVITY = 0.84;

export const resistanceWithinU = (u: number): number =>
  Math.max(LEAST_RESISTANCE, 1 / u - FILMS.outer - FILMS.inner);

function tabulated(passageAt: (cosine: number) => Passage): Pick<Glazing, "beam" | "diffuse"> {
  const passages = Array.from({ length: COSINE_STEPS + 1 }, (_, step) =>
    passageAt(step / COSINE_STEPS),
  );
  // Simpson's rule, with the weight 2·cos θ that a uniform sky gives each cosine.
  const weight = (step: number): number =>
    ((step === COSINE_STEPS ? 1 : 2 + 2 * (step % 2)) * 2 * step) / (3 * COSINE_STEPS ** 2);
  const mean = (part: keyof Passage): number =>
    sum(passages, (passage, step) => passage[part] * weight(step));
  return {
    beam: Float64Array.from(
      [...passages, passages[COSINE_STEPS]].flatMap((p) => [p.transmitted, p.outer, p.inner]),
    ),
    diffuse: { transmitted: mean("transmitted"), outer: mean("outer"), inner: mean("inner") },
  };
}

/** A middle pane's heat goes to the two faces by its place in the row. */
function passageThrough(panes: readonly PaneOptics[], cosine: number): Passage {
  const { transmitted, absorbed } = throughPanes(panes.map((pane) => paneAt(pane, cosine)));
  const inner = sum(
    absorbed,
    (heat, i) => heat * (panes.length === 1 ? 0.5 : i / (panes.length - 1)),
  );
  return { transmitted, outer: sum(absorbed) - inner, inner };
}

/** ISO 15099, Annex B: conductivity and viscosity as a + b·T, specific heat, and molar mass. */
const GASES = {
  air: { k: [2.873e-3, 7.76e-5], mu: [3.723e-6, 4.94e-8], cp: 1006, molarMass: 28.97 },
  argon: { k: [2.285e-3, 5.149e-5], mu: [3.379e-6, 6.451e-8], cp: 521.9, molarMass: 39.948 },
};

/** At every 25 of Rayleigh's number up to 10,000, below which most gaps stay. */
const GENTLE_NUSSELT = tabulate((index) => 1 + 1.7596678e-10 * (25 * index) ** 2.2984755, 400, 1);

/** ISO 15099, 5.3.3, for a vertical cavity. */
function nusselt(rayleigh: number): number {
  if (!(rayleigh <= 5e4)) return 0.0673838 * Math.cbrt(rayleigh);
  if (rayleigh > 1e4) return 0.028154 * rayleigh ** 0.4134;
  const position = rayleigh / 25;
  const index = position | 0;
  return (
    GENTLE_NUSSELT[index] + (position - index) * (GENTLE_NUSSELT[index + 1] - GENTLE_NUSSELT[index])
  );
}

interface Gap {
  readonly width: number;
  readonly gas: (typeof GASES)["air"];
  readonly emissivity: number;
}

function gapResistance(
  { width, gas, emissivity }: Gap,
  kelvin: number,
  difference: number,
): number {
  const conductivity = gas.k[0] + gas.k[1] * kelvin;
  const density = (SEA_LEVEL_PRESSURE * gas.molarMass) / (8314.46 * kelvin);
  const buoyancy = density * density * width * width * width * 9.81 * gas.cp * difference;
  const rayleigh = buoyancy / ((gas.mu[0] + gas.mu[1] * kelvin) * conductivity * kelvin);
  const radiation = 4 * STEFAN_BOLTZMANN * emissivity * kelvin * kelvin * kelvin;
  return 1 / ((nusselt(rayleigh) * conductivity) / width + radiation);
}

const GAP = { en: "another pane follows", es: "sigue otra hoja", pt: "segue-se outra folha" };

function fromPanes(rows: readonly Checked<"panes">[]): Glazing {
  const panes = rows.map((row): PaneOptics => {
    const { transmittance, outerReflectance, innerReflectance = outerReflectance } = row;
    if (transmittance + Math.max(outerReflectance, innerReflectance) > 1) {
      refuseAt(row, "transmittance", {
        en: "transmittance and reflectance add up to more than 1",
        es: "la transmitancia y la reflectancia suman más de 1",
        pt: "a transmitância e a refletância somam mais de 1",
      });
    }
    return {
      transmitted: transmittance,
      outerReflected: outerReflectance,
      innerReflected: innerReflectance,
    };
  });
  const reversed = panes
    .map((pane) => ({
      ...pane,
      outerReflected: pane.innerReflected,
      innerReflected: pane.outerReflected,
    }))
    .reverse();
  const back = tabulated((cosine) => passageThrough(reversed, cosine)).diffuse;
  const glass = sum(rows, ({ thickness, conductivity }) => thickness / conductivity);
  const gaps = rows.slice(0, -1).map((row, i): Gap => ({
    width: needed(row, "gap", GAP),
    gas: GASES[row.gas],
    emissivity: 1 / (1 / row.innerEmissivity + 1 / rows[i + 1].outerEmissivity - 1),
  }));
  return {
    ...tabulated((cosine) => passageThrough(panes, cosine)),
    fromInside: { transmitted: back.transmitted, outer: back.inner, inner: back.outer },
    outerEmissivity: rows[0].outerEmissivity,
    innerEmissivity: rows[rows.length - 1].innerEmissivity,
    resistance(outer, inner) {
      const rise = (inner - outer) / gaps.length;
      let total = glass;
      for (let i = 0; i < gaps.length; i++) {
        total += gapResistance(gaps[i], ZERO_CELSIUS + outer + (i + 0.5) * rise, Math.abs(rise));
      }
      return total;
    },
  };
}

function withFixedResistance(u: number, optics: Pick<Glazing, "beam" | "diffuse">): Glazing {
  const resistance = resistanceWithinU(u);
  const { transmitted, outer, inner } = optics.diffuse;
  return {
    ...optics,
    fromInside: { transmitted, outer: inner, inner: outer },
    ...{ outerEmissivity: GLASS_EMISSIVITY, innerEmissivity: GLASS_EMISSIVITY },
    resistance: () => resistance,
  };
}

/** Above this U, the glazing is taken to be a single pane. */
const LEAST_SINGLE_U = 4.5;

/** Clear glass, single or double by its U, with all that it lets in scaled to give g. */
function fromRatings(u: number, g: number): Glazing {
  const panes = u > LEAST_SINGLE_U ? [CLEAR_PANE] : [CLEAR_PANE, CLEAR_PANE];
  const resistance = resistanceWithinU(u);
  const total = FILMS.outer + resistance + FILMS.inner;
  const normal = passageThrough(panes, 1);
  const inward = (normal.outer * FILMS.outer + normal.inner * (FILMS.outer + resistance)) / total;
  const scale = g / (normal.transmitted + inward);
  return withFixedResistance(
    u,
    tabulated((cosine) => {
      const { transmitted, outer, inner } = passageThrough(panes, cosine);
      return { transmitted: scale * transmitted, outer: scale * outer, inner: scale * inner };
    }),
  );
}

/** A scheme's own table, linear between its angles. What is absorbed goes half to each face. */
function fromTable(u: number, rows: readonly Checked<"optics">[]): Glazing {
  const passage = (transmitted: number, absorbed: number): Passage => {
    const half = clamp(absorbed, 0, 1 - transmitted) / 2;
    return { transmitted, outer: half, inner: half };
  };
  const byAngle = rows
    .filter((row) => row.angle !== undefined)
    .sort((a, b) => (a.angle ?? 0) - (b.angle ?? 0));
  needed(byAngle[0] ?? rows[0], "angle", {
    en: "the beam needs it",
    es: "el haz lo necesita",
    pt: "o feixe precisa dele",
  });
  const along = (column: "transmittance" | "absorptance", cosine: number): number =>
    interpolate(
      byAngle.map((row) => row.angle ?? 0),
      byAngle.map((row) => row[column]),
      acosDegrees(cosine),
    );
  const { beam, diffuse } = tabulated((c) =>
    passage(along("transmittance", c), along("absorptance", c)),
  );
  const given = rows.find((row) => row.angle === undefined);
  return withFixedResistance(u, {
    beam,
    diffuse: given ? passage(given.transmittance, given.absorptance) : diffuse,
  });
}

const RATINGS = {
  en: "a glazing needs U and g, or else panes",
  es: "un acristalamiento necesita U y g, o bien hojas",
  pt: "um envidraçado precisa de U e g, ou então de folhas",
};

export function readGlazings(building: CheckedBuilding): Names<Glazing> {
  const sources = namesOf(KINDS.glazing, building.glazings);
  const panesOf = groupBy(building.panes, (pane) => sources.get(pane, "glazing"));
  const opticsOf = groupBy(building.optics, (row) => sources.get(row, "glazing"));

  function glazingOf(source: Checked<"glazings">): Glazing {
    const [panes, optics] = [panesOf(source), opticsOf(source)];
    if (panes.length > 0) {
      if (source.u === undefined && source.g === undefined && optics.length === 0)
        return fromPanes(panes);
      refuseAt(source, "u", {
        en: `${RATINGS.en}, not both`,
        es: `${RATINGS.es}, no ambas cosas`,
        pt: `${RATINGS.pt}, não ambos`,
      });
    }
    const u = needed(source, "u", RATINGS);
    return optics.length > 0 ? fromTable(u, optics) : fromRatings(u, needed(source, "g", RATINGS));
  }

  const glazings = new Names<Glazing>(KINDS.glazing);
  building.glazings.forEach((source) => glazings.add(source, glazingOf(source)));
  return glazings;
}
