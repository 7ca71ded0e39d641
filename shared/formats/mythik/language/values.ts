import { itemsOf, type Json, memberOf } from '../../../document/plain-json';

export function asText(value: Json | undefined): string {
  if (value === null || value === undefined) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

export function asNumber(value: Json | undefined): number {
  return (typeof value === 'object' ? 0 : Number(value)) || 0;
}

/** Follows a path such as `user.name`. The empty path gives the value itself. */
export function atDots(value: Json | undefined, path: Json | undefined): Json {
  const keys = typeof path === 'string' && path !== '' ? path.split(/[./]/) : [];
  const step = (container: Json | undefined, key: string): Json | undefined =>
    Array.isArray(container) ? itemsOf(container)[Number(key)] : memberOf(container, key);
  return keys.reduce(step, value) ?? null;
}

export function compared(first: Json, second: Json): number {
  if (typeof first === 'number' || typeof second === 'number') return asNumber(first) - asNumber(second);
  return asText(first).localeCompare(asText(second));
}

export const COMPARISONS = new Map<string, (value: Json, other: Json) => boolean>([
  ['eq', (value, other) => value === other],
  ['neq', (value, other) => value !== other],
  ['gt', (value, other) => compared(value, other) > 0],
  ['gte', (value, other) => compared(value, other) >= 0],
  ['lt', (value, other) => compared(value, other) < 0],
  ['lte', (value, other) => compared(value, other) <= 0],
  ['in', (value, other) => itemsOf(other).includes(value)],
  ['notIn', (value, other) => !itemsOf(other).includes(value)],
]);

export function sumOf(items: readonly Json[], field: Json): number {
  return items.reduce<number>((sum, item) => sum + asNumber(atDots(item, field)), 0);
}

export function toggled(items: readonly Json[], value: Json): Json[] {
  return items.includes(value) ? items.filter((item) => item !== value) : [...items, value];
}
