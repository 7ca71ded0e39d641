import { type JsonObject, membersOf } from '#shared/document/plain-json';
import { keysOfPointer, pointerOf } from '#shared/document/pointer';
import type { StateHooks } from '../types/client';
import type { MythikInstance } from '../types/mythik';
import { editedValues } from './spec-state';

/** Mythik's own bookkeeping, which is neither shown nor restored. */
const INTERNAL_KEYS = ['tokens', 'internal', 'presets'];
/** Mythik measures these on each device, so they must not be mirrored or reset. */
const DEVICE_KEYS = ['device', 'viewportWidth'];

/** Presents a Mythik store to the client. */
export class MythikState implements StateHooks {
  readonly #appState: JsonObject;
  #specState: JsonObject = {};
  #isWriting = false;

  constructor(private readonly store: MythikInstance['store']) {
    this.#appState = this.get();
  }

  get(): JsonObject {
    const members = Object.entries(this.store.getSnapshot());
    const shown = members.filter(([key, value]) => value !== undefined && !INTERNAL_KEYS.includes(key));
    return Object.fromEntries(shown) as JsonObject;
  }

  set(pointer: string, value: unknown): void {
    this.#isWriting = true;
    try {
      this.store.set(pointer, value);
    } finally {
      this.#isWriting = false;
    }
  }

  replace(state: object): void {
    const next: Record<string, unknown> = { ...this.#appState, ...this.#specState, ...state };
    const measured = membersOf(this.get().ui).filter(([key]) => DEVICE_KEYS.includes(key));
    for (const key of Object.keys({ ...this.get(), ...next })) this.set(pointerOf([key]), next[key]);
    for (const [key, value] of measured) this.set(`/ui/${key}`, value);
  }

  subscribe(listener: () => void): () => void {
    return this.store.subscribe(listener);
  }

  /** Listens to the writes that the screen makes. */
  onWrite(listener: (pointer: string) => void): () => void {
    return this.store.subscribe((_, pointer) => {
      const [key = '', inner = ''] = keysOfPointer(pointer);
      const isInternal = INTERNAL_KEYS.includes(key) || (key === 'ui' && DEVICE_KEYS.includes(inner));
      if (!this.#isWriting && !isInternal) listener(pointer);
    });
  }

  seed(specState: JsonObject, isRestart: boolean): void {
    const edits = editedValues(this.#specState, specState);
    this.#specState = specState;
    if (isRestart) this.replace({});
    else for (const [pointer, value] of edits) this.set(pointer, value);
  }
}
