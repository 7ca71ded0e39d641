import type { z } from 'zod';
import type { JsonEdit } from '../../document/json-edit';
import type { JsonDocument, JsonPath } from '../../document/json-tree';
import type { TextRange } from '../../document/text-change';
import type { Project } from '../../package/project';
import type { Glyph, NameKind } from './catalog';

/** Something to insert: one component with good defaults, or a ready block of several. */
export interface PaletteItem {
  readonly id: string;
  /** The type of its outermost component, which the drop rules go by. */
  readonly type: string;
  readonly group: string;
  readonly title: string;
  readonly description: string;
  readonly glyph: Glyph;
  /** The only file that it can be added to. */
  readonly file?: string;
}

export function paletteFor(palette: readonly PaletteItem[], file: string): PaletteItem[] {
  return palette.filter((item) => item.file === undefined || item.file === file);
}

/** A value's file and path. The value itself need not exist yet. */
export interface ValueLocation {
  readonly project: Project;
  readonly file: string;
  readonly path: JsonPath;
}

/** A changed name. With `file`, it applies only to the layer in that file. */
export interface Rename {
  readonly kind: NameKind;
  readonly from: string;
  readonly to: string;
  readonly file?: string;
}

/** A place where a name is declared or used. The range covers just the name, in the file's text. */
export interface NameOccurrence extends TextRange {
  readonly kind: NameKind;
  readonly name: string;
  readonly file: string;
  readonly isDeclaration: boolean;
  /** The id of the layer that it is in. */
  readonly node?: string;
}

export interface Suggestion {
  readonly text: string;
  readonly label: string;
  readonly detail: string;
  /** How far from the end of `text` the cursor goes, as between a function's brackets. */
  readonly back?: number;
}

/** Each of the items would replace the range. */
export interface Suggestions extends TextRange {
  readonly items: readonly Suggestion[];
}

/** A list of a layer's logic: its events, the actions of one of them, its dependencies. */
export interface LogicList {
  readonly title: string;
  /** The text shown while the list is empty. */
  readonly hint: string;
  readonly addLabel: string;
  readonly items: readonly LogicItem[];
  readonly offers: readonly LogicTemplate[];
}

export interface LogicItem {
  readonly title: string;
  readonly summary: string;
  /** The entry to remove. If it is in a JSON list, it can be moved within that. */
  readonly path: JsonPath;
  readonly form?: { readonly path: JsonPath; readonly schema: z.ZodObject };
  readonly lists: readonly LogicList[];
}

export interface LogicTemplate {
  readonly title: string;
  readonly detail: string;
  edits(document: JsonDocument, project: Project): JsonEdit[];
}

/** How a format's values point at a project's other files and at its translations. */
export interface FileReferences {
  toFile(path: string): string;
  fileIn(value: string): string | undefined;
  textIn(value: string): string | undefined;
  imagePath(name: string): string;
  /** A label for the file's role, where its references do not show that. */
  roleOf?(project: Project, path: string): string | undefined;
  /** A single file can use pictures that lie beside it. */
  readonly reachesBeside?: boolean;
  /** Absent in a format that has no tables of strings. */
  readonly texts?: { toText(key: string): string; tablePath(locale: string): string };
  /** Absent in a format whose screens are all in one file. */
  readonly screens?: { pathOf(name: string): string; create(name: string, project: Project): string };
}
