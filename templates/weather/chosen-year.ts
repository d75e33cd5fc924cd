import {
  at,
  InputError,
  isBlank,
  refuse,
  type CellValue,
  type Language,
} from "../../functions/formula";
import { pastedYear } from "../../functions/weather/formats/pasted";
import { builtInYear } from "../../functions/weather/normals/places";
import { syntheticYear } from "../../functions/weather/normals/synthetic-year";
import { closureWarning, rebuildBeam } from "../../functions/weather/repair/closure";
import {
  HOURS_IN_YEAR,
  seriesFrom,
  type Site,
  type Weather,
} from "../../functions/weather/weather";
import type { Outputs } from "../language";
import { readValues } from "../language/read-values";
import { CHOICE, NORMALS, SITE, siteKey, solarTime, type Sited } from "./inputs";
import { isFilled, sourceOf } from "./source";

/** What was known of the last file loaded, besides its site and hours. */
export interface LoadedYear extends Pick<
  Weather,
  "origin" | "synthetic" | "sunTimeShift" | "repairs"
> {
  /** Nothing on the hourly sheet has been changed since. */
  readonly intact: boolean;
}

/** What the choice of a year rests on, besides the cells of the weather sheets. */
export interface WeatherFacts {
  readonly schemePlace?: string;
  readonly loaded?: LoadedYear;
  /** Something stands under the hourly table's last row. */
  readonly overflows?: boolean;
}

type Columns = Readonly<Record<string, ArrayLike<CellValue>>>;

const NO_WEATHER = {
  en: "This run needs a year of weather. Name a built-in place, load a weather file, or type the twelve rows of monthly normals.",
  es: "Este cálculo necesita un año de clima. Indique un lugar incluido, cargue un archivo de clima o escriba las doce filas de normales mensuales.",
  pt: "Este cálculo precisa de um ano de clima. Indique um local incluído, carregue um ficheiro climático ou escreva as doze linhas de normais mensais.",
};
const ALL_MONTHS = {
  en: "is blank; all twelve months are needed",
  es: "está en blanco; hacen falta los doce meses",
  pt: "está em branco; são precisos os doze meses",
};
const TOO_LONG = {
  en: "there are rows past the 8760th hour; remove 29 February or the headings, and paste again",
  es: "hay filas después de la hora 8760; quite el 29 de febrero o los encabezados y pegue de nuevo",
  pt: "há linhas depois da hora 8760; retire 29 de fevereiro ou os cabeçalhos e cole de novo",
};
const TYPED = { en: "typed normals", es: "normales escritas", pt: "normais escritas" };
const PASTED = { en: "pasted range", es: "rango pegado", pt: "intervalo colado" };
const EDITED = {
  en: "edited or pasted over",
  es: "editado o pegado sobre",
  pt: "editado ou colado sobre",
};

function siteOf(cells: Outputs, table: Sited): Site {
  const parts = Object.entries(SITE).map(([part, read]) => {
    const argument = siteKey(table, part as keyof Site);
    return [part, at({ argument }, () => read.read(cells[argument]))];
  });
  const site = Object.fromEntries(parts) as Site;
  return { ...site, name: site.name ?? "" };
}

function typedYear(cells: Outputs, language: Language): Weather {
  const { weatherNormals: months } = readValues({ weatherNormals: NORMALS }, cells);
  const blank = Array.from((cells.weatherNormals as Columns).temperature).findIndex(isBlank);
  if (blank >= 0) {
    refuse(ALL_MONTHS, { argument: "weatherNormals", row: blank + 1, column: "temperature" });
  }
  const site = siteOf(cells, "weatherNormals");
  return at({ argument: "weatherNormals" }, () =>
    syntheticYear({ site, months, origin: TYPED[language] }),
  );
}

function hourlyYear(cells: Outputs, facts: WeatherFacts, language: Language): Weather {
  const hours = cells.weatherHours as Columns;
  const { loaded, overflows } = facts;
  if (!isFilled(Object.values(hours))) refuse(NO_WEATHER, "weatherSource");
  const argument = siteKey("weatherHours", "solarTime");
  const isSolar = at({ argument }, () => solarTime.read(cells[argument]));
  const site = { ...siteOf(cells, "weatherHours"), solarTime: isSolar };
  if (loaded?.intact) {
    const { intact, ...known } = loaded;
    return { ...known, site, ...seriesFrom((name) => Float64Array.from(hours[name], Number)) };
  }

  if (overflows) refuse(TOO_LONG, { argument: "weatherHours", row: HOURS_IN_YEAR + 1 });
  const origin = loaded ? `${EDITED[language]} ${loaded.origin}` : PASTED[language];
  try {
    return { ...pastedYear(hours, site, origin), synthetic: loaded?.synthetic ?? false };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { line, column } = error.place;
    refuse(error.problem, { argument: "weatherHours", row: line, column });
  }
}

/** The year that the weather sheets ask for. A refusal names the cell to mend. */
export function chosenYear(cells: Outputs, facts: WeatherFacts, language: Language): Weather {
  const { weatherSource, weatherPlace, weatherRebuildBeam } = readValues(CHOICE, cells);
  const has = (table: Sited): boolean => isFilled(Object.values(cells[table] ?? {}));
  switch (sourceOf(weatherSource, { hours: has("weatherHours"), normals: has("weatherNormals") })) {
    case "hourly": {
      const year = hourlyYear(cells, facts, language);
      return weatherRebuildBeam && closureWarning(year) ? rebuildBeam(year) : year;
    }
    case "normals":
      return typedYear(cells, language);
    case "place":
      return at({ argument: "weatherPlace" }, () =>
        builtInYear(weatherPlace || facts.schemePlace || refuse(NO_WEATHER)),
      );
  }
}
