import { type Json, memberOf, textOf } from '../../document/plain-json';

export interface RouteMatch {
  readonly pattern: string;
  readonly params: Readonly<Record<string, string | string[]>>;
}

const OPTIONAL_REST = /^\[\[\.\.\.(\w+)\]\]$/;
const REST = /^\[\.\.\.(\w+)\]$/;
const DYNAMIC = /^\[(\w+)\]$/;

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}

/** A lower rank is more specific. */
function rankOf(segment: string): number {
  return [DYNAMIC, REST, OPTIONAL_REST].findIndex((kind) => kind.test(segment)) + 1;
}

function paramsOf(pattern: string, segments: readonly string[]): RouteMatch['params'] | undefined {
  const parts = segmentsOf(pattern);
  const params: [string, string | string[]][] = [];
  for (const [index, part] of parts.entries()) {
    const [segment, name] = [segments[index], /\w+/.exec(part)?.[0] ?? ''];
    if (OPTIONAL_REST.test(part) || (REST.test(part) && segment !== undefined)) {
      return Object.fromEntries([...params, [name, segments.slice(index)]]);
    }
    if (segment === undefined || (!DYNAMIC.test(part) && part !== segment)) return undefined;
    if (DYNAMIC.test(part)) params.push([name, segment]);
  }
  return parts.length === segments.length ? Object.fromEntries(params) : undefined;
}

/** As in Next.js, the first segment in which two patterns differ decides, and the more exact one wins. */
export function matchRoute(patterns: readonly string[], address: string): RouteMatch | undefined {
  const segments = segmentsOf(address.replace(/[?#].*/, ''));
  const specificity = (pattern: string): string => segmentsOf(pattern).map(rankOf).join('');
  const ordered = [...patterns].sort((first, second) => specificity(first).localeCompare(specificity(second)));
  for (const pattern of ordered) {
    const params = paramsOf(pattern, segments);
    if (params) return { pattern, params };
  }
  return undefined;
}

/** An address that matches the pattern, with each parameter's name as its value. */
export function sampleAddress(pattern: string): string {
  const parts = segmentsOf(pattern).filter((part) => !OPTIONAL_REST.test(part));
  return `/${parts.map((part) => part.replace(/^\[(?:\.\.\.)?(\w+)\]$/, '$1')).join('/')}`;
}

export function patternProblem(pattern: string): string | undefined {
  const parts = segmentsOf(pattern);
  if (!pattern.startsWith('/')) return 'A route must start with a slash.';
  if (parts.slice(0, -1).some((part) => rankOf(part) > 1)) return 'A catch-all segment must come last.';
  const invalid = parts.find((part) => /[[\]]/.test(part) && rankOf(part) === 0);
  return invalid && `“${invalid}” is none of [name], [...name] and [[...name]].`;
}

/** A route's title goes into the app's template, unless it is `absolute`. */
export function titleOf(app: Json | undefined, route: Json | undefined): string {
  const [appTitle, routeTitle] = [app, route].map((owner) => memberOf(memberOf(owner, 'metadata'), 'title'));
  const plain = (title: Json | undefined): string | undefined => textOf(title) ?? textOf(memberOf(title, 'default'));
  const [title, template] = [plain(routeTitle), textOf(memberOf(appTitle, 'template'))];
  const filled = title === undefined ? plain(appTitle) : (template?.replace('%s', () => title) ?? title);
  return textOf(memberOf(routeTitle, 'absolute')) ?? filled ?? '';
}
