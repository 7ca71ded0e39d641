import type { FileStep } from '../../document/history';
import type { JsonDocument, JsonEdit, JsonNode, JsonPath } from '../../document/json-tree';
import type { Project } from '../../package/project';
import type { StateSnapshot } from '../../protocol/inspection';
import type { PictureType } from '../../protocol/pictures';
import type { SlicedTask } from '../../util/time-slicing';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { AuditEntry } from './audit';
import type { LogicList, NameOccurrence, PaletteItem, Rename, Suggestions, ValueLocation } from './authoring';
import type { Frames } from './device-frames';
import type { Address, Outline } from './outline';

/**
 * Reads and rearranges layers. A layer is addressed by its position in the outline and never by a JSON path, because
 * in a flat format the two are unrelated. Lists of addresses are in outline order, and none is inside another.
 */
export interface Structure {
  /** The same root must give the same outline, and layers that an edit did not touch must stay the same objects. */
  outline(root: JsonNode): Outline;
  /** The path of the layer's definition. */
  pathOf(root: JsonNode, address: Address): JsonPath;
  /** The innermost layer whose definition contains `path`. */
  addressAt(root: JsonNode, path: JsonPath): Address | undefined;

  /** Adds the palette item of that id, with ids that the project does not use yet. */
  insert(document: JsonDocument, item: string, to: Address, project: Project): JsonEdit[];
  /** `to` is the target position, counted before the layer is removed from its old one. */
  move(document: JsonDocument, from: Address, to: Address): JsonEdit[];
  remove(document: JsonDocument, address: Address): JsonEdit[];
  /** Puts a copy with new ids right after the layer. */
  duplicate(document: JsonDocument, address: Address, project: Project): JsonEdit[];
  /** Replaces these siblings with a container that holds them. */
  wrap(document: JsonDocument, addresses: readonly Address[], type: string, project: Project): JsonEdit[];
  /** Replaces the layer with the layers of its main slot. */
  unwrap(document: JsonDocument, address: Address): JsonEdit[];

  copy(document: JsonDocument, addresses: readonly Address[]): string;
  /** The type of each layer in clipboard text. Empty if the text holds no layers. */
  typesIn(clip: string): string[];
  /** Ids that the project already uses are replaced. */
  paste(document: JsonDocument, clip: string, to: Address, project: Project): JsonEdit[];

  /** Turns the layer into a reusable component, and replaces it with an instance. Absent where there are none. */
  extract?(document: JsonDocument, address: Address, project: Project): JsonEdit[];
  /** Present where a layer is named by its key in the file, and not by a field of its form. */
  readonly keys?: {
    of(root: JsonNode, address: Address): string | undefined;
    rename(document: JsonDocument, address: Address, to: string): JsonEdit[];
  };
}

/** What the Insert panel, the Properties panel and code completion offer. */
export interface Authoring {
  readonly palette: readonly PaletteItem[];
  /** The types that layers can be wrapped in. */
  readonly wrappers: readonly string[];
  /** Whether a project can supply components of its own. */
  readonly takesCode: boolean;
  /** Whether the code that it was loaded with applies to this project. */
  readonly usesCode?: boolean;
  /** A layer's event handlers and data sources. Paths in the lists start at the root. */
  logic(root: JsonNode, address: Address): { events: LogicList[]; data: LogicList[] };
  /** Completions inside a string, given its text up to the cursor. The caller filters them by that text. */
  suggest(location: ValueLocation, before: string, isBinding: boolean): Suggestions;
  /** Imports pasted text that is not copied layers, such as a language model's answer. Undefined if it cannot. */
  importText(document: JsonDocument, text: string): { edits: JsonEdit[]; skipped: string[] } | undefined;
  /** The prompt that teaches a language model this catalog. Absent where there is none. */
  prompt?(): string;
}

export interface Validation {
  /** Yields wherever it can pause, so that a long check does not delay typing. */
  validate(project: Project): SlicedTask<Diagnostic[]>;
  /** The hosts, storage and services that the project can reach. */
  audit(project: Project): AuditEntry[];
}

/** Keeps references correct when a name changes. */
export interface Refactoring {
  /** The declarations and uses of the names that the format tracks. */
  occurrences(project: Project): readonly NameOccurrence[];
  /** What else must change, in the same undo step, after a visual edit from `before` to `after`. It may refuse the edit. */
  followUpEdits(before: Project, after: Project): FollowUpEdits | undefined;
  /** The edits to one file that update its references to a key that is being renamed. */
  followKey(file: { path: string; root: JsonNode }, key: { file: string; path: JsonPath }, to: string): JsonEdit[];
}

export interface FollowUpEdits {
  readonly steps: readonly FileStep[];
  readonly renaming?: Rename;
}

/** How the canvas shows a project. */
export interface Preview {
  readonly frames: Frames;
  /** The device settings that change how a screen looks. */
  readonly varies: readonly ('colorScheme' | 'locale' | 'textScale')[];
  /** The state scopes that stand for data from the app. Edits to them are saved beside the project. */
  readonly keptScopes: readonly string[];
  /** The picture formats that the preview can decode. */
  readonly pictureTypes: readonly PictureType[];
  /** Present where the format has several render targets: the one in use, and all of them. */
  readonly surface?: { readonly id: string; readonly choices: readonly { id: string; title: string }[] };
  /** A note under the canvas on how accurate the preview is. */
  readonly caveat?: string;
}

export interface Exporting {
  /** What a project can be exported as, besides a zip, JSON and YAML. */
  readonly kinds: readonly ExportKind[];
  /** The edits that make a snapshot the initial state. Absent where an export cannot use a snapshot. */
  adoptState?(document: JsonDocument, snapshot: StateSnapshot): JsonEdit[];
}

export interface ExportKind {
  readonly id: string;
  readonly title: string;
  readonly extension: string;
  /** Absent for a kind that the host's render worker produces. */
  readonly convert?: (document: JsonDocument, name: string) => string | Promise<string>;
}
