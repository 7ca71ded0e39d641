import { checkProject } from '#shared/formats/diagnostics/check-project';
import { toReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import { formatReport } from '#shared/formats/diagnostics/report';
import { confirm } from '../ui/dialogs/confirm';
import type { OpenProject, Workbench } from '../state/workbench';
import { type Command, withProject } from './command';
import { fixAll } from './fix-all';
import { editMocks } from './mock-actions';

async function copyReport(
  { document: { project, format }, pictures }: OpenProject,
  { overlays }: Workbench,
): Promise<void> {
  const diagnostics = checkProject(project, format, pictures.getState()).map((diagnostic) =>
    toReportedDiagnostic(project, diagnostic),
  );
  await navigator.clipboard.writeText(formatReport(diagnostics, project));
  overlays.notify('Report copied');
}

async function resetStorage({ devices }: OpenProject, { overlays, host }: Workbench): Promise<void> {
  const detail = 'Everything that this project’s previews have stored is erased, secrets included.';
  if (!(await confirm(overlays, { title: 'Reset stored data?', detail, answers: ['Reset'] }))) return;
  await host.call('resetStorage', {});
  devices.send(devices.inspected, { type: 'restart' });
}

export const MODULE_COMMANDS: readonly (readonly Command[])[] = [
  [
    { id: 'fix-all', title: 'Fix All Problems', prepare: withProject(fixAll) },
    { id: 'copy-report', title: 'Copy Problem Report', prepare: withProject(copyReport) },
  ],
  [
    { id: 'edit-mocks', title: 'Edit Mocks…', prepare: withProject(editMocks) },
    { id: 'reset-storage', title: 'Reset Stored Data…', prepare: withProject(resetStorage) },
  ],
];
