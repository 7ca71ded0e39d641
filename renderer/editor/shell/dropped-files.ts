import { addImages } from '../state/document/file-edits';
import type { Workbench } from '../state/workbench';

/** Adds images dropped anywhere on the workbench to the project. By default the browser would navigate to them. */
export function listenForDroppedFiles(workbench: Workbench): void {
  const onDrag = (event: DragEvent): void => {
    const { open, overlays } = workbench;
    if (!open || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type !== 'drop') return;
    const files = [...event.dataTransfer.files];
    open.panels.setState({ sideTab: 'Files' });
    overlays.attempt(() => addImages(open.document, files));
  };
  window.addEventListener('dragover', onDrag);
  window.addEventListener('drop', onDrag);
}
