import { z } from 'zod';
import { canvasApp } from './canvas-app';
import { projectSettings } from '../package/project-settings';
import { sideFileName } from '../package/side-files';
import { STARTERS } from '../package/starters';
import { projectContents, textChanges } from './common';
import { fromDevice, inspectorMessage } from './device';
import { mirrorMessage } from './inspection';
import { recoveryState, savedVersion } from './recovery';
import { resources } from './resources';
import { codeSources, codeStatus, customCatalog, setup } from './setup';
import { pictureType } from './pictures';
import { deviceOverrides, sharing } from './sharing';
import { newSpec, workspaceState } from './workspace';

const projectSnapshot = z.object({
  /** New each time that a project is opened. */
  id: z.string(),
  format: z.string(),
  setup: setup.optional(),
  catalog: customCatalog.optional(),
  contents: projectContents,
  /** The version that a change to a file must start from. It is empty for a file that is not listed. */
  versions: z.array(z.tuple([z.string(), z.string()])),
});
export type ProjectSnapshot = z.infer<typeof projectSnapshot>;

const projectStatus = z.object({
  name: z.string(),
  /** Absent until a new project is first saved, or a single file that has been given others is saved as a zip. */
  path: z.string().optional(),
  /** What Save As suggests. Its extension tells the form that the project is saved in. */
  fileName: z.string(),
  /** What to call the entry file, which Save As renames when it is the only one. */
  entryName: z.string(),
  unsaved: z.array(z.string()),
  /** Files that have changed both here and on disk. */
  conflicts: z.array(z.string()),
  /** The project can no longer be read at its path. */
  isGone: z.boolean().optional(),
});
export type ProjectStatus = z.infer<typeof projectStatus>;

export function windowTitle(status: ProjectStatus | undefined): string {
  return status ? `${status.unsaved.length > 0 ? '• ' : ''}${status.name} — Tendril` : 'Tendril';
}

export const preferences = z.object({
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  /** For each split of the window, the share of each pane. */
  layouts: z.record(z.string(), z.record(z.string(), z.number())).catch({}),
  /** The edge of the window that the inspector is at. */
  dock: z.enum(['bottom', 'right']).optional().catch(undefined),
});
export type Preferences = z.infer<typeof preferences>;

/** What the open project may reach, and what it has stored. */
const access = z.object({
  resources,
  /** Hosts that the running module asked for and did not get. */
  wantedHosts: z.array(z.string()),
  storedItems: z.int(),
  sideTexts: z.partialRecord(sideFileName, z.string()),
  /** The view and the surface that apply, including inherited ones. */
  settings: projectSettings.optional(),
  code: codeStatus,
  app: canvasApp.optional(),
  mocksProblem: z.string().optional(),
  /** The detected type of each picture, by path. */
  pictures: z.array(z.tuple([z.string(), pictureType])).optional(),
});
export type Access = z.infer<typeof access>;

const hostState = z.object({
  version: z.string(),
  /** True if the desktop shell provides native menus and dialogs. */
  isDesktop: z.boolean(),
  previewUrl: z.string(),
  recent: z.array(z.string()),
  preferences,
  status: projectStatus.optional(),
  sharing: sharing.optional(),
  recovery: recoveryState,
});
export type HostState = z.infer<typeof hostState>;

/** Versions are unique tokens and not counts, so two writers can never mistake each other's for their own. */
const edit = z.object({
  projectId: z.string(),
  path: z.string(),
  base: z.string(),
  next: z.string(),
  changes: textChanges,
  /** Set if this edit replaces a concurrent one. */
  isOverruling: z.boolean().optional(),
  /** The label of its undo step in other windows. */
  label: z.string().optional(),
});
export type Edit = z.infer<typeof edit>;

const fileContent = z.union([z.object({ text: z.string() }), z.object({ hash: z.string() })]);

/** Adds or replaces a file or, with no content, removes it. An asset's bytes are posted to `assets` beforehand. */
const putFile = edit.omit({ base: true, changes: true }).extend({ content: fileContent.optional() });
export type PutFile = z.infer<typeof putFile>;

const fileChanges = edit.pick({ path: true, base: true, changes: true });
/** Strict, so that malformed changes are never taken for a removal. */
const fileSwap = z.strictObject({
  path: z.string(),
  base: z.string(),
  content: fileContent.optional(),
  isEntry: z.literal(true).optional(),
});

export const rename = z.object({
  kind: z.enum(['id', 'state', 'string', 'file']),
  from: z.string(),
  to: z.string(),
  file: z.string().optional(),
});

/** One undo step over any number of files, each listed once. They all get the version `next`. */
const projectStep = edit.omit({ path: true, base: true, changes: true }).extend({
  files: z.array(z.union([fileChanges, fileSwap])),
  isFromDisk: z.boolean().optional(),
  /** The names that the step changes, in order. The host applies them to the flows. */
  renames: z.array(rename).readonly().optional(),
});
export type ProjectStep = z.infer<typeof projectStep>;

/** The label of the step in which the project follows the disk. */
export const CHANGE_ON_DISK = 'Change on disk';

const menu = z.object({
  title: z.string(),
  groups: z.array(z.array(z.object({ id: z.string(), title: z.string(), shortcut: z.string().optional() }))),
});
export type Menu = z.infer<typeof menu>;

