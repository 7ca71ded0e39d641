/** Returns the items that contain every word of the query, with the best title matches first. */
export function filterByQuery<Item>(
  items: readonly Item[],
  query: string,
  getTexts: (item: Item) => readonly string[],
): Item[] {
  const normalized = query.trim().toLowerCase();
  const matches = (item: Item): boolean =>
    normalized.split(/\s+/).every((word) => getTexts(item).join(' ').toLowerCase().includes(word));
  const rank = (item: Item): number => {
    const title = getTexts(item)[0]?.toLowerCase() ?? '';
    return [title === normalized, title.startsWith(normalized), title.includes(normalized), true].indexOf(true);
  };
  return normalized === '' ? [...items] : items.filter(matches).sort((first, second) => rank(first) - rank(second));
}
