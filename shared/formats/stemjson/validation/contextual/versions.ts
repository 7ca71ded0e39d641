import { type JsonNode, nodeAt, stringAt } from '../../../../document/json-tree';
import { memoize } from '../../../../util/memoize';
import { error, fix, note, type NodeDiagnostic, type QuickFix, warning } from '../../../diagnostics/node-diagnostic';
import { FUNCTIONS } from '../../catalog/functions';
import { actionsOf, literalAt, textsOf } from '../../structure/parts';
import type { LocatedComponent } from '../../structure/screens';
import { typeOf } from '../../structure/slots';
import { partsIn } from './validation-context';

interface Feature extends Pick<NodeDiagnostic, 'path' | 'within'> {
  readonly name: string;
  readonly minor: number;
}

const SUPPORTED_MINOR = 2;

/** The features that a component uses which were added after revision 1.0. */
const featuresOf = memoize((component: JsonNode): readonly Feature[] => {
  const calls = textsOf(component).flatMap((text) =>
    partsIn(text).flatMap((part) => {
      const minor = part.kind === 'call' ? Number(FUNCTIONS.get(part.name)?.since.slice(2)) : 0;
      return part.kind === 'call' && minor > 0
        ? [{ name: `“${part.name}”`, minor, path: text.path, within: part }]
        : [];
    }),
  );
  const opens = actionsOf(component).filter(
    ({ node, path }) => path.at(-1) === 'navigate' && literalAt(node, ['input', 'operation']) === 'open',
  );
  const observers = ['events', 'onChange'];
  return [
    ...calls,
    ...opens.map(({ path }) => ({ name: '“open”', minor: 2, path: [...path, 'input', 'operation'] })),
    ...(['chart', 'web'].includes(typeOf(component))
      ? [{ name: `“${typeOf(component)}”`, minor: 2, path: ['type'] }]
      : []),
    ...(nodeAt(component, [...observers, 0, 'observed'])
      ? [{ name: 'A list of observers', minor: 2, path: observers }]
      : []),
  ];
});

/** Creates the version rule to run on each component. The entry file's version applies to the whole package. */
export function versionRule(
  components: readonly LocatedComponent[],
  entry: JsonNode | undefined,
): (located: LocatedComponent) => NodeDiagnostic[] {
  const needed = components
    .flatMap(({ node }) => featuresOf(node))
    .reduce((highest, { minor }) => Math.max(highest, minor), 0);
  const declareVersionFix: QuickFix = {
    ...fix(`Declare version 1.${needed}`, { set: ['version'], to: `1.${needed}` }),
    isForEntry: true,
  };
  const declared = parseVersion(stringAt(entry, ['version']));

  return ({ node }) => {
    const tooNew = featuresOf(node).filter(({ minor }) => declared?.major === 1 && minor > declared.minor);
    return [
      ...(node === entry && !nodeAt(node, ['version'])
        ? [note('missing-version', 'The module does not say which version it needs.', [], { fix: declareVersionFix })]
        : []),
      ...(typeOf(node) === 'module' || node === entry ? declaredVersion(stringAt(node, ['version'])) : []),
      ...tooNew.map(({ name, minor, path, within }) => {
        const message = `${name} was added in version 1.${minor}, but the module declares 1.${declared?.minor}.`;
        return warning('newer-feature', message, path, { within, fix: declareVersionFix });
      }),
    ];
  };
}

function declaredVersion(text: string | undefined): NodeDiagnostic[] {
  if (text === undefined) return [];
  const version = parseVersion(text);
  if (!version)
    return [warning('invalid-version', 'A version is a major and a minor number, such as "1.2".', ['version'])];
  if (version.major > 1)
    return [error('unsupported-version', `Version ${text} cannot be run by a runtime for version 1.`, ['version'])];
  const message = `Version ${text} is newer than 1.${SUPPORTED_MINOR}, so the preview ignores its new features.`;
  return version.major === 1 && version.minor > SUPPORTED_MINOR ? [warning('newer-version', message, ['version'])] : [];
}

function parseVersion(text: string | undefined): { major: number; minor: number } | undefined {
  const [, major, minor] = /^(\d+)\.(\d+)(?:\.\d+)?$/.exec(text ?? '') ?? [];
  return major === undefined ? undefined : { major: Number(major), minor: Number(minor) };
}
