import type { FileStep } from '../../document/history';
import type { JsonEdit } from '../../document/json-edit';
import type { JsonDocument, JsonNode, JsonPath } from '../../document/json-tree';
import type { SlicedTask } from '../../util/time-slicing';
import type { Project } from '../../package/project';
import type { StateSnapshot } from '../../protocol/inspection';
import type { PictureType } from '../../protocol/pictures';
import type { OwnCatalog } from '../../protocol/setup';
import type { AuditEntry } from './audit';
import type { LogicList, NameOccurrence, PaletteItem, FileReferences, Suggestions, ValueLocation } from './authoring';
import type { Catalog } from './catalog';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Frames } from './device-frames';
import type { Rename } from '../refactoring/names';
import type { Address, Outline } from './outline';

/** Left out, the surface is detected. */
export interface FormatOptions {
  readonly surface?: string;
  readonly catalog?: OwnCatalog;
  /** The surface that was detected before an edit. It stays unless another one now fits better. */
  readonly surfaceBefore?: string;
}

export interface ExportKind {
  readonly id: string;
  readonly title: string;
  readonly extension: string;
  /** Absent for a kind that the host's press draws. */
  readonly convert?: (document: JsonDocument, name: string) => string | Promise<string>;
}

/**
 * Everything that the workbench and the command line know of a format. Layers are addressed by their place in the
 * outline and never by a place in the JSON, because in a flat format the two have nothing in common. The format's
 * runtime is registered under the same `id` in the companion.
 */
export interface Format {
  readonly id: string;
  /** Where the format has several, what this project is drawn on, and what it could be drawn on. */
  readonly surface?: { readonly id: string; readonly choices: readonly { id: string; title: string }[] };
  /** Whether a project can bring components of its own. */
  readonly takesCode?: boolean;
  /** What the canvas says of how far its preview can be trusted. */
  readonly caveat?: string;
  readonly frames: Frames;
  /** The settings of a device that change how a screen looks. */
  readonly varies: readonly ('colorScheme' | 'locale' | 'textScale')[];
  /** The scopes of a run's state that stand for what the app hands in. Edits to them are kept beside the project. */
  readonly keptScopes?: readonly string[];
  readonly catalog: Catalog;
  readonly palette: readonly PaletteItem[];
  /** The types that layers can be wrapped in. */
  readonly wrappers: readonly string[];
  readonly references: FileReferences;
  /** What it can be exported as, beside a zip, JSON and YAML. */
  readonly exports: readonly ExportKind[];
  /** The kinds of picture that its preview draws, where those are fewer than a browser's. */
  readonly pictureTypes?: readonly PictureType[];

  /**
   * For a format that takes some of the above from the project: the format for a later version, or undefined if this one
   * still holds. It may read the whole project, so it is not for the typing path.
   */
  updatedFor?(project: Project): Format | undefined;

  validate(project: Project): Diagnostic[];
  /** The same, for a format whose checks are long enough to get in the way of typing. */
  validateInSlices?(project: Project): SlicedTask<Diagnostic[]>;
  audit(project: Project): AuditEntry[];

  /** The same root must give the same outline, and layers that an edit did not touch the same objects. */
  outline(root: JsonNode): Outline;
  /** Where the layer at `address` is defined. */
  pathOf(root: JsonNode, address: Address): JsonPath;
  /** The innermost layer whose definition holds `path`. */
  addressAt(root: JsonNode, path: JsonPath): Address | undefined;

  /** Adds the palette's item of that id, with ids that the project does not use yet. */
  insert(document: JsonDocument, item: string, to: Address, project: Project): JsonEdit[];
  /** `to` is the gap that the layer goes into, counted before the layer leaves its place. */
  move(document: JsonDocument, from: Address, to: Address): JsonEdit[];
  remove(document: JsonDocument, address: Address): JsonEdit[];
  /** Puts a copy with fresh ids right after the layer. */
  duplicate(document: JsonDocument, address: Address, project: Project): JsonEdit[];

  /** Lists of addresses are in the order of the outline, and none is inside another. */
  copy(document: JsonDocument, addresses: readonly Address[]): string;
  /** The type of each layer in copied text. None if the text is something else. */
  typesIn(clip: string): string[];
  /** Ids that the project has already are replaced. */
  paste(document: JsonDocument, clip: string, to: Address, project: Project): JsonEdit[];
  /** The wrapper takes the place of the first of these siblings. */
  wrap(document: JsonDocument, addresses: readonly Address[], type: string, project: Project): JsonEdit[];
  /** The layers of its main slot take its place. */
  unwrap(document: JsonDocument, address: Address): JsonEdit[];
  /** Makes the layer reusable, and puts a use of it in its place. */
  extract?(document: JsonDocument, address: Address, project: Project): JsonEdit[];
  /** Where layers are named by their key in the file, and not by a value in their form. */
  readonly keys?: {
    of(root: JsonNode, address: Address): string | undefined;
    rename(document: JsonDocument, address: Address, to: string): JsonEdit[];
  };
  /** Takes in pasted text that is no copied layer, such as a language model's answer. Undefined if it cannot. */
  importText?(document: JsonDocument, text: string): { edits: JsonEdit[]; skipped: string[] } | undefined;
  /** What else must change, in the same undo step, after a visual edit that led from `before` to `after`. It may refuse the edit. */
  followUpEdits?(before: Project, after: Project): FollowUpEdits | undefined;
  /** The edits to one file that make its references follow a key that is being renamed. */
  followKey?(file: { path: string; root: JsonNode }, key: { file: string; path: JsonPath }, to: string): JsonEdit[];
  /** What tells a language model how to write for this catalog. */
  prompt?(): string;
  /** The edits that make a snapshot's state the initial one. */
  adoptState?(document: JsonDocument, stateSnapshot: StateSnapshot): JsonEdit[];

  /** Paths in the lists lead from the root. */
  logic(root: JsonNode, address: Address): { events: LogicList[]; data: LogicList[] };
  mentions(project: Project): readonly NameOccurrence[];
  /** What could be typed next in a string, given its text up to the cursor. The caller narrows them by that text. */
  suggest(place: ValueLocation, before: string, isBinding: boolean): Suggestions;
}

/** The part of a format that reads and changes how layers are arranged. */
export type Structure = Pick<
  Format,
  | 'outline'
  | 'pathOf'
  | 'addressAt'
  | 'insert'
  | 'move'
  | 'remove'
  | 'duplicate'
  | 'copy'
  | 'typesIn'
  | 'paste'
  | 'wrap'
  | 'unwrap'
  | 'keys'
>;

export interface FollowUpEdits {
  readonly steps: readonly FileStep[];
  readonly renaming?: Rename;
}
