import type { Json } from '#shared/document/plain-json';
import type { PreparedSpec, TaggedElement } from '#shared/formats/json-render/prepare';
import type { JsonState } from '../kit/json-state';

const OVERLAY_TYPE = /dialog|modal|drawer|sheet|popover|collapsible/i;
const OPEN_PROPS = ['open', 'isOpen', 'visible'];

/** Shows the selected element: it ignores the conditions around it, and opens the dialogs that contain it. */
export class Revealer {
  #ids: readonly string[] = [];
  /** By pointer, the state values that were replaced to open a dialog. */
  readonly #replaced = new Map<string, Json | undefined>();

  constructor(private readonly state: JsonState) {}

  /** Whether an overlay may be open only because of the selection. */
  get isActive(): boolean {
    return this.#ids.length > 0 || this.#replaced.size > 0;
  }

  /** `elementPath` leads from the root to the selection. Returns true if the spec must be drawn again. */
  reveal(elementPath: readonly TaggedElement[]): boolean {
    const pointers = elementPath.flatMap(({ props: { openPath } }) =>
      typeof openPath === 'string' && openPath.length > 1 ? [openPath] : [],
    );
    for (const [pointer, value] of this.#replaced) {
      if (pointers.includes(pointer)) continue;
      this.#replaced.delete(pointer);
      if (this.state.get(pointer) === true) this.state.put(pointer, value);
    }
    for (const pointer of pointers.filter((it) => !this.state.get(it))) {
      this.#replaced.set(pointer, this.state.get(pointer));
      this.state.put(pointer, true);
    }
    return this.#setIds(elementPath.filter(canBeHidden).map(({ id }) => id));
  }

  /** Hands the screen back to its own state, as it is now. Returns true if the spec must be drawn again. */
  release(): boolean {
    this.#replaced.clear();
    return this.#setIds([]);
  }

  applyTo(spec: PreparedSpec): PreparedSpec {
    const shown = this.#ids.flatMap((id) => (spec.elements[id] ? [[id, forcedOpen(spec.elements[id])] as const] : []));
    return shown.length === 0 ? spec : { ...spec, elements: { ...spec.elements, ...Object.fromEntries(shown) } };
  }

  #setIds(ids: readonly string[]): boolean {
    const hasChanged = ids.join() !== this.#ids.join();
    this.#ids = ids;
    return hasChanged;
  }
}

function openPropsOf({ type, props }: TaggedElement): string[] {
  return OVERLAY_TYPE.test(type) ? OPEN_PROPS.filter((key) => Object.hasOwn(props, key)) : [];
}

function canBeHidden(element: TaggedElement): boolean {
  return element.visible !== undefined || openPropsOf(element).length > 0;
}

function forcedOpen(element: TaggedElement): TaggedElement {
  const opened = Object.fromEntries(openPropsOf(element).map((key) => [key, true]));
  return { ...element, visible: undefined, props: { ...element.props, ...opened } };
}
