import type { Json } from '../../document/plain-json';

/**
 * Translates between a format's spelling of a value and the model that a control edits. `read` gives undefined for a
 * value that the model cannot represent fully, which then shows as plain fields, so nothing is ever dropped.
 */
export interface Codec<Model> {
  read(value: Json): Model | undefined;
  /** `before` is the current value, so that its notation can be kept. */
  write(model: Model, before: Json | undefined): Json;
}

export interface SolidPaint {
  readonly kind: 'solid';
  readonly light: string;
  readonly dark?: string;
  readonly opacity?: number;
}

export interface GradientPaint {
  readonly kind: 'gradient';
  readonly shape: 'linear' | 'radial' | 'angular';
  readonly colors: readonly string[];
  /** The format's other keys, such as where it starts, which `directions` offers values for. */
  readonly settings: Readonly<Record<string, Json>>;
}

export type Paint = SolidPaint | GradientPaint | { readonly kind: 'material'; readonly name: string };

export interface PaintWidget extends Codec<Paint> {
  readonly kind: 'paint';
  /** Each colour keyword, and the CSS colour that stands for it in a swatch. */
  readonly keywords: ReadonlyMap<string, string>;
  /** A single colour, with no dark-mode variant and no separate opacity. */
  readonly isPlain?: boolean;
  readonly materials: readonly string[];
  /** Empty where only a solid colour is allowed. */
  readonly directions: readonly (Pick<GradientPaint, 'shape' | 'settings'> & { readonly title: string })[];
}

export interface Font {
  readonly preset?: string;
  /** Overrides the preset. */
  readonly size?: number;
  readonly weight?: string;
  readonly design?: string;
}

export interface FontWidget extends Codec<Font> {
  readonly kind: 'font';
  readonly choices: Readonly<Record<'preset' | 'weight' | 'design', readonly string[]>>;
}

export const SIDES = ['top', 'leading', 'trailing', 'bottom'] as const;
export type Edges = Readonly<Record<(typeof SIDES)[number], number>>;

export interface EdgesWidget extends Codec<Edges> {
  readonly kind: 'edges';
}

export interface AlignmentWidget extends Codec<string> {
  readonly kind: 'alignment';
  readonly rows: readonly (readonly string[])[];
}

/** A picture: one of the format's icons, or an image in the project. */
export interface PictureWidget extends Codec<string> {
  readonly kind: 'picture';
}

export type Widget = PaintWidget | FontWidget | EdgesWidget | AlignmentWidget | PictureWidget;
