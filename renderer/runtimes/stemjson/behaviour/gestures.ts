import type { HTMLAttributes, MouseEvent } from 'react';
import type { Engine } from '#shared/formats/stemjson/engine/engine';
import { handles, type View } from '#shared/formats/stemjson/engine/view';
import { isTruthy, valueAt } from '#shared/formats/stemjson/language/value';

type Handlers = HTMLAttributes<HTMLDivElement>;

const DOUBLE_TAP_MS = 280;
const LONG_PRESS_MS = 500;
const LONG_PRESS_TOLERANCE = 10;

const waitingTaps = new WeakMap<Element, number>();

const DISABLED: Handlers = {
  'aria-disabled': true,
  onKeyDownCapture: (event) => {
    if (event.key === 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
  },
};

export function isTouchable(view: View): boolean {
  return view.type === 'link' || ['onTap', 'onDoubleTap', 'onLongPress'].some((event) => handles(view, event));
}

/** The handlers of a view's box. */
export function gesturesOf(view: View, engine: Engine): Handlers {
  // `_disabled` is in no table of the specification, but its pattern for forms relies on it.
  const switches = [valueAt(view.style, 'common', 'disabled'), view.ownContext.get('_disabled')];
  if (switches.some(isTruthy)) return DISABLED;
  // The Return key of any field inside submits, as on a phone.
  const onKeyDown: Handlers['onKeyDown'] = ({ key, target, currentTarget }) => {
    if (key !== 'Enter') return;
    if (target instanceof HTMLInputElement) engine.dispatch(view, 'onSubmit');
    else if (target === currentTarget) tap(view, engine);
  };
  if (!isTouchable(view)) return handles(view, 'onSubmit') ? { onKeyDown } : {};

  return {
    onKeyDown,
    onClick: (event) => onClick(event, view, engine),
    ...(handles(view, 'onLongPress') && longPress(() => engine.dispatch(view, 'onLongPress'))),
    ...(view.type !== 'button' && { role: view.type === 'link' ? 'link' : 'button', tabIndex: 0 }),
  };
}

/** A drag or a long press ends in a click, which must not count as a tap. */
export function swallowNextClick(): void {
  const listening = new AbortController();
  const options = { capture: true, once: true, signal: listening.signal };
  const swallow = (event: Event): void => {
    event.stopPropagation();
    event.preventDefault();
  };
  window.addEventListener('click', swallow, options);
  for (const type of ['pointerdown', 'keydown']) window.addEventListener(type, () => listening.abort(), options);
}

function tap(view: View, engine: Engine): void {
  engine.dispatch(view, 'onTap');
  if (view.type === 'link') engine.followLink(view);
}

function onClick(event: MouseEvent, view: View, engine: Engine): void {
  const box = event.currentTarget;
  // The innermost handler consumes the tap. So does a nested control, even with no handler.
  const control = (event.target as Element).closest('input, textarea, select, label, [role=radio], [role=tab]');
  if (control && control.closest('.box') !== box) return;
  if (view.type === 'link' || handles(view, 'onTap')) event.stopPropagation();
  if (!handles(view, 'onDoubleTap')) return tap(view, engine);

  const isSecond = waitingTaps.has(box);
  clearTimeout(waitingTaps.get(box));
  waitingTaps.delete(box);
  if (isSecond) return engine.dispatch(view, 'onDoubleTap');
  const single = (): void => {
    waitingTaps.delete(box);
    tap(view, engine);
  };
  waitingTaps.set(box, window.setTimeout(single, DOUBLE_TAP_MS));
}

function longPress(fire: () => void): Handlers {
  return {
    onContextMenu: (event) => event.preventDefault(),
    onPointerDown: ({ clientX, clientY }) => {
      const listening = new AbortController();
      const timer = setTimeout(() => {
        listening.abort();
        swallowNextClick();
        fire();
      }, LONG_PRESS_MS);
      const watch = (event: PointerEvent): void => {
        const isStill = Math.hypot(event.clientX - clientX, event.clientY - clientY) < LONG_PRESS_TOLERANCE;
        if (event.type === 'pointermove' && isStill) return;
        clearTimeout(timer);
        listening.abort();
      };
      for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
        window.addEventListener(type, watch, { signal: listening.signal });
      }
    },
  };
}
