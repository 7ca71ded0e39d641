import { createStore, type StoreApi } from 'zustand';
import { runInSlices } from '#shared/util/time-slicing';
import { diffText } from '#shared/document/text-change';
import { checkProjectInSlices, checkProject } from '#shared/formats/diagnostics/check-project';
import type { Diagnostic, CodeAction } from '#shared/formats/diagnostics/diagnostic';
import { type Project, sourceOf } from '#shared/package/project';
import type { PictureTypes } from '#shared/protocol/pictures';
import type { DocumentStore } from './document-store';

export interface Problems {
  /** The version that was checked. */
  readonly project: Project | undefined;
  readonly list: readonly Diagnostic[];
}

/** Validation covers the whole project, so it waits for a pause in typing and is cancelled when typing resumes. */
const PAUSE_MS = 200;
/** Lets the canvas render before the first validation. */
const FIRST_PAUSE_MS = 500;

export function findProblems({ project, format }: DocumentStore): Problems {
  return { project, list: checkProject(project, format) };
}

export function watchProblems(store: DocumentStore, pictures: StoreApi<PictureTypes>): StoreApi<Problems> {
  const problems = createStore<Problems>(() => ({ project: undefined, list: [] }));
  const check = (delayMs: number): (() => void) => {
    const { project, format } = store;
    return runInSlices(checkProjectInSlices(project, format, pictures.getState()), delayMs, (list) =>
      problems.setState({ project, list }),
    );
  };
  let abandon = check(FIRST_PAUSE_MS);
  const checkAgain = (): void => {
    abandon();
    abandon = check(PAUSE_MS);
  };
  store.state.subscribe((state, previous) => state.project !== previous.project && checkAgain());
  pictures.subscribe(checkAgain);
  return problems;
}

export function applyFix(store: DocumentStore, fix: CodeAction): void {
  if ('edits' in fix) return store.edit(fix.file, fix.edits, { label: 'Fix' });
  const source = sourceOf(store.project, fix.file);
  store.change(fix.file, diffText(source.text, fix.rewrite(source)), { label: 'Fix', origin: 'workbench' });
}
