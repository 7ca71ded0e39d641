import { checkProject } from '#shared/formats/diagnostics/check-project';
import { customCatalog } from '#shared/protocol/setup';
import { formatOf } from '#shared/testing/formats';
import { projectOf } from '#shared/testing/projects';
import { projectCodeSupport } from '../formats/registry';
import { bundleOnce } from '../host/code/bundle';
import { scratch } from './scratch';

/** The script for a project of these files. A file given as an object is written as JSON. */
export async function bundled(files, sources) {
  const texts = Object.entries(files).map(([name, it]) => [name, typeof it === 'string' ? it : JSON.stringify(it)]);
  const result = await bundleOnce(scratch(Object.fromEntries(texts)).root, sources);
  if (result.problem !== undefined) throw new Error(result.problem);
  return result.script;
}

export async function described(files, sources) {
  return customCatalog.parse(await projectCodeSupport().describe(await bundled(files, sources)));
}

export async function diagnosticsWith(catalog, spec) {
  const project = projectOf({ 'main.json': spec });
  return checkProject(project, await formatOf(project, { catalog }));
}
