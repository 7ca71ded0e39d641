/** Returns the items that contain every word of the query, with the best title matches first. */
export function matching<Item>(
  items: readonly Item[],
  query: string,
  wordsOf: (item: Item) => readonly string[],
): Item[] {
  const sought = query.trim().toLowerCase();
  const fits = (item: Item): boolean =>
    sought.split(/\s+/).every((word) => wordsOf(item).join(' ').toLowerCase().includes(word));
  const rank = (item: Item): number => {
    const title = wordsOf(item)[0]?.toLowerCase() ?? '';
    return [title === sought, title.startsWith(sought), title.includes(sought), true].indexOf(true);
  };
  return sought === '' ? [...items] : items.filter(fits).sort((first, second) => rank(first) - rank(second));
}
