import { inEveryLanguage, type Text } from "../../functions/formula";
import { ACCEPTANCE_LIMITS, EXAMPLE_RANGES } from "../../functions/simulation/bestest/references";
import type { Comparison } from "../../functions/simulation/bestest/validation";
import { named, words } from "../../functions/simulation/building/columns";
import { form, given, heading, note, output, result, runRecord, sheet } from "../language";
import { signature, table, verdict, warning, type Cells } from "../language";

const QUANTITIES: Readonly<Record<string, Text>> = {
  annual_heating: words(["Annual heating", "Calefacción anual", "Aquecimento anual"]),
  annual_cooling: words(["Annual cooling", "Refrigeración anual", "Arrefecimento anual"]),
  peak_heating: words(["Peak heating", "Punta de calefacción", "Pico de aquecimento"]),
  peak_cooling: words(["Peak cooling", "Punta de refrigeración", "Pico de arrefecimento"]),
  max_temperature: words(["Highest temperature", "Temperatura máxima", "Temperatura máxima"]),
  min_temperature: words(["Lowest temperature", "Temperatura mínima", "Temperatura mínima"]),
  mean_temperature: words(["Mean temperature", "Temperatura media", "Temperatura média"]),
  incident_horizontal: words(["Sun on the roof", "Sol en la cubierta", "Sol na cobertura"]),
  incident_north: words(["Sun on the north wall", "Sol en el muro norte", "Sol na parede norte"]),
  incident_east: words(["Sun on the east wall", "Sol en el muro este", "Sol na parede este"]),
  incident_south: words(["Sun on the south wall", "Sol en el muro sur", "Sol na parede sul"]),
  incident_west: words(["Sun on the west wall", "Sol en el muro oeste", "Sol na parede oeste"]),
  transmitted_south: words([
    "Sun through south glass",
    "Sol por el vidrio sur",
    "Sol pelo vidro sul",
  ]),
  transmitted_west: words([
    "Sun through west glass",
    "Sol por el vidrio oeste",
    "Sol pelo vidro oeste",
  ]),
};

export const POSITIONS: Readonly<Record<Comparison["verdict"], Required<Text>>> = {
  inside: words(["inside", "dentro", "dentro"]),
  near: words(["near", "cerca", "perto"]),
  outside: words(["outside", "fuera", "fora"]),
};

export const STANDARD_YEAR = words(["the standard's", "el de la norma", "o da norma"]);
export const OTHER_YEAR = words(["another", "otro", "outro"]);

/** The references hold for one year of weather, so on any other nothing is judged. */
const judged = { when: inEveryLanguage((language) => `[yearUsed]="${STANDARD_YEAR[language]}"`) };

const otherWeather = warning("otherWeather", {
  holds: judged.when,
  message: words([
    "NOT A VALIDATION: this is not the standard's Denver year, so no figure is judged. Load 725650TYCST.epw and run again.",
    "NO ES UNA VALIDACIÓN: este no es el año de Denver de la norma, así que no se juzga ninguna cifra. Cargue 725650TYCST.epw y calcule de nuevo.",
    "NÃO É UMA VALIDAÇÃO: este não é o ano de Denver da norma, pelo que nenhum valor é julgado. Carregue 725650TYCST.epw e calcule de novo.",
  ]),
});

type Reference = readonly [id: string, quantity: string, unit: string, min: number, max: number];

function comparison(references: readonly Reference[]): Cells {
  const figure = { decimals: 3 };
  return {
    id: given(
      words(["Case", "Caso", "Caso"]),
      references.map(([id]) => id),
    ),
    quantity: given(
      words(["Quantity", "Magnitud", "Grandeza"]),
      references.map(([, quantity]) => QUANTITIES[quantity]),
    ),
    unit: given(
      words(["Unit", "Unidad", "Unidade"]),
      references.map(([, , unit]) => unit),
    ),
    value: output("Termo", figure),
    min: given(
      words(["Min", "Mín", "Mín"]),
      references.map(([, , , min]) => min),
      figure,
    ),
    max: given(
      words(["Max", "Máx", "Máx"]),
      references.map(([, , , , max]) => max),
      figure,
    ),
  };
}

const VERDICT = words(["Verdict", "Veredicto", "Veredicto"]);
const LIMITS = words(["Acceptance limits", "Límites de aceptación", "Limites de aceitação"]);
const RANGES = words(["Example programs", "Programas de ejemplo", "Programas de exemplo"]);
const VALIDATION = words(["Validation", "Validación", "Validação"]);
const tally = { ...judged, decimals: 0 };

const counting = (position: Comparison["verdict"], among = "1"): Text =>
  inEveryLanguage(
    (language) => `SUMPRODUCT(${among}*([ranges.position]="${POSITIONS[position][language]}"))`,
  );

