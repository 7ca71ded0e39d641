import { entriesOf, type JsonPath, nodeAt, stringAt } from '../../../document/json-tree';
import { memoize } from '../../../util/memoize';
import type { Project } from '../../../package/project';
import type { NameOccurrence } from '../../interface/authoring';
import type { NameKind } from '../../interface/catalog';
import { rangeOf } from '../../diagnostics/node-diagnostic';
import { actionsOf, type Declaration, declarationsOf, textsOf } from '../structure/parts';
import {
  idReferences,
  type Reference,
  schemeReferences,
  stateReferences,
  stringReferences,
} from '../structure/references';
import { componentsOf, type LocatedComponent } from '../structure/screens';

/**
 * Finds every occurrence of a name. State keys with the same name count as one across modules, because a write also
 * reaches the enclosing modules.
 */
export const mentionsOf = memoize((project: Project): readonly NameOccurrence[] => {
  const components = componentsOf(project);
  const roles = new Map(
    components.flatMap(({ node }) => declarationsOf(node).map(({ id, role }) => [id, role] as const)),
  );
  return components.flatMap((located) => occurrencesIn(located, (id) => roles.get(id)));
});

function occurrencesIn(
  { file, document, node, path: base }: LocatedComponent,
  roleOf: (id: string) => Declaration['role'] | undefined,
): NameOccurrence[] {
  const origin = { file, node: stringAt(node, ['id']) };
  const occurrenceInText = (
    kind: NameKind,
    path: JsonPath,
    reference: Reference,
    isDeclaration = false,
  ): NameOccurrence => {
    const range = rangeOf(document, [...base, ...path], reference);
    return { ...origin, ...range, kind, name: reference.name.normalize('NFC'), isDeclaration };
  };
  const stateKeys = (path: JsonPath, isDeclaration: boolean): NameOccurrence[] =>
    entriesOf(nodeAt(node, path), 'object').map(({ key }) => {
      const { start, end } = rangeOf(document, [...base, ...path, key], 'key');
      return { ...origin, kind: 'state', name: String(key), isDeclaration, start: start + 1, end: end - 1 };
    });

  return [
    ...declarationsOf(node).flatMap(({ id, path }) =>
      id ? occurrenceInText('id', [...path, 'id'], { name: id, start: 0, end: id.length }, true) : [],
    ),
    ...stateKeys(['state'], true),
    ...actionsOf(node).flatMap(({ path }) => (path.at(-1) === 'state' ? stateKeys([...path, 'input'], false) : [])),
    ...textsOf(node).flatMap((text) => [
      ...idReferences(text, roleOf).map((found) => occurrenceInText('id', text.path, found)),
      ...stateReferences(text).map((found) => occurrenceInText('state', text.path, found)),
      ...stringReferences(text).map((found) => occurrenceInText('string', text.path, found)),
      ...schemeReferences('file', text.value).map((found) => occurrenceInText('file', text.path, found)),
    ]),
  ];
}
