import { pathAt } from '../../document/json-tree';
import type { Project } from '../../package/project';
import type { Format } from '../interface/format';
import { type Layer, layerAt } from '../interface/outline';

/** The innermost layer whose definition contains an offset in a file's text. */
export function layerAtOffset(project: Project, format: Format, file: string, offset: number): Layer | undefined {
  const json = project.sources.get(file)?.good.json;
  const address = json && format.structure.addressAt(json.root, pathAt(json, offset));
  return address && layerAt(format.structure.outline(json.root), address);
}