export const summary = sheet(VALIDATION, VALIDATION, [
  note(
    words([
      "Runs 17 thermal fabric cases of ANSI/ASHRAE Standard 140 on its Denver year, 725650TYCST.epw. It is a check of this copy of Termo, not a certification.",
      "Calcula 17 casos de envolvente de ANSI/ASHRAE Standard 140 con su año de Denver, 725650TYCST.epw. Es una comprobación de esta copia de Termo, no una certificación.",
      "Calcula 17 casos de envolvente da ANSI/ASHRAE Standard 140 com o seu ano de Denver, 725650TYCST.epw. É uma verificação desta cópia do Termo, não uma certificação.",
    ]),
  ),
  form({
    purpose: named(["Made for", "Realizada para", "Realizada para"]),
    yearUsed: output(words(["Year of weather", "Año de clima", "Ano de clima"]), { width: 16 }),
  }),
  otherWeather,
  heading(words(["Summary", "Resumen", "Resumo"])),
  form({
    limitsMet: result(
      words([
        "Acceptance limits met",
        "Límites de aceptación cumplidos",
        "Limites de aceitação cumpridos",
      ]),
      "SUMPRODUCT(([limits.value]>=[limits.min])*([limits.value]<=[limits.max]))",
      { ...tally, note: words(["All 24", "Los 24", "Os 24"]) },
    ),
    figuresInside: result(
      words([
        "Loads and temperatures within the programs' range",
        "Cargas y temperaturas dentro del rango de los programas",
        "Cargas e temperaturas dentro da gama dos programas",
      ]),
      counting("inside", '([ranges.unit]<>"kWh/m²")*([ranges.max]<>0)'),
      { ...tally, note: words(["At least 57 of 63", "Al menos 57 de 63", "Pelo menos 57 de 63"]) },
    ),
    figuresOutside: result(
      words([
        "Figures further out than 3 % or 0.5 K",
        "Cifras a más de un 3 % o 0,5 K",
        "Valores a mais de 3 % ou 0,5 K",
      ]),
      counting("outside"),
      { ...tally, note: words(["None", "Ninguna", "Nenhum"]) },
    ),
    imbalance: output(
      words(["Worst heat balance", "Peor balance de calor", "Pior balanço de calor"]),
      {
        percent: true,
        decimals: 4,
        note: words(["At most 0.1 %", "Como mucho 0,1 %", "No máximo 0,1 %"]),
      },
    ),
    verdict: verdict(
      words(["All four rules", "Las cuatro reglas", "As quatro regras"]),
      `AND([limitsMet]=${ACCEPTANCE_LIMITS.length}, [figuresInside]>=57, [figuresOutside]=0, [imbalance]<=0.001)`,
      {
        ...judged,
        strong: true,
        note: words([
          "Only the first is the standard's",
          "Solo la primera es de la norma",
          "Só a primeira é da norma",
        ]),
      },
    ),
  }),
  heading(words(["Record of the run", "Registro del cálculo", "Registo do cálculo"])),
  runRecord,
  signature,
]);

export const limits = sheet(LIMITS, LIMITS, [
  note(
    words([
      "Standard 140-2023, Annex A3 (transcribed): on a case, or on one case less another.",
      "Standard 140-2023, anexo A3 (transcrito): sobre un caso, o sobre un caso menos otro.",
      "Standard 140-2023, anexo A3 (transcrito): sobre um caso, ou sobre um caso menos outro.",
    ]),
  ),
  table("limits", {
    ...comparison(
      ACCEPTANCE_LIMITS.map(([id, minus, quantity, min, max]) => [
        minus ? `${id} − ${minus}` : id,
        quantity,
        "MWh",
        min,
        max,
      ]),
    ),
    verdict: verdict(VERDICT, "AND([@value]>=[@min], [@value]<=[@max])", judged),
  }),
]);

export const ranges = sheet(RANGES, RANGES, [
  note(
    words([
      "The least and greatest of six programs in Standard 140-2020, Annex B8. They are not pass limits. Near, which passes, is outside by at most 3 % of the midpoint, or 0.5 K.",
      "El menor y el mayor de seis programas en Standard 140-2020, anexo B8. No son límites de aceptación. Cerca, que cumple, es fuera por un 3 % del punto medio como mucho, o 0,5 K.",
      "O menor e o maior de seis programas na Standard 140-2020, anexo B8. Não são limites de aceitação. Perto, que cumpre, é fora no máximo 3 % do ponto médio, ou 0,5 K.",
    ]),
  ),
  table("ranges", {
    ...comparison(EXAMPLE_RANGES),
    position: output(words(["Position", "Posición", "Posição"]), { width: 10 }),
    verdict: verdict(
      VERDICT,
      inEveryLanguage((language) => `[@position]<>"${POSITIONS.outside[language]}"`),
      judged,
    ),
  }),
]);
