import { checkProject } from '#shared/formats/diagnostics/check-project';
import { toReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import { formatReport } from '#shared/formats/diagnostics/report';
import { parseMocks, starterMocks } from '#shared/package/mocks';
import { confirm } from '../ui/dialogs/confirm';
import { askForJson } from '../ui/dialogs/json-dialog';
import type { OpenProject, Workbench } from '../state/workbench';
import { type Command, withProject } from './command';
import { fixAll } from './fix-all';

async function copyReport(
  { document: { project, format }, pictures }: OpenProject,
  { overlays }: Workbench,
): Promise<void> {
  const issues = checkProject(project, format, pictures.getState()).map((diagnostic) =>
    toReportedDiagnostic(project, diagnostic),
  );
  await navigator.clipboard.writeText(formatReport(issues, project));
  overlays.notify('Report copied');
}

async function editMocks(
  { document: store, devices }: OpenProject,
  { overlays, host, state }: Workbench,
): Promise<void> {
  const needed = store.format.validation.audit(store.project).flatMap(({ needsMock }) => needsMock ?? []);
  const text = await askForJson(overlays, {
    title: 'Mocks',
    detail:
      'A call uses the first mock that matches it. Each names a "dependency", and gives a "result" or an "error" ' +
      'with a "code". Narrow it by "operation" and "target", or add a "delay" in seconds.',
    verb: 'Save and restart',
    text: state.getState().access.sideTexts['mocks.json'] ?? starterMocks(needed),
    problemWith: (typed) => parseMocks(typed).problem,
  });
  if (text === undefined) return;
  await host.call('setSideFile', { name: 'mocks.json', text });
  devices.send(devices.inspected, { type: 'restart' });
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
