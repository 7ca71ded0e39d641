import type { CSSProperties, DOMAttributes, ReactNode } from 'react';
import type { Json } from '#shared/document/plain-json';
import type { MythikScope } from '#shared/formats/mythik/language/scope';
import type { MythikView } from '#shared/formats/mythik/views';
import type { JsonState } from '../kit/json-state';
import type { MediaResolver } from '../kit/media-resolver';
import type { RunServices } from '../kit/run-services';
import type { RuntimeHost } from '../runtime';

/** The running app, as its actions see it. */
export interface ActionContext extends RunServices {
  readonly values: JsonState;
  readonly host: RuntimeHost;
  /** Null for a screen that runs without its app. */
  readonly app: Json;
  readonly screen: Json;
  /** The current scope for expressions. */
  readonly scope: MythikScope;
  readonly isStopped: boolean;
  /** Makes a screen the current one, and runs its initial actions. */
  openScreen(screen: string, history: readonly Json[], params?: Json): void;
  refresh(source: string): Promise<void>;
}

/** The running app, as its views see it. */
export interface MythikRenderContext {
  readonly media: MediaResolver;
  /** `context` is written to the state first, as a table does with its row. */
  readonly fire: (
    view: MythikView,
    event: string,
    handler?: Json,
    context?: readonly [pointer: string, value: Json],
  ) => void;
  /** Writes the user's input to the state that the prop is bound to, and fires `change`. */
  readonly setValue: (view: MythikView, prop: string, value: Json) => void;
  readonly onBlur: (view: MythikView) => void;
  readonly write: (pointer: string, value: Json) => void;
}

export interface PrimitiveProps {
  readonly view: MythikView;
  readonly renderContext: MythikRenderContext;
  /** Props for the outermost element. */
  readonly box: DOMAttributes<Element> & { readonly style: CSSProperties };
  readonly children: ReactNode;
}

export type Primitives = Readonly<Record<string, (props: PrimitiveProps) => ReactNode>>;
