import { z } from 'zod';
import type { JsonEdit } from '../document/json-edit';
import { printInline, printList, printMembers, DEFAULT_STYLE } from '../document/text-style';
import type { Rename } from '../formats/interface/authoring';
import { parseSideFile } from '../package/side-files';
import { conditions, continuesStep, flowStep, type FlowStep } from './steps';

const flow = z.strictObject({ ...conditions.shape, steps: z.array(flowStep) });
export type Flow = z.infer<typeof flow>;
export type Flows = ReadonlyMap<string, Flow>;

const flowsFile = z.object({ version: z.literal(1), flows: z.record(z.string(), flow) });

export const NO_FLOWS = '{\n  "version": 1,\n  "flows": {}\n}\n';

export function parseFlows(text = NO_FLOWS): { flows: Flows; problem?: string } {
  const { data, problem } = parseSideFile(text, flowsFile);
  return { flows: new Map(Object.entries(data?.flows ?? {})), problem };
}

/** Adds a step at the end, on a line of its own, and the flow too if this is its first. */
export function appendStepEdits(flows: Flows, name: string, step: FlowStep, locale?: string): JsonEdit {
  const source = printInline(step, DEFAULT_STYLE);
  const steps = flows.get(name)?.steps;
  if (!steps?.length) {
    const members = { ...(locale && { locale: JSON.stringify(locale) }), steps: printList([source], DEFAULT_STYLE) };
    return steps
      ? { op: 'set', path: ['flows', name, 'steps'], source: members.steps }
      : { op: 'set', path: ['flows', name], source: printMembers(members, DEFAULT_STYLE) };
  }
  return continuesStep(steps.at(-1), step)
    ? { op: 'set', path: ['flows', name, 'steps', steps.length - 1], source }
    : { op: 'insert', path: ['flows', name, 'steps', steps.length], source };
}

const KEYS_BY_KIND = { id: ['node', 'scope', 'dependency'], state: ['key'], file: ['file'], string: [] };

/** The edits that apply a rename in the project to its flows. */
export function flowRenameEdits(flows: Flows, { kind, from, to, file }: Rename, entry: string): JsonEdit[] {
  const isAffected = (step: FlowStep): boolean => {
    if (kind === 'state') return step.do === 'check-state';
    return file === undefined || ('node' in step && (step.file ?? entry) === file);
  };
  return [...flows].flatMap(([name, { steps }]) =>
    steps.flatMap((step, index) =>
      Object.entries(isAffected(step) ? step : {})
        .filter(([key, value]) => value === from && KEYS_BY_KIND[kind].some((name) => name === key))
        .map(([key]): JsonEdit => ({
          op: 'set',
          path: ['flows', name, 'steps', index, key],
          source: JSON.stringify(to),
        })),
    ),
  );
}
