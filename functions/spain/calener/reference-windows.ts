import {
  atLeast,
  atMost,
  bandUpTo,
  formula,
  fraction,
  limitsReached,
  quantity,
} from "../../formula";
import { withinTurn } from "../../physics/angles";
import { climateZone, sector, tabulatedZone, zoneOrLetter, type Sector } from "./arguments";
import { inZone } from "./reference";
import { CONDITIONS, DB_HE_2013 } from "./sources";
import { G_BY_U, PERMEABILITY } from "./tables/reference";
import { SKYLIGHT_F, WINDOW_FRACTIONS, WINDOW_LIMITS } from "./tables/window-limits";

const LIMITS = DB_HE_2013.clause("Apéndice D");
const SECTOR_STARTS = [60, 111, 162, 198, 249, 300];
const SECTORS: readonly Sector[] = ["N", "E", "SE", "S", "SW", "W", "N"];
const COLUMN = { N: 0, E: 1, W: 1, S: 2, SE: 3, SW: 3 };
/** W/m². */
const HIGH_LOAD = 6;

export const orientation = formula({
  id: "ES.LIDER_ORIENTATION",
  summary: { en: "Sector of a façade", es: "Orientación asimilada de una fachada" },
  source: CONDITIONS.clause("8.1, Tabla 8.4, nota 1"),
  args: {
    azimuth: quantity({
      label: {
        en: "Azimuth, clockwise from north",
        es: "Azimut desde el norte, en sentido horario",
      },
      unit: "°",
    }),
  },
  unit: "",
  example: [135],
  compute: ({ azimuth }, step) =>
    step("sector", SECTORS[limitsReached(SECTOR_STARTS, step("α", withinTurn(azimuth), "°"))]),
});

const share = fraction({
  label: { en: "Share of windows in the façade", es: "Fracción de huecos de la fachada" },
  symbol: "f",
});

function limitsAt(zone: string, share: number): (typeof WINDOW_LIMITS)[string][number] {
  // U does not depend on the summer zone, so a bare letter may take any.
  const rows = WINDOW_LIMITS[tabulatedZone(zone).padEnd(2, "1")];
  return rows[bandUpTo(WINDOW_FRACTIONS, share)] ?? rows[rows.length - 1];
}

export const referenceWindowU = formula({
  id: "ES.LIDER_REF_WINDOW_U",
  summary: {
    en: "U of the reference building's windows",
    es: "U de los huecos del edificio de referencia",
  },
  source: LIMITS,
  args: { zone: zoneOrLetter, sector, share },
  unit: "W/m²K",
  example: ["D3", "N", 0.25],
  compute: ({ zone, sector, share }, step) =>
    step("U", limitsAt(zone, share)[COLUMN[sector]] as number, "W/m²K"),
});

export const referenceG = formula({
  id: "ES.LIDER_REF_G",
  summary: {
    en: "Winter solar factor of the reference building's windows",
    es: "Factor solar de invierno de los huecos de referencia",
  },
  source: CONDITIONS.clause("8.2, Tabla 8.20"),
  args: {
    u: quantity({
      label: { en: "Required U", es: "U requerida" },
      symbol: "U",
      unit: "W/m²K",
      min: 1.9,
      max: 5.7,
    }),
  },
  unit: "",
  example: [3.4],
  compute({ u }, step) {
    const above = bandUpTo(G_BY_U.u, u);
    if (atMost(G_BY_U.u[above], u)) return step("g", G_BY_U.g[above]);
    return step(
      "g = (g1 + g2)/2",
      (step("g1", G_BY_U.g[above - 1]) + step("g2", G_BY_U.g[above])) / 2,
    );
  },
});

export const referenceSummerFactor = formula({
  id: "ES.LIDER_REF_F_SUMMER",
  summary: {
    en: "Summer solar factor of the reference building's windows",
    es: "Factor solar de verano de los huecos de referencia",
  },
  source: LIMITS,
  args: {
    zone: climateZone,
    sector,
    share,
    gains: quantity({
      label: { en: "Internal gains", es: "Fuentes internas" },
      unit: "W/m²",
      min: 0,
    }),
  },
  unit: "",
  example: ["D3", "E", 0.45, 4.8],
  compute({ zone, sector, share, gains }, step) {
    const first = atLeast(gains, HIGH_LOAD) ? 6 : 3;
    const limit = sector === "N" ? null : limitsAt(zone, share)[first + COLUMN[sector]];
    if (limit !== null) return step("F", limit);
    step.note({
      en: "There is no summer limit, so the winter factor stays",
      es: "No hay límite de verano: se mantiene el factor de invierno",
    });
    return step("F", referenceG({ u: referenceWindowU({ zone, sector, share }) }));
  },
});

export const referencePermeability = formula({
  id: "ES.LIDER_REF_PERMEABILITY",
  summary: {
    en: "Permeability of the reference building's windows at 100 Pa",
    es: "Permeabilidad a 100 Pa de los huecos de referencia",
  },
  source: CONDITIONS.clause("8.1, Tabla 8.4"),
  args: { zone: zoneOrLetter },
  unit: "m³/h·m²",
  example: ["D3"],
  compute: ({ zone }, step) => step("q100", inZone(PERMEABILITY, zone), "m³/h·m²"),
});

export const referenceSkylightFactor = formula({
  id: "ES.LIDER_REF_SKYLIGHT_F",
  summary: {
    en: "Summer solar factor of the reference building's skylights",
    es: "Factor solar de verano de los lucernarios de referencia",
  },
  source: LIMITS,
  args: { zone: climateZone },
  unit: "",
  example: ["D3"],
  compute: ({ zone }, step) => step("F", SKYLIGHT_F[tabulatedZone(zone)]),
});
