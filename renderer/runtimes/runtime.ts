import type { ComponentType } from 'react';
import type { Project } from '#shared/package/project';
import type { ActionEntry, CallEntry, ConsoleEntry } from '#shared/protocol/inspection';
import type { AskHost, Resources } from '#shared/protocol/resources';
import type { InspectedRun } from '../common/device/inspected-run';

/** The screen that a module runs on. */
export interface Device {
  readonly colorScheme: 'light' | 'dark';
  readonly locale: string;
  readonly platform: 'ios' | 'android';
  /** True for a desktop browser, false for a phone or a tablet. */
  readonly isBrowser: boolean;
  readonly textScale: number;
  readonly width: number;
  readonly height: number;
}

/** The inputs of a run. Each one keeps its identity until it changes. */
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
    /** The project's bundled code. */
    code(hash: string): string;
    /** A file of the project by its path, for pages that refer to the files beside them. */
    page(path: string): string;
    /** A web URL proxied through the host, which permits only the hosts that the user has allowed. */
    remote(url: string): string;
  };
  onStateChange(): void;
  onAction(entry: ActionEntry): void;
  onConsole(entry: ConsoleEntry): void;
  onCall(entry: CallEntry): void;
  /** Reports why the run has stopped. `undefined` clears the fault. */
  onFault(message: string | undefined): void;
}

/**
 * One run of a project. It marks its elements with these attributes. Picking and outlines need only the first two.
 *
 * - `data-node-id` and `data-node-file`: the node that the element renders.
 * - `data-node-boxless`: the node has no box of its own.
 * - `data-node-instance`: the node is picked instead of the node directly inside it.
 * - `data-node-empty`: the node is an empty container, which Design mode shows.
 * - `data-node-foreign`: a third-party component styles the element. Other elements may set `--padding-block` and
 *   `--padding-inline`, which Design mode shows.
 * - `data-node-words`: the element holds the author's text, which the design checks measure.
 * - `data-wide-targets`: the platform enlarges tap targets here, so the design checks skip their size.
 */
export interface Run extends InspectedRun {
  readonly Screen: ComponentType;
  /** Applies new inputs, and must preserve the running state. */
  update(inputs: Inputs): void;
  stop(): void;
}

export type Runtime = (inputs: Inputs, host: RuntimeHost) => Run;
