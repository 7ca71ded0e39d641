import type { ReactNode } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import { type JsonNode, nodeAt } from '#shared/document/json-tree';
import { plainValue } from '#shared/document/plain-json';
import { keysOfPointer } from '#shared/document/pointer';
import { readTimeline } from '#shared/formats/json-render/timeline/model';
import { detailGroup } from '../../kit/element-details';
import { jsonOf } from '../../kit/json-text';
import type { Inputs, Run } from '../../runtime';
import { TimelineDiagram } from './diagram';

const EMPTY_ROOT: JsonNode = { kind: 'null', width: 0 };

function rootOf({ project }: Inputs): JsonNode {
  return project.sources.get(project.entry)?.good.json?.root ?? EMPTY_ROOT;
}

function Screen({ store }: { store: StoreApi<Inputs> }): ReactNode {
  const inputs = useStore(store);
  return <TimelineDiagram root={rootOf(inputs)} file={inputs.project.entry} colorScheme={inputs.device.colorScheme} />;
}

/** A timeline has no state, bindings or hidden parts, so most of a run does nothing here. */
export function runTimeline(inputs: Inputs): Run {
  const store = createStore(() => inputs);
  return {
    Screen: () => <Screen store={store} />,
    update: (next) => store.setState(next, true),
    state: () => ({ scopes: [], hostEvents: [] }),
    evaluate: (_, json) => json,
    describe: ({ id }) => {
      const clip = readTimeline(rootOf(store.getState())).clips.find(({ layerId }) => layerId === id);
      const props = nodeAt(clip?.node, ['props']);
      return props ? [detailGroup('Props', ['props'], plainValue(props), plainValue(props))] : [];
    },
    evaluatePrompt: (pointer) => {
      if (!pointer.startsWith('/')) return { problem: 'Type a path in the timeline, such as /clips/0/from.' };
      const path = keysOfPointer(pointer).map((key) => (/^\d+$/.test(key) ? Number(key) : key));
      const node = nodeAt(rootOf(store.getState()), path);
      return node ? { json: jsonOf(plainValue(node)) } : { problem: `There is nothing at ${pointer}.` };
    },
    capture: () => [],
    setState: () => undefined,
    reveal: () => undefined,
    restore: () => undefined,
    stop: () => undefined,
  };
}
