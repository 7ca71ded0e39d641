// One chunk, which is fetched when a flow first runs.
export { record } from '../common/flows/recorder';
export { StepRunner } from '../common/flows/step-runner';
