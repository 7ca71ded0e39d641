import { type Spec, validateSpec } from '@json-render/core';
import { type JsonDocument, type JsonNode, nodeAt, stringAt } from '../../../document/json-tree';
import { memberOf, plainValue } from '../../../document/plain-json';
import { memoize } from '../../../util/memoize';
import type { SlicedTask } from '../../../util/time-slicing';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import {
  error,
  fix,
  type FixStep,
  type NodeDiagnostic,
  warning,
  withBasePath,
  withFixCondition,
} from '../../diagnostics/node-diagnostic';
import { resolveDiagnostics } from '../../diagnostics/resolve-diagnostics';
import { elementsOf } from '../../flat/outline';
import { sanitizeTree } from '../../flat/sanitize-tree';
import { layerAround, structureDiagnosticsInSlices } from '../../flat/structure-checks';
import { type ElementTree, treesIn } from '../../flat/trees';
import type { Validation } from '../../interface/capabilities';
import { pictureDiagnostics } from '../../kit/file-references';
import { appOf } from '../app';
import type { ResolvedCatalog } from '../catalog/resolved-catalog';
import { flattened, isNested } from '../nested';
import { appDiagnostics } from './app-checks';
import { elementDiagnostics } from './element-checks';
import { fontDiagnostics } from './font-checks';
import { migrationOf } from './migrate';
import { isMigrated, oldGrammarDiagnostics } from './old-grammar';
import { placementDiagnostics } from './placement-checks';
import { findRequirements, isCatalogKnown, requirementDiagnostics } from './requirements';
import { unknownCatalogDiagnostics } from './unknown-catalog';

/** The validator pauses between elements and between rules, so that a large spec does not delay the next keystroke. */
export function validator(resolvedCatalog: ResolvedCatalog): Validation['validate'] {
  const checked = memoize((element: JsonNode) => {
    const migration = migrationOf(element, resolvedCatalog);
    const steps = [...migration.steps, ...migration.pressSteps];
    const diagnostics = elementDiagnostics(element, resolvedCatalog).filter(
      (diagnostic) => !isMigrated(diagnostic, steps),
    );
    return { migration, diagnostics, requirements: findRequirements(element, resolvedCatalog) };
  });

  function* check(document: JsonDocument, file: string): SlicedTask<Diagnostic[]> {
    const { root } = document;
    if (isNested(plainValue(root)))
      return resolveDiagnostics(file, document, [nestedDiagnostic(root)], () => undefined);
    const app = appOf(root);
    const groups = [app ? appDiagnostics(root) : []];
    const elements = [];
    for (const tree of treesIn(app)) {
      for (const [key, node] of elementsOf(root, tree)) {
        elements.push({ node, path: [...tree.path, 'elements', key], ...checked(node) });
        yield;
      }
      groups.push(yield* structureDiagnosticsInSlices(root, tree), repeatDiagnostics(root, tree));
      yield;
      groups.push(placementDiagnostics(root, tree, resolvedCatalog));
      yield;
    }
    const requirements = elements.flatMap(({ requirements: ofElement, path }) =>
      ofElement.map((requirement) => ({ ...requirement, path: [...path, ...requirement.path] })),
    );
    groups.push(
      // A project's own components may bring their own fonts.
      resolvedCatalog.projectCatalog ? [] : fontDiagnostics(root, resolvedCatalog.surface),
      elements.flatMap(({ diagnostics, path }) => diagnostics.map((diagnostic) => withBasePath(path, diagnostic))),
      unknownCatalogDiagnostics(elements, resolvedCatalog),
      oldGrammarDiagnostics(elements, resolvedCatalog, isCatalogKnown(requirements, resolvedCatalog)),
      requirementDiagnostics(requirements, resolvedCatalog),
    );
    yield;
    // Any fix may contradict a catalog that could not be read.
    const isCatalogLost = resolvedCatalog.projectCatalog?.problems?.some(({ code }) => code === 'catalog-not-loaded');
    const all = isCatalogLost ? groups.flat().map((it) => withFixCondition('review', it)) : groups.flat();
    return resolveDiagnostics(file, document, all, layerAround(root, app));
  }

  return function* (project) {
    const document = project.sources.get(project.entry)?.good.json;
    if (!document) return [];
    const diagnostics = yield* check(document, project.entry);
    yield;
    return [...diagnostics, ...pictureDiagnostics(project)];
  };
}

function nestedDiagnostic(root: JsonNode): NodeDiagnostic {
  const flat = flattened(plainValue(root));
  const steps = ['elements', 'root'].map((key): FixStep => ({ set: [key], to: memberOf(flat, key) ?? null }));
  const message = 'This is the nested form. json-render itself, and the layers here, need the flat one.';
  return warning('nested-form', message, ['root'], {
    fix: fix('Convert it to the flat form, keeping its ids', ...steps),
  });
}

/**
 * Runs json-render's validator for the rules of `repeat`. It throws on malformed specs, so it gets the sanitized tree.
 */
function repeatDiagnostics(root: JsonNode, tree: ElementTree): NodeDiagnostic[] {
  const [node, appState] = [nodeAt(root, tree.path), nodeAt(root, ['state'])];
  if (!node || ![...elementsOf(root, tree).values()].some((element) => nodeAt(element, ['repeat']))) return [];
  const spec = plainValue(node);
  const rootKey = stringAt(node, ['root']) ?? '';
  const elements = Array.from(sanitizeTree(spec, rootKey).elements, ([key, { type, children, slots, written }]) => {
    const repeat = memberOf(written.repeat, 'statePath') === undefined ? undefined : written.repeat;
    return [key, { type, props: {}, children, slots, repeat }] as const;
  });
  const state = tree.path.length > 0 ? undefined : appState && plainValue(appState);
  const { issues } = validateSpec({ root: rootKey, elements: Object.fromEntries(elements), state } as Spec);
  return issues
    .filter(({ code }) => code.startsWith('repeat'))
    .map(({ code, message, elementKey = '' }) => {
      // The app may fill the list before the spec is shown.
      const diagnostic = message.includes('has no value there') ? warning : error;
      return diagnostic(code.replaceAll('_', '-'), message, [...tree.path, 'elements', elementKey, 'repeat']);
    });
}
