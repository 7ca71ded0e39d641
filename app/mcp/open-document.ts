import { randomUUID } from 'node:crypto';
import { WebSocket } from 'ws';
import type { FileChanges } from '#shared/document/history';
import { createProject } from '#shared/package/project';
import type { SideTexts } from '#shared/package/side-files';
import { type Access, editorCalls, hostCalls, type ProjectSnapshot } from '#shared/protocol/editor';
import { createPeer, type Peer } from '#shared/protocol/rpc';
import type { LoadedModule } from '../host/project/loaded-module';
import { withSiblingPictures } from '../host/pictures/sibling-pictures';
import { loadFormat } from '../host/project/project-format';
import { hashOf, withTexts } from '../host/storage/stored-project';
import { onText } from '../host/servers/guarded-server';

const CONNECTING_MS = 5000;

/** A project that is open in Tendril, reached by connecting as another editor window. */
export class OpenDocument {
  private constructor(
    private readonly url: string,
    private readonly socket: WebSocket,
    private readonly host: Peer<typeof hostCalls>,
    private readonly snapshot: ProjectSnapshot,
    private readonly sideTexts: SideTexts,
  ) {}

  /** Undefined if that Tendril is gone, or has no project open. */
  static connect(url: string): Promise<OpenDocument | undefined> {
    const socket = new WebSocket(new URL('socket', url), { handshakeTimeout: CONNECTING_MS, maxPayload: 0 });
    return new Promise((resolve) => {
      const ignore = (): void => undefined;
      // The host sends `access` before `project`.
      let sideTexts: SideTexts = {};
      const access = (received: Access): void => void (sideTexts = received.sideTexts);
      const project = (snapshot: ProjectSnapshot | null): void =>
        snapshot ? resolve(new OpenDocument(url, socket, host, snapshot, sideTexts)) : socket.close();
      const host: Peer<typeof hostCalls> = createPeer({
        local: editorCalls,
        handlers: {
          project,
          state: ignore,
          access,
          stepped: ignore,
          workspace: ignore,
          heardDevice: ignore,
          runCommand: ignore,
        },
        remote: hostCalls,
        send: (data) => socket.send(data),
      });
      onText(socket, (text) => host.receive(text));
      socket.on('error', ignore).on('close', () => {
        host.close();
        resolve(undefined);
      });
    });
  }

  /** The saved project with the unsaved edits applied, to its flows too. */
  async withUnsavedEdits(saved: LoadedModule, location: string): Promise<LoadedModule> {
    const { contents, setup, format: formatId } = this.snapshot;
    const project = createProject(contents);
    const loadedFormat = await loadFormat(project, { surface: setup?.surface, customCode: saved.customCode }, formatId);
    const files = new Map([...withTexts(saved.stored, project).files].filter(([path]) => project.sources.has(path)));
    for (const [path, hash] of project.assets) {
      const onDisk = saved.stored.files.get(path);
      files.set(path, onDisk && hashOf(onDisk) === hash ? onDisk : await this.#asset(hash));
    }
    const stored = { ...saved.stored, entry: project.entry, files };
    return {
      ...saved,
      ...loadedFormat,
      project,
      stored,
      sideTexts: { ...saved.sideTexts, 'flows.json': this.sideTexts['flows.json'] ?? saved.sideTexts['flows.json'] },
      location,
      files: withSiblingPictures(location, stored, project, loadedFormat.format),
    };
  }

  /** False if the file has changed since this connected. */
  async edit({ path, changes }: FileChanges, label: string): Promise<boolean> {
    const base = new Map(this.snapshot.versions).get(path) ?? '';
    const edit = { projectId: this.snapshot.id, path, base, next: randomUUID(), changes, label };
    const isApplied = await this.host.call('edit', edit);
    if (isApplied) await this.host.call('updateFlows', {});
    return isApplied;
  }

  close(): void {
    this.socket.close();
  }

  async #asset(hash: string): Promise<Uint8Array> {
    return new Uint8Array(await (await fetch(new URL(`files/${hash}`, this.url))).arrayBuffer());
  }
}
