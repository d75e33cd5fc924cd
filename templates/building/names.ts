import { inEveryLanguage, LANGUAGES, type Language } from "../../functions/formula";
import type { Building } from "../../functions/simulation";
import { words } from "../../functions/simulation/building/columns";
import type { Entry, Filling, Row } from "../language";
import { model } from "./model";

const NAMES = {
  wall: words(["wall", "muro", "parede"]),
  roof: words(["roof", "cubierta", "cobertura"]),
  floor: words(["floor", "suelo", "pavimento"]),
  deck: words(["upper floor", "forjado", "laje intermédia"]),
  partition: words(["partition", "tabique", "divisória"]),
  glass: words(["glass", "vidrio", "vidro"]),
  window: words(["window", "ventana", "janela"]),
  slab: words(["slab", "solera", "laje térrea"]),
  storey: words(["storey", "planta", "piso"]),
  north: words(["north", "norte", "norte"]),
  east: words(["east", "este", "este"]),
  south: words(["south", "sur", "sul"]),
  west: words(["west", "oeste", "oeste"]),
  living: words(["living", "estar", "sala"]),
  bedrooms: words(["bedrooms", "dormitorios", "quartos"]),
  day: words(["day", "día", "dia"]),
  night: words(["night", "noche", "noite"]),
  heating: words(["heating", "calefacción", "aquecimento"]),
  hot: words(["hot", "calor", "calor"]),
  house: words(["Two-zone house", "Casa de dos zonas", "Casa de duas zonas"]),
};

export type Names = Readonly<Record<keyof typeof NAMES, string>>;

const namesIn = (language: Language): Names =>
  Object.fromEntries(Object.entries(NAMES).map(([key, name]) => [key, name[language]])) as Names;

/** One filling for all languages, from a building that differs between them only in its names. */
export function namedInEveryLanguage(
  build: (names: Names, language: Language) => Building,
): Filling {
  const fillings = LANGUAGES.map((language) => model.fillingOf(build(namesIn(language), language)));
  function entry(pick: (filling: Filling) => unknown): Entry {
    const first = pick(fillings[0]);
    if (typeof first !== "string") return first as Entry;
    return inEveryLanguage((language) => pick(fillings[LANGUAGES.indexOf(language)]) as string);
  }
  const rowsOf = (table: string, rows: readonly Row[]): Row[] =>
    rows.map((row, index) =>
      Object.fromEntries(
        Object.keys(row).map((column) => [
          column,
          entry((filling) => (filling[table] as Row[])[index][column]),
        ]),
      ),
    );
  return Object.fromEntries(
    Object.entries(fillings[0]).map(([key, value]) => [
      key,
      Array.isArray(value) ? rowsOf(key, value as Row[]) : entry((filling) => filling[key]),
    ]),
  );
}
