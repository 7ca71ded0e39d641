import { itemsOf, type Json, memberOf } from '../../../document/plain-json';
import { spend } from '../../kit/budget';
import type { OperationCall } from './scope';
import { asNumber, asText, atDots, compared, COMPARISONS, sumOf, toggled } from './values';

type ListOperation = (items: readonly Json[], get: OperationCall['get']) => Json | undefined;

/** A `where` has one field and one comparison. */
function matcher(where: Json): (item: Json) => boolean {
  const [name = '', compare] = [...COMPARISONS].find(([key]) => memberOf(where, key) !== undefined) ?? [];
  return (item) => compare?.(atDots(item, memberOf(where, 'field')), memberOf(where, name) ?? null) ?? true;
}

const search: ListOperation = (items, get) => {
  const [query, fields] = [asText(get('query')).toLowerCase(), itemsOf(get('fields'))];
  const textsOf = (item: Json): Json[] => (fields.length > 0 ? fields.map((field) => atDots(item, field)) : [item]);
  return items.filter((item) => textsOf(item).some((text) => asText(text).toLowerCase().includes(query)));
};

const sort: ListOperation = (items, get) => {
  const [field, sign] = [get('field'), get('direction') === 'desc' ? -1 : 1];
  return items.toSorted((first, second) => sign * compared(atDots(first, field), atDots(second, field)));
};

export const LIST_OPERATIONS = new Map<string, ListOperation>(
  Object.entries({
    count: (items, get) => items.filter(matcher(get('where'))).length,
    filter: (items, get) => items.filter(matcher(get('where'))),
    find: (items, get) => items.find(matcher(get('where'))),
    sum: (items, get) => sumOf(items, get('field')),
    sumProduct: (items, get) =>
      items.reduce<number>(
        (sum, item) => sum + asNumber(atDots(item, get('field1'))) * asNumber(atDots(item, get('field2'))),
        0,
      ),
    search,
    sort,
    slice: (items, get) => items.slice(asNumber(get('from')), get('to') === null ? undefined : asNumber(get('to'))),
    append: (items, get) => [...items, get('value')],
    replace: (items, get) => items.map((item) => (matcher(get('where'))(item) ? get('value') : item)),
    remove: (items, get) => items.filter((item) => !matcher(get('where'))(item)),
    toggle: (items, get) => toggled(items, get('value')),
    includes: (items, get) => items.includes(get('value')),
    map: (items, get) => items.map((item) => atDots(item, get('field'))),
    first: (items) => items[0],
    last: (items) => items.at(-1),
  } satisfies Record<string, ListOperation>),
);

export function evaluateArray({ get }: OperationCall): Json | undefined {
  const items = itemsOf(get('source'));
  spend(items.length);
  return LIST_OPERATIONS.get(asText(get('$array')))?.(items, get);
}

export function uniqueId({ get }: OperationCall): string {
  const taken = new Set(itemsOf(get('source')).map((item) => atDots(item, get('field') ?? 'id')));
  const padding = Math.min(asNumber(get('padding')), 32);
  for (let number = 1; ; number++) {
    const id = asText(get('prefix')) + String(number).padStart(padding, '0');
    if (!taken.has(id)) return id;
  }
}

export function evaluateGroup({ get, scope: { group } }: OperationCall): Json | undefined {
  if (!group) return undefined;
  const { key, index, items, record } = group;
  const numbers = items.map((item) => asNumber(atDots(item, get('field'))));
  const sum = sumOf(numbers, null);
  const sorted = numbers.sort((first, second) => first - second);
  const aggregates = {
    key,
    index,
    items,
    sum,
    count: items.length,
    avg: sum / (items.length || 1),
    min: sorted[0] ?? 0,
    max: sorted.at(-1) ?? 0,
  };
  return memberOf(aggregates, asText(get('$group'))) ?? atDots(record, get('$group'));
}
