import { addRequestCheck, addStateCheck, editFlowsAsJson, flowsOf, recordFlow, replayFlows } from './flow-actions';
import type { OpenProject } from '../state/workbench';
import { type Command, withProject } from './command';

type Run = Parameters<typeof withProject>[0];

function when(isPossible: (open: OpenProject) => boolean, run: Run): Command['prepare'] {
  return (workbench) => (workbench.open && isPossible(workbench.open) ? withProject(run)(workbench) : undefined);
}

const isIdle = ({ flows }: OpenProject): boolean => !flows.isBusy;
const isRecording = ({ flows }: OpenProject): boolean => flows.state.getState().recording !== undefined;

export const FLOW_COMMANDS: readonly Command[] = [
  {
    id: 'record-flow',
    title: 'Record a Flow',
    prepare: when(isIdle, (open, workbench) => recordFlow(open, workbench)),
  },
  {
    id: 'check-text',
    title: 'Check Text',
    prepare: when(isRecording, ({ devices }) => devices.setPicking(!devices.state.getState().isPicking)),
  },
  { id: 'check-state', title: 'Check State…', prepare: when(isRecording, addStateCheck) },
  { id: 'check-request', title: 'Check Request…', prepare: when(isRecording, addRequestCheck) },
  {
    id: 'stop-flow',
    title: 'Stop Recording or Replaying',
    prepare: when(
      ({ flows }) => flows.isBusy,
      ({ flows, devices }) => {
        devices.setPicking(false);
        flows.stop();
      },
    ),
  },
  {
    id: 'replay-flows',
    title: 'Replay All Flows',
    prepare: when(isIdle, (open, workbench) => replayFlows(open, workbench, flowsOf(workbench))),
  },
  { id: 'edit-flows', title: 'Edit Flows as JSON…', prepare: when(isIdle, editFlowsAsJson) },
];
