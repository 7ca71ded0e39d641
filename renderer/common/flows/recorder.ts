import { isSameTarget } from '#shared/flows/same-target';
import type { FlowStep, StepTarget } from '#shared/flows/steps';
import { closestNode, NODE } from '../page/nodes';
import { scrolledElement, scrollOf } from '../page/scrolling';
import { closestControl, controlTarget, isField, layerTarget, textIn, valueOf } from './targets';

export interface Recording {
  /** The entry file, which targets need not name. */
  readonly entry: string;
  readonly isPicking: () => boolean;
  readonly onStep: (step: FlowStep) => void;
}

export const QUICK_TAP_MS = 280;
const HOLD_MS = 500;
const SWIPE_DISTANCE = 16;
/** For a longer text, the recorded check is only that the layer is visible. */
const MAX_CHECKED_LENGTH = 200;

/** Records the user's input as steps until the signal aborts. It uses only the DOM, so it works for every format. */
export function record({ entry, isPicking, onStep }: Recording, signal: AbortSignal): void {
  let pointerDown: { event: PointerEvent; element: Element; control?: HTMLElement; target?: StepTarget } | undefined;
  let lastTap: { target: StepTarget; time: number; times: number } | undefined;
  let lastInput: 'pointer' | 'key' | 'arrow' | 'scroll' | undefined;

  function listen<Type extends keyof WindowEventMap>(
    type: Type,
    handler: (event: WindowEventMap[Type], element: Element) => void,
  ): void {
    const listener = (event: WindowEventMap[Type]): void => {
      const element = type === 'scroll' ? scrolledElement(event.target) : event.target;
      if ((event.isTrusted || type === 'input') && element instanceof Element) handler(event, element);
    };
    window.addEventListener(type, listener, { capture: true, passive: true, signal });
  }

  /** Undefined for a place where a tap does nothing. */
  function targetAt(element: Element): StepTarget | undefined {
    const [control, node] = [closestControl(element), element.closest<HTMLElement>(NODE)];
    if (control) return controlTarget(control, entry);
    if (!node) return element.closest('.device') ? undefined : {};
    return getComputedStyle(element).cursor === 'pointer' ? layerTarget(node, entry) : undefined;
  }

  function tap(target: StepTarget, time: number): void {
    const isRepeat = lastTap && isSameTarget(lastTap.target, target) && time - lastTap.time < QUICK_TAP_MS;
    lastTap = { target, time, times: isRepeat && lastTap ? lastTap.times + 1 : 1 };
    onStep({ do: 'tap', ...target, ...(isRepeat && { times: lastTap.times }) });
  }

  function slide(slider: HTMLElement): void {
    onStep({ do: 'type', ...controlTarget(slider, entry), text: slider.ariaValueNow ?? '' });
  }

  function check(element: Element): void {
    const node = closestNode(element);
    const text = node ? textIn(node) : '';
    const isReadable = text !== '' && text.length <= MAX_CHECKED_LENGTH;
    if (node) onStep({ do: 'check-text', ...layerTarget(node, entry), ...(isReadable && { text }) });
  }

  function release({ clientX, clientY, timeStamp }: PointerEvent): void {
    if (!pointerDown) return;
    const { event, element, control, target } = pointerDown;
    pointerDown = undefined;
    const scale = document.body.getBoundingClientRect().width / document.body.offsetWidth;
    const [x, y] = [Math.round((clientX - event.clientX) / scale), Math.round((clientY - event.clientY) / scale)];
    const node = element.closest<HTMLElement>(NODE);
    const slider = node?.querySelectorAll<HTMLElement>('[role="slider"]');

    if (isField(control)) return;
    if (slider?.[0]?.closest(NODE) === node && slider?.length === 1) {
      slide(slider[0]);
    } else if (Math.hypot(x, y) > SWIPE_DISTANCE) {
      if (node) onStep({ do: 'swipe', ...layerTarget(node, entry), x, y });
    } else if (target && timeStamp - event.timeStamp >= HOLD_MS) {
      onStep({ do: 'hold', ...target });
    } else if (target) {
      tap(target, timeStamp);
    }
  }

  // The target is resolved on pointer down, since the screen may have changed by pointer up.
  listen('pointerdown', (event, element) => {
    lastInput = 'pointer';
    if (isPicking()) return check(element);
    if (event.button === 0)
      pointerDown = { event, element, control: closestControl(element), target: targetAt(element) };
  });
  listen('pointerup', release);
  listen('pointercancel', () => (pointerDown = undefined));

  listen('keydown', ({ key }, element) => {
    lastInput = key.startsWith('Arrow') ? 'arrow' : 'key';
    const handlesEnter = element.matches('button, a[href], textarea, select');
    if (isPicking() || !(key === 'Escape' || (key === 'Enter' && !handlesEnter))) return;
    onStep({ do: 'key', ...targetAt(element), key });
  });
  listen('click', ({ timeStamp }, element) => {
    const target = lastInput === 'key' || lastInput === 'arrow' ? targetAt(element) : undefined;
    if (target) tap(target, timeStamp);
  });
  // A library's radio buttons and tabs are chosen as an arrow key moves the focus to them.
  listen('focusin', ({ timeStamp }, element) => {
    const isChosen = lastInput === 'arrow' && element.matches('[role="radio"], [role="tab"]');
    const target = isChosen ? targetAt(element) : undefined;
    if (target) tap(target, timeStamp);
  });
  listen('keyup', (_, element) => {
    if (lastInput === 'arrow' && element instanceof HTMLElement && element.role === 'slider') slide(element);
  });
  listen('input', (_, element) => {
    if (isField(element)) onStep({ do: 'type', ...controlTarget(element, entry), text: valueOf(element) });
  });

  for (const type of ['wheel', 'touchmove'] as const) listen(type, () => (lastInput = 'scroll'));
  listen('scroll', (_, element) => {
    const scroll = lastInput === 'scroll' ? scrollOf(element) : undefined;
    const rounded = (fraction: number): number => Math.min(Math.max(Math.round(fraction * 100) / 100, 0), 1);
    if (scroll) onStep({ do: 'scroll', ...layerTarget(scroll.box, entry), x: rounded(scroll.x), y: rounded(scroll.y) });
  });
}
