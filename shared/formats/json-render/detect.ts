import { isObject, type Json, memberOf, membersOf, textOf } from '../../document/plain-json';
import { fitOf } from './catalog/fit';
import { flattened } from './nested';
import { type Surface, SURFACES } from './catalog/surfaces';

/** Enough elements to detect the surface of a spec of any size. */
const SAMPLE_SIZE = 300;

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
  const rootType = memberOf(elements.find(([key]) => key === memberOf(spec, 'root'))?.[1], 'type');
  const byRoot = SURFACES.find(({ root }) => root !== undefined && root === rootType);
  if (byRoot) return byRoot.id;

  const candidates = SURFACES.filter(({ id }) => id === 'web' || (id === 'native' && pages.length === 0));
  const sample = elements.map(([, element]) => element);
  const scores = await Promise.all(candidates.map((surface) => score(surface, sample)));
  const [best] = scores.sort((first, second) => second.fitting - first.fitting || second.known - first.known);
  if (!best || elements.length === 0) return before?.id ?? 'web';
  const misfits = best.known - best.fitting;
  const isOther = best.known === 0 || (best.hasUnknownNames && misfits >= 2 && misfits > best.known / 3);
  if (isOther) return before?.id ?? 'other';
  // Only the web has routes.
  const canKeepPrevious = before !== undefined && before.id !== 'other' && pages.length === 0;
  return canKeepPrevious && (await score(before, sample)).fitting >= best.fitting ? before.id : best.id;
}

async function score(
  surface: Surface,
  elements: readonly Json[],
): Promise<{ id: Surface['id']; known: number; fitting: number; hasUnknownNames: boolean }> {
  const definitions = new Map(Object.entries((await surface.load()).components));
  const fits = elements.map((element) => {
    const [definition, props] = [definitions.get(textOf(memberOf(element, 'type')) ?? ''), memberOf(element, 'props')];
    return definition && fitOf(definition, isObject(props) ? props : {});
  });
  return {
    id: surface.id,
    known: fits.filter(Boolean).length,
    fitting: fits.filter((fit) => fit === 'fits').length,
    hasUnknownNames: fits.some((fit) => fit === undefined || fit === 'foreign'),
  };
}
