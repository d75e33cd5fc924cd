import { rccte } from "../../functions/portugal";
import { ceilingHeight, floorArea, nightUse } from "../../functions/portugal/rccte/arguments";
import { summerZone, sunshineMonths, winterZone } from "../../functions/portugal/rccte/arguments";
import { DOUBTFUL, UNLISTED } from "../../functions/portugal/rccte/tables/zones";
import { keyword } from "../../functions/formula";
import { form, heading, input, note, result, sheet, warning } from "../language";
import { call, named } from "./parts";

const isOneOf = (names: readonly string[]): string =>
  `OR(${names.map((name) => `[municipality]="${name}"`).join(", ")})`;
const IS_ISLAND = isOneOf(["Açores", "Madeira"]);
const IS_UNLISTED = isOneOf(UNLISTED);
const IS_SOUTH = `IF(${IS_ISLAND}, FALSE, [half=south])`;
const UNLISTED_ONLY = { when: IS_UNLISTED, note: "Se faltar no Quadro III.1" };

export const HAS_MONTHS = `IF(${IS_SOUTH}, [southMonths]<>"", TRUE)`;

export const identification = sheet("Identificação", "Identificação da zona independente", [
  note(
    "Regulamento das Características de Comportamento Térmico dos Edifícios, Decreto-Lei 40/90. Vigorou de 1991 a 2006.",
  ),
  form({
    project: input(named("Edifício e zona independente", "Building and zone").optional(), {
      width: 44,
    }),
    streetAddress: input(named("Morada", "Address").optional(), { width: 44 }),
    author: input(named("Técnico responsável", "Author").optional(), { width: 44 }),
    floorArea: input(floorArea, { note: "Medida pelo interior" }),
    ceilingHeight,
    nightUse: input(nightUse, { note: "Habitações, hotéis, internamento" }),
  }),
  heading("Dados climáticos (Anexo III)"),
  form({
    municipality: rccte.zone.args.municipality,
    altitude: input(rccte.gd.args.altitude, { initial: "" }),
    half: input(
      keyword({
        label: { en: "Region of the mainland", pt: "Região do continente" },
        options: { north: { pt: "Norte" }, south: { pt: "Sul" } },
      }),
      { when: `NOT(${IS_ISLAND})` },
    ),
    givenWinterZone: input(winterZone, UNLISTED_ONLY),
    givenSummerZone: input(summerZone, UNLISTED_ONLY),
    southMonths: input(sunshineMonths.optional(), {
      label: { en: "M of the South region", pt: "Insolação da Região Sul, em meses" },
      ...{ when: IS_SOUTH, note: "Anexo III, 2.2 b)" },
    }),
    region: result("Região", `IF(${IS_ISLAND}, [municipality], "Continente")`, { width: 12 }),
    zone: result(
      "Zonas climáticas de Inverno e de Verão",
      `IF(${IS_UNLISTED}, [givenWinterZone]&"-"&[givenSummerZone], ${call("ZONE", "[municipality]")})`,
      { width: 12, strong: true, note: "Quadro III.1" },
    ),
    designTemperature: result(
      "Temperatura exterior de projecto no Verão",
      call("DESIGN_TEMP", "[zone]", '"temperature"', "[region]"),
      { decimals: 0 },
    ),
    dailyRange: result(
      "Amplitude térmica diária",
      call("DESIGN_TEMP", "[zone]", '"range"', "[region]"),
      {
        decimals: 0,
      },
    ),
  }),
  note(rccte.m.notes ?? ""),
  warning("doubtfulZone", {
    holds: `[municipality]<>"${DOUBTFUL}"`,
    message: "O Quadro III.1 põe este concelho em I3, embora os seus vizinhos do litoral sejam I2.",
    at: "municipality",
  }),
  warning("monthsKnown", {
    holds: HAS_MONTHS,
    message:
      "O Termo não tem o M da Região Sul. Sem ele, Nvc e Nv são dados por mês de insolação; a verificação não muda.",
    at: "southMonths",
  }),
]);

export const MONTHS = `IF(${IS_SOUTH}, [southMonths], ${call("M", `IF(${IS_ISLAND}, [region], "north")`, "[zone]")})`;
