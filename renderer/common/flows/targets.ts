import { describeTarget } from '#shared/flows/describe';
import type { StepFailure, StepTarget } from '#shared/flows/steps';
import { boxOf, isRepeatedTag, NODE, refOf, selectorForId } from '../page/nodes';

export type FieldElement = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const ROLES = ['button', 'link', 'tab', 'radio', 'checkbox', 'switch', 'option', 'menuitem', 'slider', 'combobox'];
const CONTROL = [
  'button, a[href], input, textarea, select, summary, [tabindex="0"]:not([role]), [data-control]',
  ...ROLES.map((role) => `[role="${role}"]`),
].join();
const INSTANCE = '[data-node-instance]';
const NAMES_LISTED = 8;

export function isField(element: unknown): element is FieldElement {
  if (element instanceof HTMLInputElement)
    return !['checkbox', 'radio', 'button', 'submit', 'file'].includes(element.type);
  return element instanceof HTMLTextAreaElement || element instanceof HTMLSelectElement;
}

function isVisible(element: Element): boolean {
  const { width, height } = boxOf(element);
  return width + height > 0 && getComputedStyle(element).visibility === 'visible';
}

const collapseWhitespace = (text: string): string => text.replace(/\s+/g, ' ').trim();

export function valueOf(field: FieldElement): string {
  return field instanceof HTMLSelectElement ? collapseWhitespace(field.selectedOptions[0]?.label ?? '') : field.value;
}

/** The visible text. Icons are left out, although their font renders them from ligatures. */
export function textIn(element: Element): string {
  if (isField(element)) return collapseWhitespace(valueOf(element));
  const { display, visibility } = getComputedStyle(element);
  if (display === 'none' || visibility === 'hidden' || element.matches('.icon')) return '';
  const parts = Array.from(element.childNodes, (child) => {
    if (!(child instanceof Element)) return child instanceof Text ? child.data : '';
    return getComputedStyle(child).display === 'inline' ? textIn(child) : ` ${textIn(child)} `;
  });
  return collapseWhitespace(parts.join(''));
}

function nameOf(control: HTMLElement): string {
  const given = ['data-control', 'aria-label', 'placeholder'].map((name) => control.getAttribute(name));
  const label =
    control instanceof HTMLInputElement || control instanceof HTMLButtonElement ? control.labels?.[0] : undefined;
  return given.find(Boolean) ?? (isField(control) && !label ? '' : textIn(label ?? control));
}

/**
 * The controls that a layer renders itself or, for `null`, those outside every layer. A template instance has all the
 * controls inside it.
 */
function controlsOf(node: HTMLElement | null): HTMLElement[] {
  const inside = [...(node ?? document).querySelectorAll<HTMLElement>(CONTROL)];
  const belongsToLayer = (control: Element): boolean =>
    node?.matches(INSTANCE) === true || control.closest(NODE) === node;
  const layerControls = inside.filter(
    (control) => belongsToLayer(control) && isVisible(control) && control.ariaHidden !== 'true',
  );
  return layerControls.length === 0 && node?.matches(CONTROL) ? [node] : layerControls;
}

function occurrencesOf(id: string, file: string | undefined): HTMLElement[] {
  const all = [...document.querySelectorAll<HTMLElement>(selectorForId(id))];
  return all.filter(
    (node) => (file === undefined || refOf(node).file === file) && isVisible(node) && !isRepeatedTag(node),
  );
}

export function closestControl(element: Element): HTMLElement | undefined {
  return element.closest<HTMLElement>(CONTROL) ?? element.closest('label')?.control ?? undefined;
}

export function layerTarget(node: HTMLElement, entry: string): StepTarget {
  const { id, file: nodeFile } = refOf(node);
  const file = nodeFile === entry ? undefined : nodeFile;
  const occurrences = occurrencesOf(id, file);
  return {
    node: id,
    ...(file !== undefined && { file }),
    ...(occurrences.length > 1 && { nth: Math.max(occurrences.indexOf(node), 0) + 1 }),
  };
}

/** The shortest target that leads back to a control. */
export function controlTarget(control: HTMLElement, entry: string): StepTarget {
  // A button that is a template is identified by its instance, which has its own id.
  const instance = control.closest<HTMLElement>(INSTANCE);
  if (instance && controlsOf(instance).length === 1) return layerTarget(instance, entry);

  const node = control.closest<HTMLElement>(NODE);
  const [layer, controls] = [node ? layerTarget(node, entry) : {}, controlsOf(node)];
  const name = nameOf(control);
  const isOnlyOne =
    node !== null &&
    controls.length === 1 &&
    [...node.querySelectorAll(NODE)].every((inner) => control.contains(inner));
  if (isOnlyOne || !controls.includes(control)) return layer;
  const isUnique = name !== '' && controls.filter((other) => nameOf(other) === name).length === 1;
  return { ...layer, control: isUnique ? name : controls.indexOf(control) + 1 };
}

export function findLayer(target: StepTarget): HTMLElement | StepFailure {
  if (target.node === undefined) return document.body;
  const occurrences = occurrencesOf(target.node, target.file);
  const isThere = document.querySelector(selectorForId(target.node)) !== null;
  const absence = isThere ? 'it is empty or hidden' : `no ${target.node} on the screen`;
  const actual = occurrences.length > 0 ? `only ${occurrences.length} on the screen` : absence;
  return occurrences[(target.nth ?? 1) - 1] ?? { expected: `${describeTarget(target)} to show`, actual };
}

/** With no control named, a layer's only control, or else the layer itself. */
export function findControl(target: StepTarget): HTMLElement | StepFailure {
  const node = findLayer(target);
  if (!(node instanceof HTMLElement)) return node;
  const { control } = target;
  const controls = controlsOf(target.node === undefined ? null : node);
  if (control === undefined) return target.node !== undefined && controls.length === 1 ? (controls[0] ?? node) : node;

  const found = typeof control === 'number' ? controls[control - 1] : controls.find((it) => nameOf(it) === control);
  const names = controls.slice(0, NAMES_LISTED).map((it) => `“${nameOf(it)}”`);
  return found ?? { expected: `${describeTarget(target)} to show`, actual: names.join(', ') || 'no control there' };
}
