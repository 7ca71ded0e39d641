import { isObject, type Json, memberOf, membersOf, textOf } from '../../document/plain-json';
import { type Misfit, misfitsOf } from './catalog/fit';
import { type Surface, SURFACES } from './catalog/surfaces';
import { flattened } from './nested';

/** Enough elements to detect the surface of a spec of any size. */
const SAMPLE_SIZE = 300;

/** How strongly each difference suggests another catalog, as opposed to a mistake. */
const EVIDENCE: Readonly<Record<Misfit, number>> = {
  'misspelt-prop': 0,
  'wrong-choice': 0.5,
  'wrong-type': 1,
  'missing-prop': 1,
  'unknown-prop': 1,
};
/** Apps often add their own components to a standard catalog, so these count for less. */
const UNKNOWN_TYPE_EVIDENCE = 0.5;
/** One mistake in one type stays below this. */
const MIN_EVIDENCE = 1.5;
const MIN_EVIDENCE_PER_TYPE = 0.3;

interface Match {
  readonly id: Surface['id'];
  readonly knownTypes: number;
  readonly unknownTypes: number;
  readonly fittingElements: number;
  /** The sum, over the known types, of the mean evidence in that type's elements. */
  readonly evidence: number;
}

/**
 * Names alone do not identify a catalog, since many reuse shadcn's with other props, so the props are checked too. A
 * spec is often briefly invalid while it is edited, so the surface `before` is kept unless another fits better.
 */
export async function detectSurface(file: Json, before?: Surface): Promise<Surface['id']> {
  const spec = flattened(file);
  const pages = ['routes', 'layouts'].flatMap((key) =>
    membersOf(memberOf(spec, key)).map(([, part]) => memberOf(part, 'page') ?? part),
  );
  const elements = [spec, ...pages].flatMap((tree) => membersOf(memberOf(tree, 'elements')).slice(0, SAMPLE_SIZE));
  if (elements.length === 0) return before?.id ?? 'web';
  const sample = elements.map(([, element]) => element);
  const rootType = memberOf(elements.find(([key]) => key === memberOf(spec, 'root'))?.[1], 'type');
  const byRoot = SURFACES.find(({ root }) => root !== undefined && root === rootType);
  if (byRoot) return byRoot.id;

  // Only the web has routes.
  const candidates = SURFACES.filter(({ id }) => id === 'web' || (id === 'native' && pages.length === 0));
  const matches = await Promise.all(candidates.map((surface) => matchOf(surface, sample)));
  const [best] = matches.sort(
    (first, second) => second.fittingElements - first.fittingElements || second.knownTypes - first.knownTypes,
  );
  if (!best || isAnotherCatalog(best)) return before?.id ?? 'other';
  const canKeepPrevious = before !== undefined && before.id !== 'other' && pages.length === 0;
  return canKeepPrevious && (await matchOf(before, sample)).fittingElements >= best.fittingElements
    ? before.id
    : best.id;
}

function isAnotherCatalog({ id, knownTypes, unknownTypes, evidence }: Match): boolean {
  // A web catalog's Card or Button can fit React Native's by chance, and would then be shown in a phone.
  if (knownTypes === 0 || (id === 'native' && unknownTypes >= knownTypes)) return true;
  const total = evidence + (evidence > 0 ? unknownTypes * UNKNOWN_TYPE_EVIDENCE : 0);
  return total >= MIN_EVIDENCE && evidence >= knownTypes * MIN_EVIDENCE_PER_TYPE;
}

/** Another catalog differs in every element of a type, and a mistake in only one, so evidence is averaged by type. */
async function matchOf(surface: Surface, elements: readonly Json[]): Promise<Match> {
  const definitions = new Map(Object.entries((await surface.load()).components));
  const evidenceByType = new Map<string, number[]>();
  const unknown = new Set<string>();
  let fittingElements = 0;

  for (const element of elements) {
    const [type = '', props] = [textOf(memberOf(element, 'type')), memberOf(element, 'props')];
    const definition = definitions.get(type);
    if (!definition) {
      unknown.add(type);
      continue;
    }
    const misfits = [...misfitsOf(definition, isObject(props) ? props : {})];
    if (misfits.length === 0) fittingElements += 1;
    evidenceByType.set(type, [...(evidenceByType.get(type) ?? []), sum(misfits.map((misfit) => EVIDENCE[misfit]))]);
  }
  const evidence = sum(Array.from(evidenceByType.values(), (each) => sum(each) / each.length));
  return { id: surface.id, knownTypes: evidenceByType.size, unknownTypes: unknown.size, fittingElements, evidence };
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
