import { parseSnapshots, snapshotEdit } from '#shared/package/snapshots';
import type { DeviceReport } from '../state/devices/device-report';
import { editSideFile } from '../state/connection/side-files';
import { askName } from '../ui/dialogs/name-dialog';
import { choose } from '../ui/dialogs/chooser';
import { confirm } from '../ui/dialogs/confirm';
import { askForJson, getSyntaxError } from '../ui/dialogs/json-dialog';
import type { OpenProject, Workbench } from '../state/workbench';
import { type Command, withProject } from './command';

/** The action-log step before or after the device's current one. */
export function adjacentStep(
  { actions, rewoundTo }: Pick<DeviceReport, 'actions' | 'rewoundTo'>,
  direction: -1 | 1,
): number | undefined {
  const steps = actions.flatMap(({ step }) => step ?? []);
  return steps[(rewoundTo === undefined ? steps.length - 1 : steps.indexOf(rewoundTo)) + direction];
}

function prepareStep(direction: -1 | 1): Command['prepare'] {
  return ({ open }) => {
    const step = open && adjacentStep(open.devices.report, direction);
    return step === undefined ? undefined : () => open?.devices.stepTo(step);
  };
}

async function saveSnapshot({ devices }: OpenProject, workbench: Workbench): Promise<void> {
  const { overlays, state } = workbench;
  // Taken before the name is asked for, since a state such as loading does not last.
  const stateSnapshot = await devices.capture();
  const name = await askName(overlays, {
    title: 'Save snapshot',
    detail: 'The state of the inspected device and the screen that it is on, kept beside the project.',
    submitLabel: 'Save',
    text: '',
    validate: () => undefined,
  });
  if (name === undefined) return;
  const isTaken = parseSnapshots(state.getState().access.sideTexts['snapshots.json']).snapshots.has(name);
  const question = { title: `Replace “${name}”?`, detail: 'A snapshot has this name already.' };
  if (isTaken && !(await confirm(overlays, { ...question, answers: ['Replace'] }))) return;
  await editSideFile(workbench, 'snapshots.json', [snapshotEdit(name, stateSnapshot)]);
}

function prepareSendEvent({ open, overlays }: Workbench): (() => Promise<void>) | undefined {
  const names = open?.devices.report.hostEvents ?? [];
  if (!open || names.length === 0) return undefined;

  return async () => {
    const choices = names.map((value) => ({ value, title: value }));
    const name =
      names.length === 1
        ? names[0]
        : await choose(overlays, { title: 'Events', placeholder: 'Send an event…', choices });
    if (name === undefined) return;
    const json = await askForJson(overlays, {
      title: `Send ${name}`,
      detail: 'Simulates an event from the app that hosts the module. Payload:',
      submitLabel: 'Send',
      text: '{}',
      validate: getSyntaxError,
    });
    if (json !== undefined) open.devices.send(open.devices.inspected, { type: 'host-event', name, json });
  };
}

function toggleDock({ panels }: OpenProject, workbench: Workbench): void {
  const dock = workbench.hostState?.preferences.dock === 'right' ? 'bottom' : 'right';
  workbench.updatePreferences(() => ({ dock }));
  panels.setState({ isInspectorOpen: true });
}

export const INSPECTOR_COMMANDS: readonly (readonly Command[])[] = [
  [
    {
      id: 'toggle-inspector',
      title: 'Show or Hide Inspector',
      shortcuts: ['Mod+Shift+J'],
      prepare: withProject(({ panels }) =>
        panels.setState(({ isInspectorOpen }) => ({ isInspectorOpen: !isInspectorOpen })),
      ),
    },
    { id: 'toggle-dock', title: 'Dock Inspector at Right or Bottom', prepare: withProject(toggleDock) },
  ],
  [
    {
      id: 'pick',
      title: 'Pick an Element',
      shortcuts: ['Mod+Shift+C'],
      prepare: withProject(({ devices }) => devices.setPicking(!devices.state.getState().isPicking)),
    },
    { id: 'step-back', title: 'Step Back', prepare: prepareStep(-1) },
    { id: 'step-forward', title: 'Step Forward', prepare: prepareStep(1) },
    { id: 'save-snapshot', title: 'Save Snapshot…', prepare: withProject(saveSnapshot) },
    { id: 'send-event', title: 'Send Event…', prepare: prepareSendEvent },
    {
      id: 'restart-inspected',
      title: 'Restart Inspected Device',
      prepare: withProject(({ devices, flows }) => {
        flows.assertIdle();
        devices.send(devices.inspected, { type: 'restart' });
      }),
    },
  ],
];
