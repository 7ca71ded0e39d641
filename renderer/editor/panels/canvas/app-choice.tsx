import { AppWindow } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { APP_COMMANDS } from '../../commands/app-commands';
import { CommandItems } from '../../commands/command-controls';
import { useAccess } from '../../state/context';

/** Chooses between the built-in preview and the team's own app. */
export function AppChoice(): ReactNode {
  const { app } = useAccess();
  const label = `Canvas: ${app ? app.url : 'built-in preview'}`;
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className={app ? 'button quiet' : 'icon-button'} title={label} aria-label={label}>
        <AppWindow />
        {app && 'Your app'}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="start" sideOffset={4}>
          <CommandItems groups={[APP_COMMANDS]} parts={DropdownMenu} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
