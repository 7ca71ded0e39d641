import { describeTarget, quoted } from '#shared/flows/describe';
import type { StepFailure, StepTarget } from '#shared/flows/steps';
import type { Point } from '#shared/protocol/design';
import { boxOf, firstWithBox, NODE, refOf } from '../page/nodes';
import { findControl, isField, valueOf } from './targets';

/** A control that can be tapped now, and the point at which to tap it. */
export interface ReachableControl {
  readonly control: HTMLElement;
  readonly point: Point;
}

const HOLD_MS = 650;
const SWIPE_STEPS = 8;
const MAX_SLIDER_STEPS = 1000;
/** Where to try tapping, as fractions of a control's size, since a badge may cover its middle. */
const TAP_FRACTIONS = [0.5, 0.15, 0.85];

export function pause(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Fails for a disabled, covered or off-screen control, so that a replay does only what a user could. */
export function findReachable(target: StepTarget): ReachableControl | StepFailure {
  const found = findControl(target);
  if (!(found instanceof HTMLElement)) return found;
  // An app's renderer puts its tag around the element that listens.
  const control = found.dataset.nodeFile ? found : (firstWithBox(found) as HTMLElement);
  if (control === document.body) return { control, point: { x: 1, y: 1 } };
  const expected = `${describeTarget(target)} to be within reach`;
  if (control.closest(':disabled, [aria-disabled="true"]')) return { expected, actual: 'it is disabled' };

  control.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const [box, node] = [boxOf(control), control.closest(NODE) ?? control];
  const points = TAP_FRACTIONS.flatMap((down) =>
    TAP_FRACTIONS.map((across) => ({ x: box.x + box.width * across, y: box.y + box.height * down })),
  );
  const hits = points.map(({ x, y }) => document.elementFromPoint(x, y));
  const point = points.find((_, index) => node.contains(hits[index] ?? null) || hits[index] === node.parentElement);
  const cover = hits.find(Boolean)?.closest<HTMLElement>(NODE);
  if (point) return { control, point };
  return {
    expected,
    actual: hits.some(Boolean) ? `it is under ${cover ? refOf(cover).id : 'an overlay'}` : 'it is off the screen',
  };
}

function dispatchPointer(element: Element, phase: 'down' | 'move' | 'up', { x, y }: Point): void {
  const init = {
    bubbles: true,
    cancelable: true,
    view: window,
    clientX: x,
    clientY: y,
    buttons: phase === 'up' ? 0 : 1,
  };
  const pointer = new PointerEvent(`pointer${phase}`, { ...init, pointerId: 1, pointerType: 'mouse', isPrimary: true });
  if (element.dispatchEvent(pointer)) element.dispatchEvent(new MouseEvent(`mouse${phase}`, init));
}

function click(element: Element, { x, y }: Point): void {
  const init = { bubbles: true, cancelable: true, view: window, clientX: x, clientY: y, detail: 1 };
  element.dispatchEvent(new MouseEvent('click', init));
}

export function flash(element: Element): void {
  const ring = { outline: '3px solid var(--selection, #16b981)', outlineOffset: '1px' };
  element.animate([ring, { ...ring, outlineColor: 'transparent' }], { duration: 450, easing: 'ease-in' });
}

export async function tap({ control, point: at }: ReachableControl, isLongPress = false): Promise<void> {
  const focused = document.activeElement;
  if (isField(focused) && focused !== control) focused.blur();
  dispatchPointer(control, 'down', at);
  await pause(isLongPress ? HOLD_MS : 0);
  dispatchPointer(control, 'up', at);
  click(control, at);
}

export async function swipe({ control, point: from }: ReachableControl, by: Point): Promise<void> {
  const scale = document.body.getBoundingClientRect().width / document.body.offsetWidth;
  const at = (fraction: number): Point => ({
    x: from.x + by.x * scale * fraction,
    y: from.y + by.y * scale * fraction,
  });
  dispatchPointer(control, 'down', from);
  for (let step = 1; step <= SWIPE_STEPS; step++) {
    dispatchPointer(control, 'move', at(step / SWIPE_STEPS));
    await pause(16);
  }
  dispatchPointer(control, 'up', at(1));
}

export function pressKey(element: Element, key: string): void {
  for (const type of ['keydown', 'keypress', 'keyup'])
    element.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true, cancelable: true }));
}

export async function enter(control: HTMLElement, text: string): Promise<StepFailure | undefined> {
  if (control.role === 'slider') return slide(control, Number(text));
  if (!isField(control)) return { expected: 'a field to type in', actual: 'something else' };
  const options = control instanceof HTMLSelectElement ? [...control.options] : undefined;
  const value = options ? options.find(({ label }) => label.trim() === text)?.value : text;
  if (value === undefined)
    return {
      expected: `the choice ${quoted(text)}`,
      actual: options?.map(({ label }) => quoted(label)).join(', ') ?? '',
    };

  control.focus({ preventScroll: true });
  if (valueOf(control) === text) return undefined;
  // React intercepts the element's own setter and would see no change, so the prototype's setter is used.
  Reflect.set(Object.getPrototypeOf(control) as object, 'value', value, control);
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  return undefined;
}

async function slide(thumb: HTMLElement, wanted: number): Promise<StepFailure | undefined> {
  for (let step = 0; step < MAX_SLIDER_STEPS; step++) {
    const before = Number(thumb.ariaValueNow);
    if (before === wanted) return undefined;
    pressKey(thumb, before < wanted ? 'ArrowRight' : 'ArrowLeft');
    await pause();
    if (Math.abs(Number(thumb.ariaValueNow) - wanted) >= Math.abs(before - wanted)) break;
  }
  return { expected: `the slider to reach ${wanted}`, actual: `it stopped at ${thumb.ariaValueNow}` };
}