/** `isClicked` is set where the command is known to come from the pointer, and not from its keys. */
const menuCommand = z.object({ id: z.string(), isClicked: z.boolean().optional() });
export type MenuCommand = z.infer<typeof menuCommand>;

const folderListing = z.object({
  path: z.string(),
  parent: z.string().optional(),
  separator: z.string(),
  isModule: z.boolean(),
  entries: z.array(z.object({ name: z.string(), path: z.string(), kind: z.enum(['folder', 'json', 'script', 'zip']) })),
});
export type FolderListing = z.infer<typeof folderListing>;

const pathRequest = z.object({
  purpose: z.enum(['open', 'open-folder', 'save', 'export']),
  fileName: z.string().optional(),
});
export type PathRequest = z.infer<typeof pathRequest>;

/** With no kind, the zip module. */
export const exportRequest = z.object({ kind: z.string().optional(), snapshot: z.string().optional() });
export type ExportRequest = z.infer<typeof exportRequest>;

const nothing = z.object({});
const done = z.void();

/** Calls from the editor to the host. */
export const hostCalls = {
  open: { input: z.object({ path: z.string() }), output: done },
  create: { input: z.object({ from: z.enum(['blank', ...STARTERS.map(({ folder }) => folder)]) }), output: done },
  /** Closes the workspace too. */
  close: { input: nothing, output: done },
  /** Opens a spec of the workspace, by its path in the list. */
  openSpec: { input: z.object({ path: z.string() }), output: done },
  /** Writes a new spec into the workspace, and answers with its path in the list. It never replaces a file. */
  createSpec: { input: newSpec, output: z.string() },
  /** Answers false, and changes nothing, if a file is no longer at its `base`. Overruling whole files always fit. */
  step: { input: projectStep, output: z.boolean() },
  /** A step of one file. */
  edit: { input: edit, output: z.boolean() },
  /** Sets a file's whole text, whichever version it is at. */
  overwrite: { input: edit.omit({ base: true, changes: true }).extend({ text: z.string() }), output: done },
  putFile: { input: putFile, output: done },
  /** Writes nothing, and says so, if that would replace something that the user has not seen. */
  save: {
    input: z.object({ path: z.string().optional(), replace: z.boolean().optional() }),
    output: z.enum(['saved', 'changed-on-disk', 'exists']),
  },
  /** Puts the unsaved edits into local history, before they are replaced. */
  keepUnsaved: { input: nothing, output: done },
  keepMine: { input: nothing, output: done },
  versions: { input: nothing, output: z.array(savedVersion) },
  readVersion: { input: z.object({ id: z.string() }), output: projectContents },
  reopenWork: { input: z.object({ id: z.string() }), output: done },
  discardWork: { input: z.object({ id: z.string() }), output: done },
  acknowledgeRestored: { input: nothing, output: done },
  /** Answers once everything sent before it has been handled. */
  flush: { input: nothing, output: done },
  /** Answers with what the export had to leave out. */
  exportTo: { input: exportRequest.extend({ path: z.string() }), output: z.array(z.string()) },
  trust: { input: z.object({ on: z.boolean() }), output: done },
  saveCodeSources: { input: codeSources, output: done },
  /** The empty address chooses the built-in preview. */
  chooseApp: { input: z.object({ url: z.string() }), output: done },
  useAppCatalog: { input: customCatalog, output: done },
  choosePath: { input: pathRequest, output: z.string().optional() },
  listFolder: { input: z.object({ path: z.string().optional() }), output: folderListing },
  allowHosts: { input: z.object({ hosts: z.array(z.string()), on: z.boolean() }), output: done },
  resetStorage: { input: nothing, output: done },
  setSideFile: { input: z.object({ name: sideFileName, text: z.string() }), output: done },
  /** Makes the flows follow names that were typed in the code. Any new text arrives in `access` before the answer. */
  updateFlows: { input: nothing, output: done },
  share: { input: z.object({ on: z.boolean() }), output: done },
  chooseAdapter: { input: z.object({ adapter: z.string() }), output: done },
  renewCode: { input: nothing, output: done },
  /** With no value, an override ends. */
  setDevice: {
    input: z.object({ id: z.string(), choice: deviceOverrides.keyof(), value: z.string().optional() }),
    output: done,
  },
  pauseDevice: { input: z.object({ id: z.string(), on: z.boolean() }), output: done },
  revokeDevice: { input: z.object({ id: z.string() }), output: done },
  /** With no id, mirroring ends. */
  setLeader: { input: z.object({ id: z.string().optional() }), output: done },
  mirrorCanvas: { input: mirrorMessage, output: done },
  tellDevice: { input: z.object({ id: z.string(), message: inspectorMessage }), output: done },
  setPreferences: { input: preferences, output: done },
  setMenus: { input: z.array(menu), output: done },
};

/** Calls from the host to the editor. */
export const editorCalls = {
  state: { input: hostState, output: done },
  access: { input: access, output: done },
  workspace: { input: workspaceState.nullable(), output: done },
  project: { input: projectSnapshot.nullable(), output: done },
  /** A step from another window, or from the disk. */
  stepped: { input: projectStep, output: done },
  heardDevice: { input: z.object({ id: z.string(), message: fromDevice }), output: done },
  runCommand: { input: menuCommand, output: done },
};
