import type { KeyboardEvent } from 'react';

/** Arrow keys move among the buttons of a grid, so that it takes one stop of the Tab key. */
export function roveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  const index = buttons.findIndex((button) => button === event.target);
  const from = buttons[index]?.getBoundingClientRect();
  if (!step || !from) return;
  event.preventDefault();

  const ahead = step > 0 ? buttons.slice(index + 1) : buttons.slice(0, index).reverse();
  const isVertical = event.key === 'ArrowUp' || event.key === 'ArrowDown';
  const inColumn = isVertical
    ? ahead.find((button) => Math.abs(button.getBoundingClientRect().x - from.x) < 2)
    : undefined;
  (inColumn ?? ahead[0])?.focus();
}
