import { z } from 'zod';
import type { Json } from '../../document/plain-json';
import type { Widget } from '../forms/widgets';

/** The icons that the editor has for components. A format picks the closest. */
export type Glyph =
  | 'module'
  | 'column'
  | 'row'
  | 'overlap'
  | 'scroll'
  | 'list'
  | 'grid'
  | 'group'
  | 'spacer'
  | 'divider'
  | 'text'
  | 'image'
  | 'video'
  | 'document'
  | 'map'
  | 'chart'
  | 'web'
  | 'progress'
  | 'shape'
  | 'button'
  | 'input'
  | 'toggle'
  | 'slider'
  | 'choice'
  | 'date'
  | 'navigation'
  | 'link'
  | 'tabs'
  | 'template'
  | 'repeat'
  | 'branch'
  | 'empty';

export interface Icon {
  /** What is written to the file. */
  readonly value: string;
  readonly name: string;
  /** Its name in the bundled icon font. */
  readonly ligature: string;
}

/** The kinds of name that a field can declare and others can refer to. */
export type NameKind = 'id' | 'state' | 'string' | 'file';

export interface ComponentKind {
  readonly type: string;
  readonly title: string;
  readonly description: string;
  readonly glyph: Glyph;
  /** The component's own JSON, without the layers in it. Validation and the properties form both come from this. */
  readonly schema: z.ZodObject;
}

export type ActionKind = Omit<ComponentKind, 'glyph'>;

export interface Catalog {
  readonly kinds: readonly ComponentKind[];
  readonly actions: readonly ActionKind[];
  /** The error codes that the inspector can force a call to fail with. */
  readonly errorCodes: readonly string[];
  /** The placeholder of the console's prompt. */
  readonly exampleExpression: string;
  readonly icons: readonly Icon[];
  /** Each colour keyword, and the hex value that stands for it in a swatch. */
  readonly colors: ReadonlyMap<string, string>;
  /** An unknown type gets a fallback kind, with the fields that all components share. */
  kindOf(type: string): ComponentKind;
  /** Whether the value is evaluated at run time. A binding is accepted wherever a literal is. */
  isBinding(value: Json): boolean;
  /** For formats whose bindings are objects: the bindings that suit this key and schema, likeliest first. */
  bindingsFor?(schema: z.core.$ZodType, key: string): readonly Variant[];
}

/** One of several shapes that a value can take. The form offers them in a menu, and shows the chosen one's fields. */
export interface Variant {
  readonly title: string;
  readonly schema?: z.ZodObject;
  matches(value: Json): boolean;
  /** An initial value of this shape, which reuses parts of the previous value where it can. */
  starter(before: Json | undefined): Json;
}

/** How a schema shows in the properties form. */
export interface FieldHints {
  /** The field's label, in a designer's words. */
  readonly label?: string;
  readonly help?: string;
  /** `value` takes JSON, and anything else as text. */
  readonly control?: 'json' | 'value';
  readonly variants?: readonly Variant[];
  readonly widget?: Widget;
  /** How a number moves when its label is dragged, if not in whole steps from 0. */
  readonly scrub?: { readonly step: number; readonly start: number; readonly min: number; readonly max: number };
  /** A switch that is on while the file does not set it. */
  readonly isOnByDefault?: boolean;
  /** Text that people read, which can be edited on the canvas and translated. */
  readonly isWords?: boolean;
  /** Neither this value nor anything in it can be a binding. */
  readonly isLiteral?: boolean;
  /** Its value, or each of its keys, declares a name of this kind, so a change must reach the references too. */
  readonly names?: NameKind;
  readonly keyNames?: NameKind;
  /** Values to offer for a field that also takes others. */
  readonly suggestions?: readonly string[];
  /** The object gets a heading of its own. */
  readonly isSection?: boolean;
  /** The section belongs with the layer's data, and not with its looks. */
  readonly isData?: boolean;
  /** The author may add keys, and each shows as a field. */
  readonly isOpen?: boolean;
  readonly addLabel?: string;
  /** Checked, but not shown: the tree or the code edits it. */
  readonly isHidden?: boolean;
}

export const fieldHints = new WeakMap<z.core.$ZodType, FieldHints>();

/** A copy of the schema with hints added to those that it has. */
export function withHints<Schema extends z.ZodType>(schema: Schema, hints: FieldHints): Schema {
  const copy = schema.clone();
  fieldHints.set(copy, { ...fieldHints.get(schema), ...hints });
  return copy;
}

export function field<Schema extends z.ZodType>(label: string, schema: Schema, help?: string): Schema {
  return withHints(schema, help === undefined ? { label } : { label, help });
}

export function section<Schema extends z.ZodType>(label: string, schema: Schema): Schema {
  return withHints(schema, { label, isSection: true });
}

/** An object whose keys are all optional, and that keeps keys it does not know. */
export function options(shape: z.ZodRawShape): z.ZodObject {
  return z.looseObject(shape).partial();
}
