import type { JsonEdit } from '../document/json-edit';
import type { JsonDocument, JsonNode, JsonPath } from '../document/json-tree';
import type { Project } from '../package/project';
import type { AuditEntry } from './audit';
import type { LogicList, Mention, PaletteItem, References, Suggestions, ValuePlace } from './authoring';
import type { Catalog } from './catalog';
import type { Finding } from './finding';
import type { Address, Outline } from './outline';

/**
 * Everything that the workbench and the command line know of a format. Layers are addressed by their place in the
 * outline and never by a place in the JSON, because in a flat format the two have nothing in common. The format's
 * runtime is registered under the same `id` in the companion.
 */
export interface Format {
  readonly id: string;
  readonly title: string;
  /** A line that the format's licence requires in the About box. */
  readonly credit?: string;
  readonly catalog: Catalog;
  readonly palette: readonly PaletteItem[];
  /** The types that layers can be wrapped in. */
  readonly wrappers: readonly string[];
  readonly references: References;
  /** The text of a new project's entry file. */
  readonly blank: string;

  recognises(root: JsonNode): boolean;
  validate(project: Project): Finding[];
  audit(project: Project): AuditEntry[];

  /** Layers that an edit did not touch must come back as the same objects. */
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
  extract(document: JsonDocument, address: Address, project: Project): JsonEdit[];

  /** Paths in the lists lead from the root. */
  logic(root: JsonNode, address: Address): { events: LogicList[]; data: LogicList[] };
  mentions(project: Project): readonly Mention[];
  /** What could be typed next in a string, given its text up to the cursor. The caller narrows them by that text. */
  suggest(place: ValuePlace, before: string, isBinding: boolean): Suggestions;
}
