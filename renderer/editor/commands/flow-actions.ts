import type { JsonEdit } from '#shared/document/json-edit';
import { describeCall } from '#shared/flows/describe';
import { type Flow, type Flows, NO_FLOWS, parseFlows } from '#shared/flows/flows-file';
import { flowStep } from '#shared/flows/steps';
import { uniqueName } from '#shared/formats/refactoring/names';
import { CANVAS } from '#shared/protocol/sharing';
import { editSideFile } from '../state/connection/side-files';
import { choose } from '../ui/dialogs/chooser';
import { confirm } from '../ui/dialogs/confirm';
import { askForJson } from '../ui/dialogs/json-dialog';
import type { OpenProject, Workbench } from '../state/workbench';

function flowsText(workbench: Workbench): string | undefined {
  return workbench.state.getState().access.sideTexts['flows.json'];
}

export function flowsOf(workbench: Workbench): Flows {
  const { flows, problem } = parseFlows(flowsText(workbench));
  if (problem !== undefined) throw new Error(`Fix flows.json first. ${problem}`);
  return flows;
}

/** The flows after the host has applied any rename that was just typed. With no connection, the last known flows. */
async function latestFlows(workbench: Workbench): Promise<Flows> {
  await workbench.host.call('updateFlows', {}).catch(() => undefined);
  return flowsOf(workbench);
}

export function replayDevices(workbench: Workbench): { id: string; name: string; locale?: string }[] {
  const phones = workbench.hostState?.sharing?.devices.filter(({ kind }) => kind !== 'native') ?? [];
  return [
    { id: CANVAS, name: 'Canvas', locale: workbench.open?.canvas.settings.locale },
    ...phones.map(({ id, name, shownLocale, locale }) => ({ id, name, locale: shownLocale ?? locale })),
  ];
}

function enterFlowMode({ panels, canvas, devices }: OpenProject): void {
  panels.setState({ inspectorTab: 'Flows', isInspectorOpen: true });
  canvas.setMode('play');
  devices.setPicking(false);
}

/** Without a name, records a new flow in the inspected device's language. */
export async function recordFlow(open: OpenProject, workbench: Workbench, name?: string): Promise<void> {
  const [flows, device] = [await latestFlows(workbench), open.devices.inspected];
  const blank: Flow = { locale: replayDevices(workbench).find(({ id }) => id === device)?.locale, steps: [] };
  const target = name ?? uniqueName('New flow', (other) => flows.has(other), ' ');
  enterFlowMode(open);
  return open.flows.record(target, flows.get(target) ?? blank, device);
}

/** A flow in `flows` may be cut short, to replay up to a step. */
export async function replayFlows(
  open: OpenProject,
  workbench: Workbench,
  flows: Flows,
  isEverywhere = false,
): Promise<void> {
  const latest = await latestFlows(workbench);
  const updated = Array.from(flows, ([name, flow]): [string, Flow] => {
    const steps = latest.get(name)?.steps.slice(0, flow.steps.length) ?? flow.steps;
    return [name, { ...flow, steps }];
  });
  const devices = isEverywhere ? replayDevices(workbench).map(({ id }) => id) : [open.devices.inspected];
  enterFlowMode(open);
  return open.flows.replay(new Map(updated), devices);
}

export async function addStateCheck({ devices, flows }: OpenProject, { overlays }: Workbench): Promise<void> {
  const stateValues = devices.report.scopes.flatMap(({ title, values }) =>
    values.map((value) => ({ ...value, scope: title })),
  );
  const choices = stateValues.map((value) => ({ value, title: value.key, detail: value.json.slice(0, 120) }));
  const chosen = await choose(overlays, {
    title: 'Check state',
    placeholder: 'Check that this keeps its value…',
    choices,
  });
  if (!chosen) return;
  const { scope, key, json } = chosen;
  const isAmbiguous = stateValues.filter((other) => other.key === key).length > 1;
  flows.recordStep(
    flowStep.parse({ do: 'check-state', ...(isAmbiguous && { scope }), key, value: JSON.parse(json) as unknown }),
  );
}

export async function addRequestCheck({ devices, flows }: OpenProject, { overlays }: Workbench): Promise<void> {
  const calls = new Map(devices.report.calls.toReversed().map((call) => [describeCall(call), call]));
  if (calls.size === 0) return overlays.notify('No request has been made yet.', 'failed');
  const choices = Array.from(calls, ([title, value]) => ({ value, title, detail: value.http?.url }));
  const call = await choose(overlays, {
    title: 'Check request',
    placeholder: 'Check that this was requested…',
    choices,
  });
  if (!call) return;
  const { dependency, operation, target } = call;
  flows.recordStep({ do: 'check-request', dependency, operation, ...(target !== undefined && { target }) });
}

export function editFlow(open: OpenProject, workbench: Workbench, name: string, edit: JsonEdit): Promise<void> {
  open.flows.clearResults(name);
  return editSideFile(workbench, 'flows.json', [edit]);
}

export async function renameFlow(open: OpenProject, workbench: Workbench, from: string, to: string): Promise<void> {
  if (to === '') return;
  await editFlow(open, workbench, from, { op: 'rename', path: ['flows', from], key: to });
  open.flows.state.setState({ selectedFlow: to });
}

export async function deleteFlow(open: OpenProject, workbench: Workbench, name: string): Promise<void> {
  const question = { title: `Delete the flow “${name}”?`, detail: 'This cannot be undone.', answers: ['Delete'] };
  if (await confirm(workbench.overlays, question))
    await editFlow(open, workbench, name, { op: 'remove', path: ['flows', name] });
}

export async function editFlowsAsJson({ flows }: OpenProject, workbench: Workbench): Promise<void> {
  const text = await askForJson(workbench.overlays, {
    title: 'Flows',
    detail: 'This is flows.json, beside the project. “tendril test” replays it.',
    submitLabel: 'Save',
    text: flowsText(workbench) ?? NO_FLOWS,
    validate: (typed) => parseFlows(typed).problem,
  });
  if (text === undefined) return;
  flows.state.setState({ results: new Map() });
  await workbench.host.call('setSideFile', { name: 'flows.json', text });
}
