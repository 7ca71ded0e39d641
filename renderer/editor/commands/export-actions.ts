import { exportsOf } from '#shared/formats/interface/exports';
import { isError } from '#shared/formats/diagnostics/diagnostic';
import { parseSnapshots } from '#shared/package/snapshots';
import type { ExportRequest } from '#shared/protocol/editor';
import { choose } from '../ui/dialogs/chooser';
import { findProblems } from '../state/problems/problems-store';
import { download } from '../ui/download';
import type { OpenProject, Workbench } from '../state/workbench';

function assertNoErrors(open: OpenProject): void {
  const errors = findProblems(open.document).list.filter(isError).length;
  if (errors === 0) return;
  open.panels.setState({ inspectorTab: 'Problems', isInspectorOpen: true });
  throw new Error(`Not exported: fix the ${errors === 1 ? 'error' : `${errors} errors`} under Problems first.`);
}

async function runExport(
  { host, hostState, overlays }: Workbench,
  request: ExportRequest,
  extension: string,
): Promise<void> {
  const fileName = `${hostState?.status?.name ?? 'module'}.${extension}`;
  let warning: string | undefined;
  if (hostState?.isDesktop) {
    const path = await host.call('choosePath', { purpose: 'export', fileName });
    if (path === undefined) return;
    [warning] = await host.call('exportTo', { ...request, path });
  } else {
    // Edits use a different connection from the download, and must reach the host first.
    await host.call('flush', {});
    const response = await fetch(`export?${new URLSearchParams(request)}`);
    if (!response.ok) throw new Error(await response.text());
    download(fileName, await response.blob());
    warning = decodeURIComponent(response.headers.get('Tendril-Warning') ?? '');
  }
  overlays.notify(warning ? `Exported. ${warning}` : 'Exported', warning ? 'failed' : 'done');
}

export function exportZip(open: OpenProject, workbench: Workbench): Promise<void> {
  assertNoErrors(open);
  return runExport(workbench, {}, 'zip');
}

export async function exportAs(open: OpenProject, workbench: Workbench): Promise<void> {
  const { overlays, state } = workbench;
  const { format } = open.document;
  assertNoErrors(open);
  const kinds = [...exportsOf(format), { id: 'zip', title: 'Zip of all its files', extension: 'zip' }];
  const choices = kinds.map((value) => ({ value, title: value.title, detail: `.${value.extension}` }));
  const kind = await choose(overlays, { title: 'Export', placeholder: 'Export as…', choices });
  if (!kind) return;
  if (kind.id === 'zip') return runExport(workbench, {}, 'zip');

  const names = format.exporting.adoptState
    ? [...parseSnapshots(state.getState().access.sideTexts['snapshots.json']).snapshots.keys()]
    : [];
  const states = [
    { value: {}, title: 'Its initial state' },
    ...names.map((snapshot) => ({ value: { snapshot }, title: snapshot, detail: 'Snapshot' })),
  ];
  const chosen =
    names.length === 0
      ? {}
      : await choose(overlays, { title: 'State', placeholder: 'With the state of…', choices: states });
  if (chosen) await runExport(workbench, { kind: kind.id, ...chosen }, kind.extension);
}
