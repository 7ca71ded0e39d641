import { createStore } from 'zustand';
import type { Point } from '#shared/protocol/design';
import type { DragPayload } from './drag-payload';

/** A panel that accepts drops. It draws its own indicator, and reports refusals with `DragController.setRefusal`. */
export interface DropZone {
  readonly element: HTMLElement;
  onDragMove(pointer: Point, payload: DragPayload, isDrop: boolean): void;
  onDragLeave(): void;
}

interface PointerStart {
  readonly clientX: number;
  readonly clientY: number;
}

const DRAG_THRESHOLD = 4;

/**
 * Runs drags with pointer events. Unlike native drag and drop, they continue when the dragged row scrolls out of a
 * virtual list.
 */
export class DragController {
  readonly state = createStore<{ payload?: DragPayload; pointer?: Point; refusal?: string }>(() => ({}));
  readonly #zones = new Set<DropZone>();

  addZone(zone: DropZone): () => void {
    this.#zones.add(zone);
    return () => this.#zones.delete(zone);
  }

  /** Also called for drags that a canvas frame runs itself. No payload means that the drag has ended. */
  setDrag(payload?: DragPayload, pointer?: Point): void {
    this.state.setState(payload ? { payload, pointer } : { payload, pointer, refusal: undefined });
  }

  setRefusal(refusal: string | undefined): void {
    if (this.state.getState().payload) this.state.setState({ refusal });
  }

  /** Call on pointer down. The drag begins once the pointer has moved a few pixels. Any key cancels it. */
  startDrag(start: PointerStart, payload: DragPayload): void {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let isDragging = false;
    let zone: DropZone | undefined;
    // Canvas frames ignore pointer events until the button is released, or they would swallow the rest of the drag.
    document.body.toggleAttribute('data-pressed', true);

    const end = (): void => {
      listening.abort();
      document.body.toggleAttribute('data-pressed', false);
      zone?.onDragLeave();
      this.setDrag();
    };
    const move = ({ clientX: x, clientY: y, pointerId, buttons }: PointerEvent): void => {
      if (buttons === 0) return end();
      if (!isDragging && Math.hypot(x - start.clientX, y - start.clientY) < DRAG_THRESHOLD) return;
      // Capturing the pointer keeps the release from clicking the element where the drag began.
      if (!isDragging) document.body.setPointerCapture(pointerId);
      isDragging = true;
      this.setDrag(payload, { x, y });

      const elementUnder = document.elementFromPoint(x, y);
      const next = [...this.#zones].find(({ element }) => element.contains(elementUnder));
      if (next !== zone) {
        zone?.onDragLeave();
        this.setRefusal(undefined);
      }
      zone = next;
      zone?.onDragMove({ x, y }, payload, false);
    };
    const release = ({ clientX: x, clientY: y }: PointerEvent): void => {
      end();
      zone?.onDragMove({ x, y }, payload, true);
    };

    window.addEventListener('pointermove', move, options);
    window.addEventListener('pointerup', release, options);
    window.addEventListener('pointercancel', end, options);
    window.addEventListener('keydown', end, options);
  }
}
