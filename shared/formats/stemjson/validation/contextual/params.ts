import { entriesOf, type JsonNode, type JsonPath, nodeAt } from '../../../../document/json-tree';
import { type NodeDiagnostic, warning } from '../../../diagnostics/node-diagnostic';
import { actionsOf, literalAt } from '../../structure/parts';
import type { LocatedComponent } from '../../structure/screens';
import type { ValidationContext } from './validation-context';

type Rule = (input: JsonNode, params: JsonPath) => NodeDiagnostic[];

const RULES = new Map<unknown, Rule>([
  ['remote', ignoredByRemote],
  ['local', missingForLocal],
]);

/** Whether a `repo` action's params suit the kind of its repository. */
export function paramDiagnostics({ node }: LocatedComponent, { dependencies }: ValidationContext): NodeDiagnostic[] {
  return actionsOf(node).flatMap((action) => {
    const input = action.path.at(-1) === 'repo' ? nodeAt(action.node, ['input']) : undefined;
    const repository = input && literalAt(input, ['repositoryId']);
    if (!input || !repository) return [];
    // Two modules may each have a repository of that id, and then its kind is not certain.
    const [kind, other] = new Set(dependencies.filter(({ id }) => id === repository).map((found) => found.kind));
    return other ? [] : (RULES.get(kind)?.(input, [...action.path, 'input', 'params']) ?? []);
  });
}

function ignoredByRemote(input: JsonNode, params: JsonPath): NodeDiagnostic[] {
  return entriesOf(nodeAt(input, ['params']), 'object')
    .filter(({ key }) => key !== 'subUrl' && key !== 'body')
    .map(({ key }) => {
      const message = `“${key}” is never sent. A request takes only “subUrl” and “body”, which is the query of a read.`;
      return warning('repository-params', message, [...params, key], { within: 'key' });
    });
}

function missingForLocal(input: JsonNode, params: JsonPath): NodeDiagnostic[] {
  const isComputed = nodeAt(input, ['params'])?.kind === 'string' && literalAt(input, ['params']) === undefined;
  if (isComputed) return [];
  const isOfOneDocument = ['update', 'delete'].includes(literalAt(input, ['operation']) ?? '');
  return (isOfOneDocument ? ['collection', 'documentId'] : ['collection'])
    .filter((key) => !nodeAt(input, ['params', key]))
    .map((key) => warning('repository-params', `This fails without a “${key}” in its params.`, params));
}
