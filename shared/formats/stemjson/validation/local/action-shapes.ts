import { entriesOf, type JsonNode, nodeAt } from '../../../../document/json-tree';
import { fix, type NodeDiagnostic, warning } from '../../../diagnostics/node-diagnostic';
import { ACTIONS } from '../../catalog/actions';
import type { Declaration } from '../../structure/parts';

const BODY_KEYS = ['output', 'debounce'];
const REPO_INPUT_KEYS = ['repositoryId', 'operation', 'params'];

/** An action is an object with one key, so any other key is ignored. */
export function extraActionKeys({ node, path }: Declaration, component: JsonNode): NodeDiagnostic[] {
  const wrapper = path.slice(0, -1);
  const kind = String(path.at(-1));
  const extraEntries = entriesOf(nodeAt(component, wrapper), 'object').filter(({ key }) => key !== kind);

  return extraEntries.flatMap(({ key }) => {
    const at = [...wrapper, key];
    if (ACTIONS.has(key)) {
      const message = `An action has one kind. Give this “${key}” an entry of its own in the list.`;
      return [warning('action-shape', message, at, { within: 'key' })];
    }
    if (!BODY_KEYS.includes(String(key))) return [];
    const move = fix(`Move it into “${kind}”`, { copy: at, to: [...path, key] }, { remove: at });
    const extras = { within: 'key' as const, fix: nodeAt(node, [key]) ? undefined : move };
    return [warning('action-shape', `“${key}” has an effect only inside “${kind}”, beside its id.`, at, extras)];
  });
}

/** A missing input is normally an error. This is a warning, because the specification's photos example does it. */
export function unwrappedInput({ node, path }: Declaration): NodeDiagnostic | undefined {
  if (path.at(-1) !== 'repo' || nodeAt(node, ['input']) || !nodeAt(node, ['repositoryId'])) return undefined;
  const keys = REPO_INPUT_KEYS.filter((key) => nodeAt(node, [key]));
  const quickFix = fix(
    'Move them into “input”',
    ...keys.map((key) => ({ copy: [...path, key], to: [...path, 'input', key] })),
    ...keys.map((key) => ({ remove: [...path, key] })),
  );
  const message = 'A repository’s id, operation and params go inside “input”.';
  return warning('action-shape', message, [...path, 'repositoryId'], { within: 'key', fix: quickFix });
}
