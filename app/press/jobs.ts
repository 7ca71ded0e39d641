import type { PrintedPage } from '#shared/protocol/printing';

export type PrintKind = 'html' | 'text' | 'pdf' | 'svg' | 'png';

/** A data address, the reason why the picture cannot be drawn, or null if it cannot be had. */
export type Picture = string | { readonly problem: string } | null;

export interface PrintJob {
  readonly task: 'print';
  readonly kind: PrintKind;
  /** JSON text. */
  readonly spec: string;
  /** The project's own code, bundled. */
  readonly script?: string;
  /** A preview marks each node, and draws a labelled box for a component that it does not have. */
  readonly isPreview: boolean;
  /** By source. The press itself fetches nothing. */
  readonly pictures: ReadonlyMap<string, Picture>;
}

export interface Printed {
  readonly content: string | Uint8Array;
  readonly pages: PrintedPage[];
  /** The sources that the job had no entry for. */
  readonly wantedPictures: string[];
  readonly warnings: string[];
}

export type Job = PrintJob | { readonly task: 'describe'; readonly script: string };
