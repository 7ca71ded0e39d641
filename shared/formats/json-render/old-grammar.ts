import { type JsonNode, type JsonPath, nodeAt, startsWithPath, stringAt } from '../../document/json-tree';
import { fix, type Mend, needing, note, type Remark, warning } from '../remark';
import { counted } from '../report';
import type { Migration } from './migrate';
import { describedComponent, type Vocabulary } from './vocabulary';

interface Element {
  readonly node: JsonNode;
  readonly path: JsonPath;
  readonly migration: Migration;
}

/**
 * One finding for all that is known to be in an older grammar, and one for the `action` props that may be. With
 * `isCatalogKnown` false, a component with a standard name may still be the app's own.
 */
export function oldGrammarRemarks(
  elements: readonly Element[],
  vocabulary: Vocabulary,
  isCatalogKnown: boolean,
): Remark[] {
  const isKnown = ({ node }: Element): boolean =>
    isCatalogKnown && describedComponent(vocabulary, stringAt(node, ['type']) ?? '') !== undefined;
  const hasOldSteps = ({ migration }: Element): boolean => migration.steps.length > 0;
  const hasOldPress = (element: Element): boolean => element.migration.pressSteps.length > 0 && isKnown(element);
  const old = elements.filter((element) => hasOldSteps(element) || hasOldPress(element));

  const isOldFile = elements.some(hasOldSteps);
  const doubtful = elements.filter(
    (element) =>
      element.migration.pressSteps.length > 0 &&
      !isKnown(element) &&
      (isOldFile || nodeAt(element.node, ['props', 'actionParams']) !== undefined),
  );
  return [...migrationRemarks(old, hasOldPress), ...doubtfulRemarks(doubtful)];
}

function migrationRemarks(old: readonly Element[], hasOldPress: (element: Element) => boolean): Remark[] {
  const [first] = old;
  if (!first) return [];
  const steps = old.flatMap((element) => {
    const { steps: own, pressSteps } = element.migration;
    return from(element, hasOldPress(element) ? [...own, ...pressSteps] : own);
  });
  const message = `This is written in an older grammar, which today’s json-render ignores without a word (${counted(old.length, 'element')}).`;
  const remark = warning('old-grammar', message, first.path, {
    within: 'key',
    fix: { ...fix('Migrate to today’s grammar'), steps },
  });
  return [needing('catalog', remark)];
}

function doubtfulRemarks(doubtful: readonly Element[]): Remark[] {
  const [first] = doubtful;
  if (!first) return [];
  const steps = doubtful.flatMap((element) => from(element, element.migration.pressSteps));
  const message =
    `Older grammars named a press’s action in “props”, and today’s names it in “on” (${counted(doubtful.length, 'element')}). ` +
    'Move it unless your component reads “action” itself.';
  const remark = note('action-in-props', message, [...first.path, 'props', 'action'], {
    within: 'key',
    fix: { ...fix('Move the actions to “on”'), steps },
  });
  return [needing('review', remark)];
}

function from({ path }: Element, steps: readonly Mend[]): Mend[] {
  return steps.map((step) => ({ ...step, base: path }));
}

/** Whether a remark is about a value that the migration rewrites. The one finding for the old grammar covers those. */
export function isMigrated({ path }: Remark, steps: readonly Mend[]): boolean {
  return steps.some((step) => {
    const rewritten = rewrittenBy(step);
    return startsWithPath(path, rewritten) || (path.length > 1 && startsWithPath(rewritten, path));
  });
}

function rewrittenBy(step: Mend): JsonPath {
  if ('rename' in step) return step.rename.slice(0, -1);
  if ('set' in step) return step.set;
  return 'remove' in step ? step.remove : step.to;
}
