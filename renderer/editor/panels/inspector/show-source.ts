import { type JsonPath, locate } from '#shared/document/json-tree';
import { positionIn } from '#shared/formats/diagnostics/diagnostic';
import { findLayer } from '#shared/formats/interface/outline';
import type { NodeRef } from '#shared/protocol/design';
import { outlinedFile } from '../../state/document/selection';
import type { OpenProject } from '../../state/workbench';

/** Reveals in the code the declaration of `name`, or else `path` within the node, or else the node. */
export function showSource(
  { document: store, panels }: OpenProject,
  node: NodeRef,
  { name, path = [] }: { name?: string; path?: JsonPath },
): void {
  const { project, format } = store;
  const declarations = format.refactoring
    .occurrences(project)
    .filter((it) => it.kind === 'id' && it.isDeclaration && it.name === name);
  const outlined = outlinedFile(project, format, node.file);
  const address = outlined && findLayer(outlined.outline, node.id);
  const base = address && format.structure.pathOf(outlined.json.root, address);
  const inNode = base && (locate(outlined.json, [...base, ...path]) ?? locate(outlined.json, base));
  const location =
    declarations.find((it) => it.node === node.id) ?? declarations[0] ?? (inNode && { ...inNode, ...node });
  if (!location) return;
  store.showFile(location.file);
  panels.setState({ codeTarget: { ...positionIn(project, location.file, location.start) }, isCodeOpen: true });
}
