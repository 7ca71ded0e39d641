import type { JsonPath } from '#shared/document/json-tree';
import type { Field } from '#shared/formats/forms/form';
import type { NodeRef } from '#shared/protocol/design';

/** Undefined removes the key. Writes that share a gesture are one undo step. */
export type Write<Value> = (value: Value | undefined, gesture?: symbol) => void;

export interface ControlProps {
  readonly id: string;
  readonly field: Field;
  /** The layer that the value belongs to. `path` leads to the value from the root of that layer's file. */
  readonly node: NodeRef;
  readonly path: JsonPath;
  /** The value's JSON text, if it has one. */
  readonly source: string | undefined;
  readonly write: Write<string>;
  /** The JSON text that a binding has just replaced. */
  readonly replacedSource?: string;
}

/** The props of a widget's control, which works with a model instead of JSON. */
export interface WidgetProps<Widget, Model> {
  readonly control: ControlProps;
  readonly widget: Widget;
  readonly model: Model | undefined;
  readonly change: Write<Model>;
}
