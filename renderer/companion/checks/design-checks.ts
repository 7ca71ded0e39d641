import type { SlicedTask } from '#shared/util/time-slicing';
import type { DesignNote } from '#shared/protocol/design';
import { closestNode, refOf } from '../../common/page/nodes';
import { contrastOf } from './contrast';

type ElementDiagnostic = Omit<DesignNote, 'node'> & { readonly element: Element };

/** WCAG's minimum for large text. The platforms' own secondary and accent colours pass it, and not the stricter 4.5. */
const MIN_CONTRAST = 3;
/** WCAG's minimum, and Apple's advice, in points. */
const [NARROWEST_TARGET, COMFORTABLE_TARGET] = [24, 44];
const MAX_TEXTS = 400;
const TOLERANCE = 1.5;

/** Checks the screen as it is currently rendered. `scale` converts points to CSS pixels. */
export function* checkDesign(screen: Element, scale: number): SlicedTask<DesignNote[]> {
  const texts = [...visibleTexts(screen)];
  const targets = [
    ...screen.querySelectorAll('[data-node-id]:is([role=button], [role=link]), [data-node-id] > button'),
  ];
  const diagnostics: ElementDiagnostic[] = [];
  for (const text of texts) {
    diagnostics.push(...checkText(text));
    yield;
  }
  for (const target of targets) {
    if (isVisible(target)) diagnostics.push(...checkTarget(target, scale));
    yield;
  }
  const notes = new Map<string, DesignNote>();
  for (const { element, ...diagnostic } of diagnostics) {
    const node = closestNode(element);
    if (node) notes.set(JSON.stringify([diagnostic.code, refOf(node)]), { ...diagnostic, node: refOf(node) });
  }
  return [...notes.values()];
}

function isVisible(element: Element): boolean {
  const options = { opacityProperty: true, visibilityProperty: true };
  return element.checkVisibility(options) && !element.closest('[aria-disabled=true], [inert]');
}

function* visibleTexts(screen: Element): Generator<{ element: Element; box: DOMRect }> {
  const walker = document.createTreeWalker(screen, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  for (let seen = 0; seen < MAX_TEXTS && walker.nextNode(); seen++) {
    const element = walker.currentNode.parentElement;
    range.selectNodeContents(walker.currentNode);
    // Only the author's text is checked, and not the labels that a control renders itself.
    if (element?.closest('[data-node-words]') && isVisible(element))
      yield { element, box: range.getBoundingClientRect() };
  }
}

function checkText({ element, box }: { element: Element; box: DOMRect }): ElementDiagnostic[] {
  const diagnostics: ElementDiagnostic[] = [];
  const quotedText = `“${element.textContent.trim().replace(/(?<=^.{32}).+/su, '…')}”`;
  if (isCutOff(element, box)) diagnostics.push({ element, code: 'cut-off-text', message: `${quotedText} is cut off.` });

  const stack = document.elementsFromPoint(box.x + box.width / 2, box.y + box.height / 2);
  const contrast = stack.includes(element) ? contrastOf(element, stack.slice(stack.indexOf(element))) : undefined;
  if (contrast !== undefined && contrast < MIN_CONTRAST) {
    const message = `${quotedText} has a contrast of ${Math.floor(contrast * 10) / 10} to 1. It needs ${MIN_CONTRAST} at least, and small text 4.5.`;
    diagnostics.push({ element, code: 'weak-contrast', message });
  }
  return diagnostics;
}

/** Overflow along a scrollable axis does not count, since the user can scroll to it. */
function isCutOff(element: Element, text: DOMRect): boolean {
  const open = { x: true, y: true };
  const line = parseFloat(getComputedStyle(element).fontSize) * (text.width / (element.scrollWidth || text.width));
  for (let around: Element | null = element; around && around !== document.body; around = around.parentElement) {
    const { overflowX, overflowY } = getComputedStyle(around);
    if (overflowX === 'visible' && overflowY === 'visible') continue;
    open.x &&= overflowX !== 'auto';
    open.y &&= overflowY !== 'auto';
    const { left, right, top, bottom } = around.getBoundingClientRect();
    if (open.x && (text.left < left - TOLERANCE || text.right > right + TOLERANCE)) return true;
    // A line's box is taller than its letters.
    if (open.y && (text.top < top - line / 3 || text.bottom > bottom + line / 3)) return true;
  }
  return false;
}

function checkTarget(element: Element, scale: number): ElementDiagnostic[] {
  const diagnostics: ElementDiagnostic[] = [];
  const node = element.closest('[data-node-id]') ?? element;
  const box = node.getBoundingClientRect();
  const [width, height] = [Math.round(box.width / scale), Math.round(box.height / scale)];
  const isSmall = Math.min(width, height) < NARROWEST_TARGET || Math.max(width, height) < COMFORTABLE_TARGET;
  if (isSmall && !element.closest('[data-wide-targets]')) {
    const message = `This tap target is ${width} × ${height} points. Aim for ${COMFORTABLE_TARGET} each way, with padding or a frame.`;
    diagnostics.push({ element, code: 'small-target', message });
  }
  const hasLabel = node.matches('[aria-label]') || node.querySelector('[aria-label]') || node.textContent.trim() !== '';
  if (!hasLabel) {
    const message = 'This button has no text for a screen reader. Give it a label under Accessibility.';
    diagnostics.push({ element, code: 'unlabelled-button', message });
  }
  return diagnostics;
}
