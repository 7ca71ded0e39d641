import type { RenderedPage } from '#shared/protocol/rendering';

export type RenderKind = 'html' | 'text' | 'pdf' | 'svg' | 'png';

/** A data URL, the reason why the picture cannot be rendered, or null if it is not available. */
export type Picture = string | { readonly problem: string } | null;

export interface RenderJob {
  readonly task: 'render';
  readonly formatId: string;
  readonly kind: RenderKind;
  /** JSON text. */
  readonly spec: string;
  /** The project's own code, bundled. */
  readonly script?: string;
  /** A preview marks each node, and draws a labelled box for a component that it does not have. */
  readonly isPreview: boolean;
  /** By source. The render worker itself fetches nothing. */
  readonly pictures: ReadonlyMap<string, Picture>;
}

export interface RenderResult {
  readonly content: string | Uint8Array;
  readonly pages: RenderedPage[];
  /** Picture sources that `RenderJob.pictures` had no entry for. */
  readonly wantedPictures: string[];
  readonly warnings: string[];
}

export type Job =
  | RenderJob
  | { readonly task: 'styles'; readonly input: unknown }
  | { readonly task: 'describe'; readonly script: string };
