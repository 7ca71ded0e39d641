import { memberOf } from '#shared/document/plain-json';
import { childKeysOf, elementsOf } from '#shared/formats/flat/outline';
import { layerIds, treesIn } from '#shared/formats/flat/trees';
import { merged } from '#shared/formats/mythik/language/tokens';
import { isApp, partsOf, specIn } from '#shared/formats/mythik/specs';
import type { ViewSource } from '#shared/formats/mythik/views';
import type { Project } from '#shared/package/project';
import type { NodeRef } from '#shared/protocol/design';

/** A screen's elements or an app's layout. The revealed node and its ancestors are forced to be visible. */
export function sourceOf(project: Project, file: string, revealed: NodeRef | undefined): ViewSource {
  const [spec, root = { kind: 'null', width: 0 }] = [specIn(project, file), project.sources.get(file)?.good.json?.root];
  const parts = partsOf(root);
  const [tree = { name: '', path: [] }] = treesIn(parts);
  const elements = elementsOf(root, tree);
  const idOf = layerIds(parts, () => elements.keys());

  const names = revealed?.file === file ? [...elements.keys()] : [];
  const parents = new Map(
    names.flatMap((name) => childKeysOf(elements.get(name)).map((child) => [child, name] as const)),
  );
  const forced = new Set(names.filter((name) => idOf(tree, name) === revealed?.id));
  for (const name of forced) forced.add(parents.get(name) ?? name);

  return {
    file,
    tree: isApp(spec) ? (memberOf(spec, 'layout') ?? null) : spec,
    templates: merged(memberOf(specIn(project, project.entry), 'templates'), memberOf(spec, 'templates')),
    idOf: (name) => idOf(tree, name),
    forced,
  };
}
