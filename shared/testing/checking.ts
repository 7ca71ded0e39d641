import { checkProject } from '../formats/diagnostics/check-project';
import { formatOf, stemJson } from './formats';
import { projectOf } from './projects';

/** Each diagnostic as its severity, its code and the text that it underlines. */
export function check(main, others = {}) {
  const project = projectOf({ 'main.json': main, ...others });
  return checkProject(project, stemJson).map(({ severity, code, file, start, end }) =>
    [severity, code, project.sources.get(file).text.slice(start, end).replace(/\s+/g, ' ')].join(' '),
  );
}

/** Each diagnostic as its severity and its code, in whatever format the first file has. */
export async function codesIn(main, others = {}) {
  const project = projectOf({ 'main.json': main, ...others });
  return checkProject(project, await formatOf(project)).map(({ severity, code }) => `${severity} ${code}`);
}
