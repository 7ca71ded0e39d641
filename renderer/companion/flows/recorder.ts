import { isSameTarget, type FlowStep, type StepTarget } from '#shared/flows/steps';
import { nodeAround, NODE } from '../nodes';
import { scrollOf } from '../scrolling';
import { controlAround, controlTarget, isField, layerTarget, textIn, valueOf } from './targets';

export interface Recording {
  /** The entry file, which targets need not name. */
  readonly entry: string;
  readonly isPicking: () => boolean;
  readonly note: (step: FlowStep) => void;
}

export const QUICK_TAP_MS = 280;
const HOLD_MS = 500;
const SWIPE_DISTANCE = 16;
/** Longer than this, a text is a whole part of the screen, and the check is only that it shows. */
const MAX_CHECKED_LENGTH = 200;

/** Turns what a person does into steps, until the signal ends it. It knows only the page, so it serves every format. */
export function record({ entry, isPicking, note }: Recording, signal: AbortSignal): void {
  let press: { event: PointerEvent; element: Element; control?: HTMLElement; target?: StepTarget } | undefined;
  let lastTap: { target: StepTarget; time: number; times: number } | undefined;
  let lastInput: 'pointer' | 'key' | 'arrow' | 'scroll' | undefined;

  function listen<Type extends keyof WindowEventMap>(
    type: Type,
    handleMessage: (event: WindowEventMap[Type], element: Element) => void,
  ): void {
    const listener = (event: WindowEventMap[Type]): void => {
      if ((event.isTrusted || type === 'input') && event.target instanceof Element) handleMessage(event, event.target);
    };
    window.addEventListener(type, listener, { capture: true, passive: true, signal });
  }

  /** Undefined for a place where a tap does nothing. */
  function targetAt(element: Element): StepTarget | undefined {
    const [control, node] = [controlAround(element), element.closest<HTMLElement>(NODE)];
    if (control) return controlTarget(control, entry);
    if (!node) return element.closest('.device') ? undefined : {};
    return getComputedStyle(element).cursor === 'pointer' ? layerTarget(node, entry) : undefined;
  }

  function tap(target: StepTarget, time: number): void {
    const isRepeat = lastTap && isSameTarget(lastTap.target, target) && time - lastTap.time < QUICK_TAP_MS;
    lastTap = { target, time, times: isRepeat && lastTap ? lastTap.times + 1 : 1 };
    note({ do: 'tap', ...target, ...(isRepeat && { times: lastTap.times }) });
  }

  function slide(slider: HTMLElement): void {
    note({ do: 'type', ...controlTarget(slider, entry), text: slider.ariaValueNow ?? '' });
  }

  function check(element: Element): void {
    const node = nodeAround(element);
    const text = node ? textIn(node) : '';
    const isReadable = text !== '' && text.length <= MAX_CHECKED_LENGTH;
    if (node) note({ do: 'check-text', ...layerTarget(node, entry), ...(isReadable && { text }) });
  }

  function release({ clientX, clientY, timeStamp }: PointerEvent): void {
    if (!press) return;
    const { event, element, control, target } = press;
    press = undefined;
    const scale = document.body.getBoundingClientRect().width / document.body.offsetWidth;
    const [x, y] = [Math.round((clientX - event.clientX) / scale), Math.round((clientY - event.clientY) / scale)];
    const node = element.closest<HTMLElement>(NODE);
    const slider = node?.querySelectorAll<HTMLElement>('[role="slider"]');

    if (isField(control)) return;
    if (slider?.[0]?.closest(NODE) === node && slider?.length === 1) {
      slide(slider[0]);
    } else if (Math.hypot(x, y) > SWIPE_DISTANCE) {
      if (node) note({ do: 'swipe', ...layerTarget(node, entry), x, y });
    } else if (target && timeStamp - event.timeStamp >= HOLD_MS) {
      note({ do: 'hold', ...target });
    } else if (target) {
      tap(target, timeStamp);
    }
  }

  // The target is worked out at the press, since by the release the screen may have changed.
  listen('pointerdown', (event, element) => {
    lastInput = 'pointer';
    if (isPicking()) return check(element);
    if (event.button === 0) press = { event, element, control: controlAround(element), target: targetAt(element) };
  });
  listen('pointerup', release);
  listen('pointercancel', () => (press = undefined));

  listen('keydown', ({ key }, element) => {
    lastInput = key.startsWith('Arrow') ? 'arrow' : 'key';
    const isOwnKey = element.matches('button, a[href], textarea, select');
    if (isPicking() || !(key === 'Escape' || (key === 'Enter' && !isOwnKey))) return;
    note({ do: 'key', ...targetAt(element), key });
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
    if (isField(element)) note({ do: 'type', ...controlTarget(element, entry), text: valueOf(element) });
  });

  for (const type of ['wheel', 'touchmove'] as const) listen(type, () => (lastInput = 'scroll'));
  listen('scroll', (_, element) => {
    const scroll = lastInput === 'scroll' ? scrollOf(element) : undefined;
    const rounded = (share: number): number => Math.min(Math.max(Math.round(share * 100) / 100, 0), 1);
    if (scroll) note({ do: 'scroll', ...layerTarget(scroll.box, entry), x: rounded(scroll.x), y: rounded(scroll.y) });
  });
}
