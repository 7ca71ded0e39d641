import type { TextChange } from '../document/text-change';
import { contentsOf, type Project, sourceOf } from '../package/project';
import { runningChanges } from '../package/source-file';
import { DEVICE_PROTOCOL, type ToDevice } from './device';

export interface SharedProject {
  readonly id: string;
  readonly name: string;
  readonly format: string;
  readonly project: Project;
}

/** Turns versions of a project into messages for devices. The editor feeds its canvas with it, and the host its phones. */
export class DeviceFeed {
  revision = 0;
  #shared: SharedProject | undefined;

  constructor(private readonly broadcast: (message: ToDevice) => void) {}

  /** Everything that a device needs to catch up. */
  snapshot(): ToDevice {
    if (!this.#shared) return { type: 'closed' };
    const { project, ...identity } = this.#shared;
    const contents = contentsOf(project, 'running');
    return { type: 'project', protocol: DEVICE_PROTOCOL, ...identity, revision: this.revision, contents };
  }

  replace(shared: SharedProject | undefined): void {
    this.#shared = shared;
    this.revision += 1;
    this.broadcast(this.snapshot());
  }

  /** `project` is the version that `changes` led to. Devices hear nothing of it while the file is broken. */
  change(project: Project, path: string, changes: readonly TextChange[]): void {
    if (!this.#shared) return;
    const running = runningChanges(sourceOf(this.#shared.project, path), sourceOf(project, path), changes);
    this.#shared = { ...this.#shared, project };
    if (running.length === 0) return;
    this.revision += 1;
    this.broadcast({ type: 'change', revision: this.revision, path, changes: running });
  }
}
