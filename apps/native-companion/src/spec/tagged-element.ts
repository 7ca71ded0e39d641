import type { UIElement } from '@json-render/core';

/** The client adds each element's key as `id`, since the renderer does not tell a component its key. */
export type TaggedElement = UIElement & { readonly id: string };
