import { quote, type CellValue } from "../cell";
import { refuse } from "../input-error";
import { nameIndex } from "../name-index";
import { inEveryLanguage, inLanguage, LANGUAGES, type Language, type Text } from "../text";
import { Argument, refuseValue, type Choice, type Description } from "./argument";

/** A keyword's names besides its key. Drop-down lists show the one in the sheet's language. */
export type KeywordNames = Partial<Text> & { readonly aliases?: readonly string[] };

const MOST_LISTED = 12;
const ONE_OF = { en: "one of", es: "uno de", pt: "um de" };
const SUCH_AS = { en: "a name such as", es: "un nombre como", pt: "um nome como" };

function describeChoices(choices: readonly Choice[], near: readonly string[] = []): Text {
  return inEveryLanguage((language) => {
    const names = choices.map(
      ({ key, label }) => (language === "en" ? key : label[language]) ?? key,
    );
    if (names.length <= MOST_LISTED) return `${ONE_OF[language]}: ${names.join(", ")}`;
    return `${SUCH_AS[language]}: ${(near.length > 0 ? near : names.slice(0, 5)).join(", ")}…`;
  });
}

/** A choice as its drop-down list holds it. Excel turns "2016" into a number, so it is one here. */
export function storedChoice({ label }: Choice, language: Language): string | number {
  const name = inLanguage(label, language);
  return String(Number(name)) === name ? Number(name) : name;
}

interface Entry<T> extends Choice {
  readonly value: T;
  readonly names: readonly string[];
}

function oneOf<Value, Input>(
  kind: "keyword" | "flag",
  description: Description,
  entries: readonly Entry<Value>[],
): Argument<Value, Input> {
  const index = nameIndex(entries, (entry) => entry.names);
  const spec = {
    ...description,
    kind,
    choices: entries,
    allowed: describeChoices(entries.slice(0, MOST_LISTED + 1)),
    acceptsZero: entries.some((entry) => entry.names.includes("0")),
    isHeading: (text: string) => index.near(text).length === 0,
    storedForm(raw: CellValue, language: Language): CellValue {
      const found = index.find(String(raw));
      return found.length === 1 ? storedChoice(found[0], language) : raw;
    },
  };
  return new Argument(spec, (raw) => {
    const name = typeof raw === "object" ? "" : String(raw);
    const found = index.find(name);
    if (found.length === 0) refuseValue(raw, describeChoices(entries, index.near(name)));
    if (found.length > 1) refuseAmbiguous(raw, found);
    return found[0].value;
  });
}

function refuseAmbiguous(raw: unknown, found: readonly Choice[]): never {
  const [shown, keys] = [quote(raw), found.map(({ key }) => key).join("; ")];
  refuse({
    en: `${shown} is ambiguous; write one of: ${keys}`,
    es: `${shown} es ambiguo; escriba uno de: ${keys}`,
    pt: `${shown} é ambíguo; escreva um de: ${keys}`,
  });
}

function entryOf<T>(key: string, value: T, { aliases = [], ...names }: KeywordNames): Entry<T> {
  const label = { ...names, en: names.en ?? key };
  const translations = LANGUAGES.map((language) => inLanguage(label, language));
  return { key, value, label, names: [key, ...translations, ...aliases] };
}

/** One of a fixed set of words, in any of its languages, in any case, with or without accents. */
export function keyword<const Key extends string | number>({
  options,
  ...description
}: Description & {
  readonly options: readonly Key[] | Readonly<Record<Key, KeywordNames>>;
}): Argument<`${Key}`> {
  const named: [Key | string, KeywordNames][] = Array.isArray(options)
    ? options.map((key: Key) => [key, {}])
    : Object.entries(options as Record<Key, KeywordNames>);
  const entries = named.map(([key, names]) => entryOf(`${key}`, `${key}` as `${Key}`, names));
  return oneOf("keyword", description, entries);
}

/**
 * A row of a table, given by name: a municipality, a material. A row's first name must be its
 * alone; a further name that several rows share is refused as ambiguous.
 */
export function tableRow<Row>({
  rows,
  names,
  ...description
}: Description & {
  readonly rows: readonly Row[];
  readonly names: (row: Row) => readonly string[];
}): Argument<Row, string> {
  const entries = rows.map((row) => {
    const all = names(row);
    return { key: all[0], label: { en: all[0] }, value: row, names: all };
  });
  return oneOf("keyword", description, entries);
}

const YES_OR_NO = [
  entryOf("yes", true, {
    ...{ en: "Yes", es: "Sí", pt: "Sim" },
    aliases: ["true", "verdadero", "verdadeiro", "1"],
  }),
  entryOf("no", false, { en: "No", es: "No", pt: "Não", aliases: ["false", "falso", "0"] }),
];

/** TRUE or FALSE, 1 or 0, or yes or no in any of the three languages. */
export function flag(description: Description): Argument<boolean> {
  return oneOf("flag", description, YES_OR_NO);
}
