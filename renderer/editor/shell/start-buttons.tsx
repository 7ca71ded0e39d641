import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../commands/registry';
import { useWorkbench } from '../state/context';

export interface Start {
  readonly command: string;
  readonly Icon: LucideIcon;
  readonly title: string;
  readonly detail: string;
}

export function StartButtons({ starts }: { starts: readonly Start[] }): ReactNode {
  const workbench = useWorkbench();
  return (
    <div className="starts">
      {starts.map(({ command, Icon, title, detail }) => (
        <button key={command} type="button" onClick={() => runCommand(workbench, command)}>
          <Icon />
          <strong>{title}</strong>
          <span className="muted">{detail}</span>
        </button>
      ))}
    </div>
  );
}
