import { Popover } from 'radix-ui';
import type { CSSProperties, ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly face?: ReactNode;
  readonly style?: CSSProperties;
  readonly children: ReactNode;
}

/** A small square that shows a value, and opens its picker beside the panel. */
export function PickerPopover({ label, face, style, children }: Props): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger className="swatch" aria-label={`Pick ${label}`} style={style}>
        {face}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="menu picker"
          aria-label={label}
          side="left"
          align="start"
          sideOffset={116}
          collisionPadding={8}
          data-shares-history
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
