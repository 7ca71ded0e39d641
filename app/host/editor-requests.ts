import path from 'node:path';
import { InputError } from '#shared/package/input-error';
import type { hostCalls, MenuCommand } from '#shared/protocol/editor';
import type { Handlers } from '#shared/protocol/rpc';
import { CANVAS } from '#shared/protocol/sharing';
import type { CanvasAppMonitor } from './canvas-app/canvas-app-monitor';
import type { ProjectCode } from './code/project-code';
import type { DeviceServer } from './devices/device-server';
import type { PathDialogs } from './path-dialogs';
import { listFolder, typedPath } from './storage/list-folder';
import { writeFileAtomically } from './storage/write-project';
import type { Recovery } from './recovery/recovery';
import type { ProjectServices } from './services';
import type { Settings } from './settings';
import type { Shell } from './shell';
import type { WorkspaceManager } from './workspace/workspace-manager';

interface Services extends ProjectServices {
  readonly canvasApp: CanvasAppMonitor;
  readonly code: ProjectCode;
  readonly devices: DeviceServer;
  readonly recovery: Recovery;
  readonly settings: Settings;
  readonly dialogs: PathDialogs;
  readonly workspaces: WorkspaceManager;
  readonly shell: Shell | undefined;
}

/** The RPC handlers for one editor. `author` marks its edits, so that they are not sent back to it. */
export function editorRequests(
  { manager, access, code, canvasApp, exports, devices, recovery, settings, dialogs, workspaces, shell }: Services,
  author: unknown,
  runCommand: (command: MenuCommand) => void,
): Handlers<typeof hostCalls> {
  return {
    open: (request) => workspaces.open(typedPath(request.path)).catch(rethrowWithLocation(request.path)),
    create: ({ from }) => manager.create(from),
    close: () => workspaces.close(),
    openSpec: (request) => workspaces.openSpec(request.path).catch(rethrowWithLocation(request.path)),
    createSpec: (request) => workspaces.createSpec(request),
    step: (step) => manager.step(step, author),
    edit: (edit) => manager.edit(edit, author),
    overwrite: ({ projectId, path: file, text, next }) => {
      if (manager.copy?.id !== projectId) return;
      manager.edit({ ...manager.copy.editTowards(file, text, next), isOverruling: true }, author);
    },
    putFile: (file) => manager.putFile(file, author),
    save: (request) => manager.save({ ...request, path: request.path && typedPath(request.path) }),
    keepUnsaved: () => recovery.keepUnsaved(),
    keepMine: () => manager.keepMine(),
    versions: () => recovery.versions(),
    readVersion: ({ id }) => recovery.contentsOf(id),
    reopenWork: ({ id }) => recovery.reopen(id),
    discardWork: ({ id }) => recovery.discard(id),
    acknowledgeRestored: () => recovery.acknowledge(),
    flush: () => undefined,
    exportTo: async (request) => {
      const { bytes, warnings } = await exports.make(request);
      await writeFileAtomically(request.path, bytes);
      return warnings;
    },
    trust: ({ on }) => code.trust(on),
    saveCodeSources: (sources) => code.saveSources(sources),
    chooseApp: ({ url }) => canvasApp.choose(url),
    useAppCatalog: (catalog) => canvasApp.useCatalog(catalog),
    choosePath: (request) => dialogs.choose(request),
    listFolder: (request) => {
      if (request.path !== undefined) return listFolder(typedPath(request.path));
      return listFolder(dialogs.startFolder).catch(() => listFolder(typedPath('~')));
    },
    allowHosts: ({ hosts, on }) => access.allow(hosts, on),
    resetStorage: () => access.resetStorage(),
    setSideFile: ({ name, text }) => access.writeSideFile(name, text),
    updateFlows: () => access.flows.update(),
    share: ({ on }) => devices.setOn(on),
    chooseAdapter: ({ adapter }) => devices.chooseAdapter(adapter),
    renewCode: () => devices.renewCode(),
    setDevice: ({ id, choice, value }) => devices.deviceList.setOverrides(id, { [choice]: value }),
    pauseDevice: ({ id, on }) => devices.deviceList.pause(id, on),
    revokeDevice: ({ id }) => devices.revoke(id),
    setLeader: ({ id }) => devices.hub.setLeader(id),
    mirrorCanvas: (message) => devices.hub.mirror(CANVAS, message),
    tellDevice: ({ id, message }) => devices.hub.send(id, message),
    setPreferences: (preferences) => settings.setPreferences(preferences),
    setMenus: (menus) => shell?.setMenus(menus, runCommand),
  };
}

function rethrowWithLocation(location: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof InputError ? new Error(error.describe(path.basename(location))) : error;
  };
}
