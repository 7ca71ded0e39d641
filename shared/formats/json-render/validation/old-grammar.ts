import { type JsonNode, type JsonPath, nodeAt, startsWithPath, stringAt } from '../../../document/json-tree';
import {
  fix,
  type FixStep,
  withFixCondition,
  note,
  type NodeDiagnostic,
  warning,
} from '../../diagnostics/node-diagnostic';
import { pluralize } from '../../diagnostics/report';
import type { Migration } from './migrate';
import { describedComponent, type ResolvedCatalog } from '../catalog/resolved-catalog';

interface Element {
  readonly node: JsonNode;
  readonly path: JsonPath;
  readonly migration: Migration;
}

/**
 * One diagnostic for everything known to use an older grammar, and one for the `action` props that might. If
 * `isCatalogKnown` is false, a component with a standard name may still be a custom one.
 */
export function oldGrammarDiagnostics(
  elements: readonly Element[],
  resolvedCatalog: ResolvedCatalog,
  isCatalogKnown: boolean,
): NodeDiagnostic[] {
  // The project's own json-render reads the older grammar, so migrating the spec would break its app.
  if (resolvedCatalog.projectCatalog?.problems?.some(({ code }) => code === 'older-json-render')) return [];
  const isKnown = ({ node }: Element): boolean =>
    isCatalogKnown && describedComponent(resolvedCatalog, stringAt(node, ['type']) ?? '') !== undefined;
  const hasOldSteps = ({ migration }: Element): boolean => migration.steps.length > 0;
  const hasOldPress = (element: Element): boolean => element.migration.pressSteps.length > 0 && isKnown(element);
  const old = elements.filter((element) => hasOldSteps(element) || hasOldPress(element));

  const isOldFile = elements.some(hasOldSteps);
  const uncertain = elements.filter(
    (element) =>
      element.migration.pressSteps.length > 0 &&
      !isKnown(element) &&
      (isOldFile || nodeAt(element.node, ['props', 'actionParams']) !== undefined),
  );
  return [...migrationDiagnostics(old, hasOldPress), ...uncertainDiagnostics(uncertain)];
}

function migrationDiagnostics(old: readonly Element[], hasOldPress: (element: Element) => boolean): NodeDiagnostic[] {
  const [first] = old;
  if (!first) return [];
  const steps = old.flatMap((element) => {
    const { steps: elementSteps, pressSteps } = element.migration;
    return withElementBase(element, hasOldPress(element) ? [...elementSteps, ...pressSteps] : elementSteps);
  });
  const message = `This is written in an older grammar, which today’s json-render silently ignores (${pluralize(old.length, 'element')}).`;
  const diagnostic = warning('old-grammar', message, first.path, {
    within: 'key',
    fix: { ...fix('Migrate to today’s grammar'), steps },
  });
  return [withFixCondition('catalog', diagnostic)];
}

function uncertainDiagnostics(uncertain: readonly Element[]): NodeDiagnostic[] {
  const [first] = uncertain;
  if (!first) return [];
  const steps = uncertain.flatMap((element) => withElementBase(element, element.migration.pressSteps));
  const message =
    `Older grammars named a press’s action in “props”, and today’s names it in “on” (${pluralize(uncertain.length, 'element')}). ` +
    'Move it unless your component reads “action” itself.';
  const diagnostic = note('action-in-props', message, [...first.path, 'props', 'action'], {
    within: 'key',
    fix: { ...fix('Move the actions to “on”'), steps },
  });
  return [withFixCondition('review', diagnostic)];
}

function withElementBase({ path }: Element, steps: readonly FixStep[]): FixStep[] {
  return steps.map((step) => ({ ...step, base: path }));
}

/** Whether a diagnostic is about a value that the migration rewrites. The old-grammar diagnostic covers those. */
export function isMigrated({ path }: NodeDiagnostic, steps: readonly FixStep[]): boolean {
  return steps.some((step) => {
    const rewritten = rewrittenBy(step);
    return startsWithPath(path, rewritten) || (path.length > 1 && startsWithPath(rewritten, path));
  });
}

function rewrittenBy(step: FixStep): JsonPath {
  if ('rename' in step) return step.rename.slice(0, -1);
  if ('set' in step) return step.set;
  return 'remove' in step ? step.remove : step.to;
}
