import type { ComponentType } from 'react';
import type { Project } from '#shared/package/project';
import type { NodeRef } from '#shared/protocol/design';
import type {
  ActionEntry,
  CallEntry,
  ConsoleEntry,
  ElementDetailGroup,
  StateSnapshot,
  CurrentPage,
  StateScope,
} from '#shared/protocol/inspection';
import type { AskHost, Resources } from '#shared/protocol/resources';

/** The screen that a module runs on. */
export interface Device {
  readonly colorScheme: 'light' | 'dark';
  readonly locale: string;
  readonly platform: 'ios' | 'android';
  /** It stands for a computer's browser, and not for a phone. */
  readonly isBrowser: boolean;
  readonly textScale: number;
  readonly width: number;
  readonly height: number;
}

/** Everything that a run is given. Each part stays the same object until it changes. */
export interface Inputs {
  readonly project: Project;
  readonly device: Device;
  readonly resources: Resources;
}

/** What the companion offers a runtime. */
export interface RuntimeHost {
  readonly ask: AskHost;
  readonly urls: {
    asset(hash: string): string;
    /** The project's own code, bundled. */
    code(hash: string): string;
    /** A file of the project by its path, for pages that refer to the files beside them. */
    page(path: string): string;
    /** A web address by way of the host, which lets through only what the user has allowed. */
    remote(url: string): string;
  };
  onStateChange(): void;
  onAction(entry: ActionEntry): void;
  onConsole(entry: ConsoleEntry): void;
  onCall(entry: CallEntry): void;
  /** Why the run has stopped, or with nothing that it is going again. */
  onFault(message: string | undefined): void;
}

/**
 * One run of a project. Each node's box carries `data-node-id` and `data-node-file`, which is all that picking and
 * outlines need. `data-node-boxless` marks a node that has no box of its own, and `data-node-instance` one that is
 * picked in place of the node directly inside it. For Design mode, `data-node-empty` marks a container with nothing in
 * it, and a box may set `--padding-block` and `--padding-inline` unless `data-node-foreign` says that it is styled by
 * someone else. For the design checks, `data-node-words` marks the
 * author's text, and `data-wide-targets` a place where the platform widens tap targets by itself.
 */
export interface Run {
  readonly Screen: ComponentType;
  /** Running state must survive this. */
  update(inputs: Inputs): void;
  state(): { scopes: StateScope[]; hostEvents: string[]; page?: CurrentPage };
  setState(scope: string, key: string, json: string): void;
  go?(address: string): void;
  sendHostEvent?(name: string, json: string): void;
  /** Brings a hidden node on screen without running any action. With none, lets go of what was held open for that. */
  reveal(node: NodeRef | undefined): void;
  /** What a value works out to at a node, if that is running. Both are JSON text. */
  evaluate(node: NodeRef, json: string): string | undefined;
  /** Undefined if the node is not running. */
  describe(node: NodeRef): ElementDetailGroup[] | undefined;
  /** Evaluates what was typed at the console, at a node if one is selected. */
  answer(typed: string, node: NodeRef | undefined): { json: string } | { problem: string };
  /** Called after every action, so it must cost little for values that have not changed. */
  capture(): StateSnapshot;
  /** Sets off no action. Values that the moment lacks stay as they are. */
  restore(stateSnapshot: StateSnapshot): void;
  stop(): void;
}

export type Runtime = (inputs: Inputs, host: RuntimeHost) => Run;
