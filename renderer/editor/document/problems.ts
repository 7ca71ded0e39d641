import { createStore, type StoreApi } from 'zustand';
import { checkProject } from '#shared/formats/check-project';
import type { Finding, Fix } from '#shared/formats/finding';
import { changesOf } from '#shared/formats/fix-project';
import type { Project } from '#shared/package/project';
import type { DocumentStore } from './document-store';

export interface Problems {
  /** The version that was checked. */
  readonly project: Project | undefined;
  readonly list: readonly Finding[];
}

/** Checking looks at the whole project, so it waits for a pause in the typing. */
const PAUSE_MS = 200;

export function findProblems({ project, format }: DocumentStore): Problems {
  return { project, list: checkProject(project, format) };
}

export function watchProblems(store: DocumentStore): StoreApi<Problems> {
  const problems = createStore<Problems>(() => ({ project: undefined, list: [] }));
  const check = (): void => problems.setState(findProblems(store));
  let timer = setTimeout(check);
  store.state.subscribe((state, previous) => {
    if (state.project === previous.project) return;
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE_MS);
  });
  return problems;
}

export function applyFix(store: DocumentStore, fix: Fix): void {
  if ('edits' in fix) store.edit(fix.file, fix.edits, { label: 'Fix' });
  else store.change(fix.file, changesOf(fix, store.project), { label: 'Fix', origin: 'workbench' });
}
