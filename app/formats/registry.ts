import type { RenderJob, RenderResult } from '../render-worker/jobs';
import { jsonRender } from './json-render/node-format';
import type { NodeFormat, ProjectCodeSupport } from './node-format';
import { stemJson } from './stemjson/node-format';

/** A format that needs nothing from Node is not listed. */
const NODE_FORMATS: readonly NodeFormat[] = [jsonRender, stemJson];

/** Project code is loaded before the project's format, which needs its catalog, so only one format can support it. */
export function projectCodeSupport(): ProjectCodeSupport {
  const support = NODE_FORMATS.find((format) => format.projectCode)?.projectCode;
  if (!support) throw new Error('No format supports project code.');
  return support;
}

export async function renderWithFormat(job: RenderJob): Promise<RenderResult> {
  const format = NODE_FORMATS.find(({ id }) => id === job.formatId);
  if (!format?.render) throw new Error(`The format ${job.formatId} has no renderer.`);
  return format.render(job);
}

/** Every format is asked, so that a secret stays private when the project changes format. */
export function isSecretKey(key: string): boolean {
  return NODE_FORMATS.some((format) => format.isSecretKey?.(key));
}
