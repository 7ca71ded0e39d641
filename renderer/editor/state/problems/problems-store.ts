import { createStore, type StoreApi } from 'zustand';
import { runInSlices } from '#shared/util/time-slicing';
import { checkProjectInSlices, checkProject } from '#shared/formats/diagnostics/check-project';
import type { Diagnostic } from '#shared/formats/diagnostics/diagnostic';
import type { Project } from '#shared/package/project';
import type { PictureTypes } from '#shared/protocol/pictures';
import type { DocumentStore } from '../document/document-store';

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
  let cancel = check(FIRST_PAUSE_MS);
  const checkAgain = (): void => {
    cancel();
    cancel = check(PAUSE_MS);
  };
  store.state.subscribe((state, previous) => state.project !== previous.project && checkAgain());
  pictures.subscribe(checkAgain);
  return problems;
}
