import { checkProject } from '../formats/check-project';
import { stemJson } from '../formats/stemjson/format';
import { projectOf } from './projects';

/** Each finding as its severity, its code and the text that it underlines. */
export function check(main, others = {}) {
  const project = projectOf({ 'main.json': main, ...others });
  return checkProject(project, stemJson).map(({ severity, code, file, start, end }) =>
    [severity, code, project.sources.get(file).text.slice(start, end).replace(/\s+/g, ' ')].join(' '),
  );
}
