import type { Project } from '../package/project';
import { isSourcePath, languageOf } from '../package/source-file';
import { comparePaths } from '../package/zip';
import type { Finding } from './finding';
import type { Format } from './format';

/** Every finding in a project, by file and position. A file that cannot be parsed reports that alone. */
export function checkProject(project: Project, format: Format): Finding[] {
  const broken = [...project.sources.values()].flatMap(({ path, problem }): Finding[] => {
    if (!problem) return [];
    const { message, start, end } = problem;
    return [{ severity: 'error', code: `${languageOf(path)}-syntax`, message, file: path, start, end }];
  });
  const badLines = [...project.sources.values()].flatMap(({ path: file, good }) =>
    (good.json?.steps ?? []).flatMap(({ problem, start, end }): Finding[] =>
      problem === undefined
        ? []
        : [{ severity: 'error', code: 'bad-patch', message: `This line is skipped. ${problem}`, file, start, end }],
    ),
  );
  const undecodable = [...project.assets.keys()].filter(isSourcePath).map((file): Finding => ({
    severity: 'warning',
    code: 'text-encoding',
    message: 'This file is neither UTF-8 nor UTF-16, so it is kept as it is but not read. Save it as UTF-8.',
    file,
    start: 0,
    end: 0,
  }));
  const fromFormat = format.validate(project).filter(({ file }) => !project.sources.get(file)?.problem);

  return [...broken, ...badLines, ...undecodable, ...fromFormat].sort(
    (first, second) => comparePaths(first.file, second.file) || first.start - second.start,
  );
}
