import { entriesOf, type JsonDocument, nodeAt, stringAt } from '../../../document/json-tree';
import { type SlicedTask } from '../../../util/time-slicing';
import type { Project } from '../../../package/project';
import type { Diagnostic, CodeAction } from '../../diagnostics/diagnostic';
import {
  fixStepEdits,
  error,
  fix,
  rangeOf,
  type NodeDiagnostic,
  type QuickFix,
} from '../../diagnostics/node-diagnostic';
import { componentsOf, isRootType, type LocatedComponent } from '../structure/screens';
import { isInsideUnknownEvent } from './local/events';
import { checkComponent } from './local/check-component';
import { bindingDiagnostics } from './contextual/bindings';
import { dependencyDiagnostics, fileCycleDiagnostics } from './contextual/dependencies';
import { idRule } from './contextual/ids';
import { paramDiagnostics } from './contextual/params';
import { placementDiagnostics } from './contextual/placement';
import { referenceDiagnostics } from './contextual/references';
import { scopeDiagnostics } from './contextual/scope';
import { type ValidationContext, createValidationContext } from './contextual/validation-context';
import { versionRule } from './contextual/versions';

type Rule = (located: LocatedComponent, context: ValidationContext) => readonly NodeDiagnostic[];

export function* validateInSlices(project: Project): SlicedTask<Diagnostic[]> {
  const entry = project.sources.get(project.entry)?.good.json;
  if (entry && !isRootType(entry.root)) {
    const located = { file: project.entry, document: entry, node: entry.root, path: [], ancestors: [] };
    return [toDiagnostic(notAModule(entry), located, project)];
  }

  const components = componentsOf(project);
  yield;
  const context = createValidationContext(project, components);
  yield;
  const rules: Rule[] = [
    ({ node }) => checkComponent(node),
    idRule(project),
    versionRule(components, entry?.root),
    ...[
      scopeDiagnostics,
      bindingDiagnostics,
      referenceDiagnostics,
      dependencyDiagnostics,
      fileCycleDiagnostics,
      placementDiagnostics,
    ],
    paramDiagnostics,
  ];
  const diagnostics: Diagnostic[] = [];
  for (const located of components) {
    for (const nodeDiagnostic of rules.flatMap((rule) => rule(located, context))) {
      if (!isInsideUnknownEvent(nodeDiagnostic)) diagnostics.push(toDiagnostic(nodeDiagnostic, located, project));
    }
    yield;
  }
  return diagnostics;
}

function notAModule({ root }: JsonDocument): NodeDiagnostic {
  const [only, ...others] = entriesOf(root, 'object');
  if (only && others.length === 0 && isRootType(only.node)) {
    const quickFix = fix('Unwrap it', { copy: [only.key], to: [] });
    return error('wrapped-module', 'The module must be the top level itself, with nothing around it.', [only.key], {
      within: 'key',
      fix: quickFix,
    });
  }
  return error(
    'not-a-module',
    'This is not a StemJSON module: its top level must be an object with "type": "module".',
    ['type'],
  );
}

function toDiagnostic(
  { path, within, fix: quickFix, ...details }: NodeDiagnostic,
  located: LocatedComponent,
  project: Project,
): Diagnostic {
  const fromRoot = [...located.path, ...path];
  return {
    ...details,
    ...rangeOf(located.document, fromRoot, within),
    path: fromRoot,
    file: located.file,
    node: stringAt(located.node, ['id']),
    fix: quickFix && toCodeAction(quickFix, located, project),
  };
}

function toCodeAction(
  { title, steps, base = [], isForEntry }: QuickFix,
  { file, node, path }: LocatedComponent,
  project: Project,
): CodeAction {
  if (isForEntry) return { title, file: project.entry, edits: (document) => fixStepEdits(document, [], steps) };
  return {
    title,
    file,
    edits: (document) =>
      nodeAt(document.root, path) === node ? fixStepEdits(document, [...path, ...base], steps) : [],
  };
}
