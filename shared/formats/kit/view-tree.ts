import type { JsonObject } from '../../document/plain-json';

/** One rendered instance of a layer, in any interpreted format. */
export interface ViewNode<Child> {
  readonly id: string;
  readonly file: string;
  /** Unique among its siblings. */
  readonly key: string;
  readonly type: string;
  readonly props: JsonObject;
  readonly children: readonly Child[];
}

export function findViewNode<View extends ViewNode<View>>(
  views: readonly View[],
  node: { id: string; file: string },
): View | undefined {
  for (const view of views) {
    const found = view.id === node.id && view.file === node.file ? view : findViewNode(view.children, node);
    if (found) return found;
  }
  return undefined;
}
