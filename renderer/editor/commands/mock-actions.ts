import { parseMocks, starterMocks } from '#shared/package/mocks';
import type { OpenProject, Workbench } from '../state/workbench';
import { askForJson } from '../ui/dialogs/json-dialog';

export async function editMocks(
  { document: store, devices }: OpenProject,
  { overlays, host, state }: Workbench,
): Promise<void> {
  const needed = store.format.validation.audit(store.project).flatMap(({ needsMock }) => needsMock ?? []);
  const text = await askForJson(overlays, {
    title: 'Mocks',
    detail:
      'A call uses the first mock that matches it. Each names a "dependency", and gives a "result" or an "error" ' +
      'with a "code". Narrow it by "operation" and "target", or add a "delay" in seconds.',
    submitLabel: 'Save and restart',
    text: state.getState().access.sideTexts['mocks.json'] ?? starterMocks(needed),
    validate: (typed) => parseMocks(typed).problem,
  });
  if (text === undefined) return;
  await host.call('setSideFile', { name: 'mocks.json', text });
  devices.send(devices.inspected, { type: 'restart' });
}
