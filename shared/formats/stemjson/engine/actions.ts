import { resolve } from '../language/evaluate';
import { toJson } from '../language/json';
import {
  asDict,
  asList,
  asString,
  type Dict,
  isDict,
  isTruthy,
  type List,
  type Value,
  valueAt,
} from '../language/value';
import { RunawayModule } from './expand';
import type { Trigger } from './lifecycle';
import type { StateChange } from './module-instance';
import { Reads } from './reads';
import type { View } from './view';
import type { World } from './world';

/** What one action did. */
export interface ActionRecord extends Outcome {
  readonly view: View;
  readonly event: string;
  readonly kind: string;
  readonly id: string;
  readonly input: Value;
  /** How many actions led to it. */
  readonly depth: number;
}

interface Outcome {
  /** Which chain of its `output` runs next. */
  readonly branch: 'success' | 'failure';
  readonly error?: { readonly code: string; readonly message: string };
  readonly changes?: readonly StateChange[];
  /** A shared action to run in its place. */
  readonly calls?: Dict;
}

interface Call {
  readonly input: Value;
  readonly body: Dict;
  readonly view: View;
  readonly world: World;
}

const MAX_CHAIN_DEPTH = 64;

const PERFORMERS = new Map<string, (call: Call) => Outcome>([
  ['state', writeState],
  ['condition', ({ input }) => ({ branch: isTruthy(input) ? 'success' : 'failure' })],
  ['template', callShared],
  ['navigate', navigate],
]);

export function runTrigger({ view, event, actions }: Trigger, world: World, log: (record: ActionRecord) => void): void {
  function runAll(chain: List, context: Dict, depth: number): void {
    if (depth > MAX_CHAIN_DEPTH) throw new RunawayModule(`The actions of “${view.id}” call each other without end.`);
    for (const action of chain) {
      const [kind, body] = [...asDict(action)][0] ?? [];
      if (kind !== undefined && isDict(body)) run(kind, body, context, depth);
    }
  }

  function run(kind: string, body: Dict, context: Dict, depth: number): void {
    const id = asString(body.get('id')) ?? '';
    const input = resolve(body.get('input') ?? null, world.scope(view.inner.module, context, new Reads()));
    const perform = PERFORMERS.get(kind) ?? (() => failure('unknown', `The preview cannot run “${kind}” actions.`));
    const outcome = perform({ input, body, view, world });
    log({ ...outcome, view, event, kind, id, input, depth });

    if (outcome.calls) runAll([outcome.calls], context, depth + 1);
    const withResult = outcome.error ? new Map(context).set(id, new Map(Object.entries(outcome.error))) : context;
    runAll(asList(valueAt(body, 'output', outcome.branch)), withResult, depth + 1);
  }

  runAll(actions, view.ownContext, 0);
}

function failure(code: string, message: string): Outcome {
  return { branch: 'failure', error: { code, message } };
}

/** A write with a chain stays in its module. One without also reaches the modules around it. */
function writeState({ input, body, view }: Call): Outcome {
  const { module } = view.inner;
  const isChained = valueAt(body, 'output', 'success') !== undefined;
  return { branch: 'success', changes: isChained ? module.merge(asDict(input)) : module.propagate(asDict(input)) };
}

function callShared({ input, view }: Call): Outcome {
  const calls = view.inner.module.findAction(asString(input) ?? '');
  if (calls) return { branch: 'success', calls };
  return failure('dependencyNotRegistered', `No action ${toJson(input)} is among the dependencies.`);
}

function navigate({ input, view, world }: Call): Outcome {
  const { stack, module } = view.inner;
  const operation = valueAt(input, 'operation') ?? null;
  if (operation !== 'push' && operation !== 'pop' && operation !== 'popToRoot') {
    return failure('unknown', `The preview cannot run the operation ${toJson(operation)}.`);
  }
  if (stack === undefined) return failure('unknown', 'There is no navigation component around this action.');

  if (operation === 'push') {
    const source = asString(valueAt(input, 'source')) ?? '';
    if (!world.load(source, module, new Reads())) return failure('notFound', `“${source}” is not in this module.`);
    world.push(stack, source, view.inner);
  } else {
    world.popTo(stack, operation === 'popToRoot' ? 0 : screensBefore(valueAt(input, 'moduleId'), stack, world));
  }
  return { branch: 'success' };
}

/** Popping to a module takes that module's screen off too. With none named, the top screen goes. */
function screensBefore(moduleId: Value | undefined, stack: string, world: World): number {
  const screens = world.stacks.get(stack) ?? [];
  return screens.findLastIndex(({ source, site }) => {
    return moduleId !== undefined && world.load(source, site.module, new Reads())?.definition.get('id') === moduleId;
  });
}
