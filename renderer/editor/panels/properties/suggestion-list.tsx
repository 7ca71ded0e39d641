import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import type { Suggestion } from '#shared/formats/interface/authoring';

interface Props {
  readonly id: string;
  readonly items: readonly Suggestion[];
  readonly active: number | undefined;
  readonly onChoose: (item: Suggestion) => void;
}

function keepFocus(event: { preventDefault(): void }): void {
  event.preventDefault();
}

function reveal(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

/** A popover below its parent control. The focus stays in the text box. */
export function SuggestionList({ id, items, active, onChoose }: Props): ReactNode {
  return (
    <Popover.Root open>
      <Popover.Anchor className="suggestion-anchor" />
      <Popover.Portal>
        <Popover.Content
          id={id}
          className="menu suggestions"
          role="listbox"
          aria-label="Suggestions"
          align="end"
          sideOffset={4}
          collisionPadding={8}
          onOpenAutoFocus={keepFocus}
          onCloseAutoFocus={keepFocus}
          onMouseDown={keepFocus}
        >
          {items.map((item, index) => (
            <div
              key={item.text}
              id={`${id}-${index}`}
              ref={index === active ? reveal : undefined}
              role="option"
              aria-selected={index === active}
              onClick={() => onChoose(item)}
            >
              <code>{item.label}</code>
              <span className="muted">{item.detail}</span>
            </div>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
