import { fold } from "../functions/formula";

/**
 * Finds the items that hold every word of a query, in any case, with or without accents. Each item
 * gives its texts, the most telling first; those that match in an earlier text come first.
 */
export function searchIn<T>(
  items: readonly T[],
  textsOf: (item: T) => readonly string[],
): (query: string) => readonly T[] {
  let index: { item: T; texts: string[] }[] | undefined;

  return (query) => {
    const wanted = fold(query);
    if (!wanted) return items;
    const words = wanted.split(" ");
    index ??= items.map((item) => ({ item, texts: textsOf(item).map(fold) }));
    return index
      .flatMap(({ item, texts }) => {
        const places = words.map((word) => texts.findIndex((text) => text.includes(word)));
        if (places.includes(-1)) return [];
        const lead = texts[0] === wanted ? 2 : Number(texts[0].startsWith(wanted));
        return { item, rank: Math.max(...places) - lead };
      })
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  };
}
