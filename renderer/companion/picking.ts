import type { NodeRef } from '#shared/protocol/device';
import { shortcutOf } from '#shared/protocol/shortcut';
import type { Session } from './session';

const NODE = '[data-node-id]';

export function selectorFor({ id, file }: NodeRef): string {
  return `[data-node-id="${CSS.escape(id)}"][data-node-file="${CSS.escape(file)}"]`;
}

/** A tap always names its node to the inspector. In Design mode that is all that it does. */
export function listenForPicks(session: Session): void {
  const isDesigning = (): boolean => session.shown.getState().mode === 'design';
  const withhold = (event: Event): void => {
    if (!isDesigning()) return;
    event.preventDefault();
    event.stopPropagation();
  };
  const pick = (event: MouseEvent): void => {
    const node = event.target instanceof Element ? nodeAround(event.target) : undefined;
    if (node) session.pick(node);
    withhold(event);
  };
  window.addEventListener('click', pick, { capture: true });
  window.addEventListener('mousedown', withhold, { capture: true });
  // Drags and long presses start here. Preventing its default would also suppress the mousedown.
  window.addEventListener('pointerdown', (event) => isDesigning() && event.stopPropagation(), { capture: true });
}

export function forwardShortcuts(session: Session): void {
  window.addEventListener('keydown', (event) => {
    const shortcut = shortcutOf(event);
    const isTextUndo =
      event.target instanceof Element && event.target.matches('input, textarea') && /\+[ZY]$/.test(shortcut);
    if (isTextUndo || !session.shown.getState().shortcuts.includes(shortcut)) return;
    event.preventDefault();
    session.send({ type: 'shortcut', shortcut });
  });
}

function nodeAround(target: Element): NodeRef | undefined {
  const innermost = target.closest<HTMLElement>(NODE);
  const outer = innermost?.parentElement?.closest<HTMLElement>(NODE);
  const { nodeId: id, nodeFile: file } = (outer?.hasAttribute('data-node-instance') ? outer : innermost)?.dataset ?? {};
  return id === undefined || file === undefined ? undefined : { id, file };
}
