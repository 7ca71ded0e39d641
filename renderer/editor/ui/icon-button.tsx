import type { LucideIcon } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import type { ReactNode } from 'react';
import { Keys } from './keys';

interface Props {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly shortcut?: string;
  readonly isDisabled?: boolean;
  readonly isPressed?: boolean;
  readonly onClick: () => void;
}

export function IconButton({ icon: Icon, label, shortcut, isDisabled, isPressed, onClick }: Props): ReactNode {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger
        type="button"
        className="icon-button"
        aria-label={label}
        aria-pressed={isPressed}
        disabled={isDisabled}
        onClick={onClick}
      >
        <Icon />
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tooltip" sideOffset={6} collisionPadding={8}>
          {label}
          <Keys shortcut={shortcut} />
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
