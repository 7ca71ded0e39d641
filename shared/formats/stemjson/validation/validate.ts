import { entriesOf, type JsonDocument, nodeAt, stringAt } from '../../../document/json-tree';
import { atOnce, type Sliced } from '../../../document/slices';
import type { Project } from '../../../package/project';
import type { Finding, Fix } from '../../finding';
import { editsOf, error, fix, rangeOf, type Remark, type Remedy } from '../../remark';
import { componentsOf, isRootType, type Placed } from '../structure/screens';
import { isInsideUnknownEvent } from './alone/events';
import { remarksOn } from './alone/remarks';
import { bindingRemarks } from './in-place/bindings';
import { dependencyRemarks, fileCycleRemarks } from './in-place/dependencies';
import { idRule } from './in-place/ids';
import { paramRemarks } from './in-place/params';
import { placementRemarks } from './in-place/placement';
import { referenceRemarks } from './in-place/references';
import { scopeRemarks } from './in-place/scope';
import { type Surroundings, surroundingsOf } from './in-place/surroundings';
import { versionRule } from './in-place/versions';

type Rule = (placed: Placed, around: Surroundings) => readonly Remark[];

export function validate(project: Project): Finding[] {
  return atOnce(validateInSlices(project));
}

export function* validateInSlices(project: Project): Sliced<Finding[]> {
  const entry = project.sources.get(project.entry)?.good.json;
  if (entry && !isRootType(entry.root)) {
    const placed = { file: project.entry, document: entry, node: entry.root, path: [], ancestors: [] };
    return [findingOf(notAModule(entry), placed, project)];
  }

  const components = componentsOf(project);
  yield;
  const around = surroundingsOf(project, components);
  yield;
  const rules: Rule[] = [
    ({ node }) => remarksOn(node),
    idRule(project),
    versionRule(components, entry?.root),
    ...[scopeRemarks, bindingRemarks, referenceRemarks, dependencyRemarks, fileCycleRemarks, placementRemarks],
    paramRemarks,
  ];
  const findings: Finding[] = [];
  for (const placed of components) {
    for (const remark of rules.flatMap((rule) => rule(placed, around))) {
      if (!isInsideUnknownEvent(remark)) findings.push(findingOf(remark, placed, project));
    }
    yield;
  }
  return findings;
}

function notAModule({ root }: JsonDocument): Remark {
  const [only, ...others] = entriesOf(root, 'object');
  if (only && others.length === 0 && isRootType(only.node)) {
    const remedy = fix('Unwrap it', { copy: [only.key], to: [] });
    return error('wrapped-module', 'The module must be the top level itself, with nothing around it.', [only.key], {
      within: 'key',
      fix: remedy,
    });
  }
  return error(
    'not-a-module',
    'This is not a StemJSON module: its top level must be an object with "type": "module".',
    ['type'],
  );
}

function findingOf({ path, within, fix: remedy, ...words }: Remark, placed: Placed, project: Project): Finding {
  const fromRoot = [...placed.path, ...path];
  return {
    ...words,
    ...rangeOf(placed.document, fromRoot, within),
    path: fromRoot,
    file: placed.file,
    node: stringAt(placed.node, ['id']),
    fix: remedy && fixOf(remedy, placed, project),
  };
}

function fixOf({ title, steps, base = [], isForEntry }: Remedy, { file, node, path }: Placed, project: Project): Fix {
  if (isForEntry) return { title, file: project.entry, edits: (document) => editsOf(document, [], steps) };
  return {
    title,
    file,
    edits: (document) => (nodeAt(document.root, path) === node ? editsOf(document, [...path, ...base], steps) : []),
  };
}
