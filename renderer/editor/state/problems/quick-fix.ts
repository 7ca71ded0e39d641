import { diffText } from '#shared/document/text-change';
import type { CodeAction } from '#shared/formats/diagnostics/diagnostic';
import { sourceOf } from '#shared/package/project';
import type { DocumentStore } from '../document/document-store';

/** Applies one diagnostic's quick fix as an undo step. */
export function applyQuickFix(store: DocumentStore, fix: CodeAction): void {
  if ('edits' in fix) return store.edit(fix.file, fix.edits, { label: 'Fix' });
  const source = sourceOf(store.project, fix.file);
  store.change(fix.file, diffText(source.text, fix.rewrite(source)), { label: 'Fix', origin: 'workbench' });
}
