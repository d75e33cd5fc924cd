import { nameIndex, quote, refuse } from "../../formula";
import type { Weather } from "../weather";
import type { Normals } from "./normals";
import { syntheticYear } from "./synthetic-year";
import { CTE_ZONES } from "./tables/cte-zones";
import type { Place } from "./tables/place";
import { STATIONS } from "./tables/stations";

const PLACES: readonly Place[] = [...STATIONS, ...CTE_ZONES];

export const PLACE_NAMES: readonly string[] = PLACES.map(({ site }) => site.name);

const index = nameIndex(PLACES, ({ site, aliases = [] }) => [site.name, ...aliases]);

/** The built-in normals of a place, named in any case, with or without accents. */
export function findNormals(name: string): Normals | undefined {
  const [place] = index.find(name);
  if (!place) return undefined;
  const months = place.temperature.map((temperature, month) => ({
    temperature,
    range: place.range[month],
    global: place.global[month],
    dewPoint: place.dewPoint[month],
    wind: place.wind[month],
    spread: place.spread?.[month],
  }));
  return { site: place.site, origin: place.origin, months };
}

function refusePlace(name: string): never {
  const near = index.near(name);
  const known = near.length > 0 ? near : [...STATIONS.map(({ site }) => site.name), "CTE D3…"];
  const [shown, listed] = [quote(name), known.join(", ")];
  refuse({
    en: `Termo has no normals for ${shown}. Load a weather file, or type the twelve rows of monthly normals. Built in: ${listed}`,
    es: `Termo no tiene normales de ${shown}. Cargue un archivo de clima o escriba las doce filas de normales mensuales. Incluye: ${listed}`,
    pt: `O Termo não tem normais de ${shown}. Carregue um ficheiro climático ou escreva as doze linhas de normais mensais. Inclui: ${listed}`,
  });
}

/** The synthetic year of a built-in place, such as "Santiago" or "CTE D3". */
export const builtInYear = (place: string): Weather =>
  syntheticYear(findNormals(place) ?? refusePlace(place));
