import type { ComponentType } from 'react';
import type { Project } from '#shared/package/project';
import type { ActionEntry, StateScope } from '#shared/protocol/device';

/** The screen that a module runs on. */
export interface Device {
  readonly colorScheme: 'light' | 'dark';
  readonly locale: string;
  readonly platform: 'ios' | 'android';
  readonly width: number;
  readonly height: number;
}

/** What the companion offers a runtime. */
export interface RuntimeHost {
  assetUrl(hash: string): string;
  onStateChange(): void;
  onAction(entry: ActionEntry): void;
}

/**
 * One run of a project. Each node's box carries `data-node-id` and `data-node-file`, which is all that picking and
 * outlines need. `data-node-boxless` marks a node that has no box of its own, and `data-node-instance` one that is
 * picked in place of the node directly inside it.
 */
export interface Run {
  readonly Screen: ComponentType;
  /** Running state must survive this. */
  update(project: Project, device: Device): void;
  state(): StateScope[];
  setState(scope: string, key: string, json: string): void;
}

export type Runtime = (project: Project, device: Device, host: RuntimeHost) => Run;
