import type { FileStep } from '../document/history';
import type { TextChange } from '../document/text-change';
import { contentsOf, type Project, sourceOf } from '../package/project';
import { runningChanges } from '../package/source-file';
import { DEVICE_PROTOCOL, type ToDevice } from './device';
import type { Setup } from './setup';

export interface SharedProject {
  readonly id: string;
  readonly name: string;
  readonly format: string;
  readonly setup?: Setup;
  readonly project: Project;
}

/** A device keeps its running state while this value stays the same. */
export function identityOf({ id, format, setup }: Pick<SharedProject, 'id' | 'format' | 'setup'>): string {
  return JSON.stringify([id, format, setup?.surface, setup?.code]);
}

/** The version that devices should run. `shared` is absent when no project is open. */
export interface FeedVersion {
  readonly revision: number;
  readonly shared?: SharedProject;
}

/** Everything that a device needs to run a version. */
export function projectMessage({ revision, shared }: FeedVersion): ToDevice {
  if (!shared) return { type: 'closed' };
  const { project, ...identity } = shared;
  return {
    type: 'project',
    protocol: DEVICE_PROTOCOL,
    ...identity,
    revision,
    contents: contentsOf(project, 'running'),
  };
}

/**
 * Turns project versions into device messages. The editor uses one for its canvas, and the host uses one for phones.
 */
export class DeviceFeed {
  version: FeedVersion = { revision: 0 };
  /** The project as typed, which is ahead of `version` while a file has a syntax error. */
  #typed: Project | undefined;

  constructor(private readonly broadcast: (message: ToDevice, before: FeedVersion) => void) {}

  get revision(): number {
    return this.version.revision;
  }

  snapshot(): ToDevice {
    return projectMessage(this.version);
  }

  replace(shared: SharedProject | undefined): void {
    const before = this.version;
    this.#typed = shared?.project;
    this.version = { revision: before.revision + 1, shared };
    this.broadcast(this.snapshot(), before);
  }

  /**
   * `project` is the result of `files`. Several files are sent in one message, so that no device runs half of a step.
   */
  follow(project: Project, files: readonly FileStep[]): void {
    const [first] = files;
    const { shared } = this.version;
    if (!first || !shared) return;
    if (files.length === 1 && 'changes' in first) this.change(project, first.path, first.changes);
    else this.replace({ ...shared, project });
  }

  /** `project` is the result of `changes`. Nothing is sent while the file has a syntax error. */
  change(project: Project, path: string, changes: readonly TextChange[]): void {
    const before = this.version;
    if (!before.shared || !this.#typed) return;
    const running = runningChanges(sourceOf(this.#typed, path), sourceOf(project, path), changes);
    this.#typed = project;
    if (running.length === 0) return;
    const revision = before.revision + 1;
    this.version = { revision, shared: { ...before.shared, project } };
    this.broadcast({ type: 'change', revision, path, changes: running }, before);
  }
}
