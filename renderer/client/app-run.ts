import { isObject, type Json, type JsonObject, membersOf } from '#shared/document/plain-json';
import { pointerOf } from '#shared/document/pointer';
import { statePointers, valueAt } from '#shared/formats/flat/state-paths';
import type { ActionEntry, StateSnapshot } from '#shared/protocol/inspection';
import type { InspectedRun } from '../common/device/inspected-run';
import { tryParse } from './read-message';
import type { ConnectOptions } from './types/client';

/** The companion's scopes, so that snapshots and mirroring work between it and an app. */
const SCOPE = 'state';
const PAGE_SCOPE = 'page';

/** An app's values may have cycles or big integers, which must not break the app. */
export function toJson(value: unknown): string {
  try {
    return JSON.stringify(value) ?? 'null';
  } catch {
    return '"(not JSON)"';
  }
}

/** Presents an app's hooks to the inspector. */
export class AppRun implements InspectedRun {
  #logged = new Map<string, string>();

  constructor(private readonly hooks: ConnectOptions) {}

  /** A copy, since an app may change its state in place. */
  get #state(): JsonObject {
    const members = Object.entries(this.hooks.state?.get() ?? {});
    return Object.fromEntries(members.map(([key, value]) => [key, JSON.parse(toJson(value)) as Json]));
  }

  get #leaves(): Map<string, string> {
    const leaves = statePointers(this.#state).filter(([, value]) => !isObject(value) || !membersOf(value).length);
    return new Map(leaves.map(([key, value]) => [key, toJson(value)]));
  }

  /** What has changed since the last call. */
  takeChanges(): ActionEntry['changes'] {
    const [old, next] = [this.#logged, this.#leaves];
    this.#logged = next;
    return [...new Set([...old.keys(), ...next.keys()])]
      .map((key) => ({ key, before: old.get(key) ?? 'null', after: next.get(key) ?? 'null' }))
      .filter(({ before, after }) => before !== after);
  }

  state(): ReturnType<InspectedRun['state']> {
    const values = Array.from(this.#leaves, ([key, json]) => ({ key, json }));
    const scopes = this.hooks.state ? [{ key: SCOPE, title: 'State', values }] : [];
    return { scopes, hostEvents: [], page: this.hooks.routes?.get() };
  }

  setState(_scope: string, pointer: string, json: string): void {
    this.hooks.state?.set(pointer, JSON.parse(json));
    this.takeChanges();
  }

  go(address: string): void {
    this.hooks.routes?.go(address);
  }

  reveal(node: { id: string } | undefined): void {
    if (node) this.hooks.onReveal?.(node.id);
  }

  evaluatePrompt(input: string): ReturnType<InspectedRun['evaluatePrompt']> {
    if (input.trim().startsWith('/')) return { json: toJson(valueAt(this.#state, input.trim())) };
    return { problem: 'A connected app evaluates only a state path, such as /form/name.' };
  }

  capture(): StateSnapshot {
    const values = membersOf(this.#state).map(([key, value]) => ({ scope: SCOPE, key, json: toJson(value) }));
    const page = this.hooks.routes?.get();
    return page ? [...values, { scope: PAGE_SCOPE, key: 'address', json: toJson(page.address) }] : values;
  }

  restore(stateSnapshot: StateSnapshot): void {
    const { state, routes } = this.hooks;
    const address = tryParse(stateSnapshot.find(({ scope }) => scope === PAGE_SCOPE)?.json ?? '');
    if (typeof address === 'string' && address !== routes?.get()?.address) this.go(address);

    const current = (state?.get() ?? {}) as Record<string, unknown>;
    const values = stateSnapshot
      .filter(({ scope }) => scope === SCOPE)
      .map(({ key, json }) => [key, json === toJson(current[key]) ? current[key] : tryParse(json)] as const);
    if (state?.replace) state.replace(Object.fromEntries(values));
    else for (const [key, value] of values) if (value !== current[key]) state?.set(pointerOf([key]), value);
    this.takeChanges();
  }
}
