import type { FileStep } from '#shared/document/history';
import { EditRefused } from '#shared/document/json-edit';
import { renameChanges, whyNotName } from '#shared/formats/refactoring/names';
import { isModulePath } from '#shared/package/package-paths';
import { changeProject, contentOf, pathsOf, type Project } from '#shared/package/project';
import type { DocumentStore } from './document-store';
import { whyNotPortable } from './file-names';
import { throwIfRefused } from './layer-edits';

export const IMAGE_NAME = /\.(png|jpe?g|gif|webp|heic|svg)$/i;

function extensionOf(path: string): string {
  return /\.[^./]+$/.exec(path)?.[0] ?? '';
}

/** Phones are case-sensitive and most disks are not, so no two names may differ only by case. */
function isTaken(project: Project, path: string, except?: string): boolean {
  const lowerPath = path.toLowerCase();
  const clashes = (other: string): boolean =>
    other === lowerPath || other.startsWith(`${lowerPath}/`) || lowerPath.startsWith(`${other}/`);
  return ['main.json', ...pathsOf(project)].some((other) => other !== except && clashes(other.toLowerCase()));
}

export function whyNotFile(project: Project, path: string, renamed?: string): string | undefined {
  if (renamed !== undefined && extensionOf(path) !== extensionOf(renamed))
    return `Its name must end in “${extensionOf(renamed)}”.`;
  if (!whyNotName('file', path) && !isModulePath(path)) return 'That name is reserved for tools.';
  return (
    whyNotName('file', path) ??
    whyNotPortable(path) ??
    (isTaken(project, path, renamed) ? `There is a “${path}” already.` : undefined)
  );
}

export function addScreen(store: DocumentStore, name: string): void {
  const { screens } = store.format.references;
  if (!screens) throw new EditRefused('In this format, all screens are in one file.');
  const path = screens.pathOf(name);
  throwIfRefused(whyNotName('id', name) ?? whyNotFile(store.project, path));
  const content = { text: screens.create(name, store.project) };
  store.changeFiles([{ path, content }], { label: 'Add screen', origin: 'workbench' });
  store.selectRoot(path);
}

/** Returns the images' paths in the module. A name in use gets a number, so no file is replaced. */
export async function addImages(store: DocumentStore, files: readonly File[]): Promise<string[]> {
  const nonImage = files.find(({ name }) => !IMAGE_NAME.test(name));
  if (nonImage) throw new EditRefused(`${nonImage.name} is not a PNG, JPEG, GIF, WebP, HEIC or SVG image.`);
  const hashes = await Promise.all(files.map(upload));

  const steps: FileStep[] = [];
  for (const [index, { name }] of files.entries()) {
    const extension = extensionOf(name);
    const stem =
      name
        .slice(0, -extension.length)
        .normalize('NFC')
        .replace(/[^\p{L}\p{N}_@-]+/gu, '-') || 'image';
    const pathOf = (count: number): string =>
      store.format.references.imagePath(`${stem}${count > 1 ? `-${count}` : ''}${extension.toLowerCase()}`);
    let count = whyNotPortable(pathOf(1)) === undefined ? 1 : 2;
    while (isTaken(store.project, pathOf(count)) || steps.some(({ path }) => path === pathOf(count))) count += 1;
    steps.push({ path: pathOf(count), content: { hash: hashes[index] ?? '' } });
  }
  store.changeFiles(steps, { label: 'Add image', origin: 'workbench' });
  return steps.map(({ path }) => path);
}

async function upload(file: File): Promise<string> {
  const response = await fetch('assets', { method: 'POST', body: file });
  if (response.ok) return response.text();
  throw new EditRefused(
    `${file.name} could not be added: ${response.status === 413 ? 'it is over 64 MB.' : await response.text()}`,
  );
}

export function renameFile(store: DocumentStore, from: string, to: string): void {
  throwIfRefused(whyNotFile(store.project, to, from));
  const changes = renameChanges(store.project, store.format, 'file', from, to);
  // A screen may refer to itself.
  const updated = changes.reduce((project, file) => changeProject(project, file.path, file.changes), store.project);
  const wasActive = store.state.getState().activeFile === from;
  const swaps = [
    { path: to, content: contentOf(updated, from) },
    { path: from, content: undefined },
  ];
  store.changeFiles([...changes, ...swaps], {
    label: 'Rename file',
    origin: 'workbench',
    renames: [{ kind: 'file', from, to }],
  });
  if (wasActive) store.showFile(to);
}

export function removeFile(store: DocumentStore, path: string): void {
  store.changeFiles([{ path, content: undefined }], { label: 'Delete file', origin: 'workbench' });
}
