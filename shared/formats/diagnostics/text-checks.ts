import { mistakesInFile } from '../../document/dialects';
import { hiddenMembers, withoutHiddenMembers } from '../../document/duplicate-keys';
import { applyCorrections, type MistakeKind } from '../../document/mistakes';
import type { Project } from '../../package/project';
import { isSourcePath, languageOf, type SourceFile } from '../../package/source-file';
import type { Diagnostic } from './diagnostic';

/** One fix corrects every mistake of its kind, so listing more would not help. */
const MAX_OF_A_FILE = 200;

/** Checks syntax, duplicate keys and encodings, for every format. */
export function textDiagnostics(project: Project): Diagnostic[] {
  const sources = [...project.sources.values()];
  return [
    ...sources.flatMap((source) =>
      source.problem ? syntaxErrors(source) : [...badPatches(source), ...duplicates(source)],
    ),
    ...sources.flatMap((source) => guessedEncoding(source, project.codePages?.get(source.path))),
    ...[...project.assets.keys()].filter(isSourcePath).map(unreadable),
  ];
}

function syntaxErrors({ path: file, text, problem }: SourceFile): Diagnostic[] {
  const language = languageOf(file);
  const error = { severity: 'error', code: `${language}-syntax`, file } as const;
  const mistakes = language === 'strings' ? [] : mistakesInFile(file, text).slice(0, MAX_OF_A_FILE);
  const named = mistakes.map(({ kind, start, end, correction }): Diagnostic => {
    if (!correction) return { ...error, message: kind.message, start, end };
    // The parser's own message can be more exact.
    const { message } = problem?.start === start && problem.message.startsWith('JSON') ? problem : kind;
    return { ...error, message, start, end, fix: { title: kind.fixTitle, file, rewrite: (now) => without(kind, now) } };
  });
  // A fence with no correction leaves it open which part of the text is the file.
  const isExplained = mistakes.some(
    ({ correction }) =>
      !correction ||
      (problem && problem.start >= correction.offset && problem.start <= correction.offset + correction.length),
  );
  if (!problem || isExplained) return named;
  return [{ ...error, message: problem.message, start: problem.start, end: problem.end }, ...named];
}

function without({ fixTitle }: MistakeKind, { path, text }: SourceFile): string {
  return applyCorrections(
    text,
    mistakesInFile(path, text).filter(({ kind }) => kind.fixTitle === fixTitle),
  );
}

function badPatches({ path: file, good }: SourceFile): Diagnostic[] {
  return (good.json?.steps ?? [])
    .filter(({ problem }) => problem !== undefined)
    .map(({ problem, start, end }) => {
      return { severity: 'error', code: 'bad-patch', message: `This line is skipped. ${problem}`, file, start, end };
    });
}

function duplicates({ path: file, good }: SourceFile): Diagnostic[] {
  const rewrite = (now: SourceFile): string =>
    now.good.json && !now.problem ? withoutHiddenMembers(now.good.json) : now.text;
  return (good.json ? hiddenMembers(good.json) : []).slice(0, MAX_OF_A_FILE).map(({ key, start, keyEnd }) => ({
    severity: 'warning',
    code: 'duplicate-key',
    message: `“${key}” comes again in this object. Only the last counts here and in an export, but other tools may take the first.`,
    file,
    start,
    end: keyEnd,
    fix: { title: 'Keep only the last of each key', file, rewrite },
  }));
}

function guessedEncoding({ path: file, text }: SourceFile, codePage: string | undefined): Diagnostic[] {
  const start = codePage === undefined ? -1 : text.search(/[^\0-\x7f]/);
  if (start === -1) return [];
  const sample = /\p{L}{0,12}[^\0-\x7f]+\p{L}{0,12}/u.exec(text.slice(Math.max(0, start - 12), start + 24))?.[0];
  const message =
    `This file is not UTF-8. It is read as ${codePage}, which gives “${sample}”, and is exported as UTF-8. ` +
    'If those are the wrong letters, save it as UTF-8 in the program that made it.';
  return [{ severity: 'warning', code: 'text-encoding', message, file, start, end: start + 1 }];
}

function unreadable(file: string): Diagnostic {
  const message =
    'This file is in no text encoding that Tendril knows, so it is kept as it is but not read. Save it as UTF-8.';
  // A phone could not read it either.
  const severity = languageOf(file) === 'json' ? 'error' : 'warning';
  return { severity, code: 'text-encoding', message, file, start: 0, end: 0 };
}
