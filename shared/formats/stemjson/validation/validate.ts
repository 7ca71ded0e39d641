import { entriesOf, type JsonDocument, type JsonNode, nodeAt, stringAt } from '../../../document/json-tree';
import type { Project } from '../../../package/project';
import type { Finding } from '../../finding';
import { tablesFor } from '../sources';
import { componentsIn, declarationsOf } from '../structure/parts';
import { typeOf } from '../structure/slots';
import { remarksOn } from './component-rules';
import { referenceRemarks, sharedComponentsOf, type Surroundings } from './reference-rules';
import { error, rangeOf, type Remark, warning } from './remark';

interface Screen {
  readonly file: string;
  readonly document: JsonDocument;
}

export function validate(project: Project): Finding[] {
  // JSON beside the screens, such as sample data, is carried along but is no component.
  const screens = [...project.sources.values()].flatMap(({ path, good }): Screen[] => {
    const isScreen = good.json && (path === project.entry || isComponent(good.json.root));
    return isScreen ? [{ file: path, document: good.json }] : [];
  });
  const around = surroundingsOf(project, screens);

  return screens.flatMap(({ file, document }) => {
    const notModule = file === project.entry ? rootRemark(document.root) : undefined;
    const remarks = notModule ? [notModule] : remarksIn(document.root, around);
    return remarks.map(({ path, within, ...rest }) => ({ ...rest, file, ...rangeOf(document, path, within) }));
  });
}

function isComponent(root: JsonNode): boolean {
  return typeOf(root) === 'module' || (typeOf(root) !== '' && nodeAt(root, ['id']) !== undefined);
}

function rootRemark(root: JsonNode): Remark | undefined {
  if (typeOf(root) === 'module') return undefined;
  const message = 'This is not a StemJSON module: its top level must be an object with "type": "module".';
  return error('not-a-module', message, ['type']);
}

function remarksIn(root: JsonNode, around: Surroundings): Remark[] {
  const seen = new Set<string>();
  return [...componentsIn(root)].flatMap(({ node, path, ancestors }) => {
    const remarks = [...remarksOn(node), ...referenceRemarks(node, ancestors, around), ...repeatedIds(node, seen)];
    return remarks.map((remark) => ({ ...remark, path: [...path, ...remark.path] }));
  });
}

function repeatedIds(component: JsonNode, seen: Set<string>): Remark[] {
  return declarationsOf(component).flatMap(({ id, role, path }) => {
    // An interval's id names a timer, which other actions restart or cancel.
    if (!id || path.at(-1) === 'interval') return [];
    const isRepeated = seen.has(id);
    seen.add(id);
    const remark = role === 'action' ? warning : error;
    return isRepeated ? [remark('duplicate-id', `The id “${id}” is already used in this file.`, [...path, 'id'])] : [];
  });
}

function surroundingsOf(project: Project, screens: readonly Screen[]): Surroundings {
  const contextKeys = new Set<string>();
  const dependencyIds = new Set<string>();
  for (const { node } of screens.flatMap(({ document }) => [...componentsIn(document.root)])) {
    for (const { key } of entriesOf(nodeAt(node, ['context']), 'object')) contextKeys.add(String(key));
    for (const shared of sharedComponentsOf(node)) dependencyIds.add(stringAt(shared, ['id']) ?? '');
  }
  return { project, tables: tablesFor(project, 'en'), contextKeys, dependencyIds };
}
