import type { LucideIcon } from 'lucide-react';
import type { DropdownMenu } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import { useWorkbench } from '../state/context';
import { IconButton } from '../ui/icon-button';
import { Keys } from '../ui/keys';
import { commandById, type CommandMenu, runCommand, displayedShortcut } from './registry';

interface ButtonProps {
  readonly id: string;
  readonly icon: LucideIcon;
  readonly label?: string;
  readonly isDisabled?: boolean;
  readonly isPressed?: boolean;
}

export function CommandButton({ id, icon, label, isDisabled, isPressed }: ButtonProps): ReactNode {
  const workbench = useWorkbench();
  const command = commandById(id);
  return (
    <IconButton
      icon={icon}
      label={label ?? command?.title ?? id}
      shortcut={displayedShortcut(workbench, command)}
      isDisabled={isDisabled}
      isPressed={isPressed}
      onClick={() => runCommand(workbench, id)}
    />
  );
}

/** Radix's dropdown and context menus have the same two components. */
interface MenuParts {
  readonly Item: (props: DropdownMenu.DropdownMenuItemProps) => ReactNode;
  readonly Separator: (props: DropdownMenu.DropdownMenuSeparatorProps) => ReactNode;
}

export function CommandItems({ groups, parts }: { groups: CommandMenu['groups']; parts: MenuParts }): ReactNode {
  const workbench = useWorkbench();
  return groups.map((group, index) => (
    <Fragment key={index}>
      {index > 0 && <parts.Separator className="menu-separator" />}
      {group.map((command) => (
        <parts.Item
          key={command.id}
          className="menu-item"
          disabled={!command.prepare(workbench)}
          onSelect={() => runCommand(workbench, command.id)}
        >
          {command.title}
          <Keys shortcut={displayedShortcut(workbench, command)} />
        </parts.Item>
      ))}
    </Fragment>
  ));
}
