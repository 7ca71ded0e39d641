import { type Json, type JsonObject, memberOf, membersOf, textOf } from '#shared/document/plain-json';
import type { RouteHooks, SpecInfo } from '../types/client';

/** The screens of a Mythik project: the entry itself or, for an app spec, the files that it names. */
export class MythikScreens {
  #info: SpecInfo | undefined;
  #history: string[] = [];

  /** Undefined unless the entry is an app spec. */
  get app(): Json | undefined {
    const entry = this.#specIn(this.#info?.file);
    return memberOf(entry, 'type') === 'app' ? entry : undefined;
  }

  get id(): string {
    return this.#history.at(-1) ?? textOf(memberOf(memberOf(this.app, 'navigation'), 'initialScreen')) ?? '';
  }

  /** A screen is the file of its name, in any folder. */
  get file(): string | undefined {
    if (!this.app) return this.#info?.file;
    const screens = Object.keys(this.#info?.files ?? {}).filter((path) => memberOf(this.#specIn(path), 'elements'));
    return screens.find((path) => path.replace(/^.*\/|\.json$/gi, '') === this.id);
  }

  get spec(): Json | undefined {
    return this.#specIn(this.file);
  }

  get initialState(): JsonObject {
    const states = this.#definitions.flatMap(([id, screen]) => {
      const state = memberOf(screen, 'initialState');
      return state === undefined ? [] : [[id, state] as const];
    });
    const shared = Object.fromEntries(membersOf(memberOf(this.app, 'sharedState')));
    return states.length > 0 ? { ...shared, screens: Object.fromEntries(states) } : shared;
  }

  get page(): ReturnType<RouteHooks['get']> {
    if (!this.app) return undefined;
    const title = textOf(memberOf(memberOf(memberOf(this.app, 'screens'), this.id), 'label')) ?? '';
    return { address: `/${this.id}`, title, others: this.#definitions.map(([id]) => `/${id}`) };
  }

  update(info: SpecInfo): void {
    this.#info = info;
    if (info.isRestart) this.#history = [];
  }

  open(id: string): void {
    this.#history.push(id);
  }

  goBack(): void {
    this.#history.pop();
  }

  get #definitions(): [string, Json][] {
    return membersOf(memberOf(this.app, 'screens'));
  }

  #specIn(file: string | undefined): Json | undefined {
    return memberOf(this.#info?.files as JsonObject | undefined, file ?? '');
  }
}
