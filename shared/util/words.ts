/** `topLeading` and `top-leading` read as "Top leading". */
export function humanize(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z]|\d{2})|(?<=[a-z]{2})(?=\d)|(?<=[a-z])-(?=[a-z])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Joins the first few distinct names with commas, and counts the rest. */
export function formatList(names: Iterable<string>, most = 6): string {
  const all = [...new Set(names)];
  const more = all.length > most ? ` and ${all.length - most} more` : '';
  return all.slice(0, most).join(', ') + more;
}
