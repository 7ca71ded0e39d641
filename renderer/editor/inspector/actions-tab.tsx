import { Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ActionEntry } from '#shared/protocol/device';
import type { Report } from '../connection/devices';
import { useOpenProject } from '../context';
import { Empty } from '../ui/panel';
import { Log, Time } from './log';

export function ActionsTab({ actions }: { actions: Report['actions'] }): ReactNode {
  const store = useOpenProject().document;
  if (actions.length === 0)
    return <Empty icon={Zap}>Tap something in Play mode, and each action that runs shows here.</Empty>;
  return (
    <Log>
      {actions.map((action) => (
        <li key={action.serial}>
          <button type="button" className="log-row" title={action.input} onClick={() => store.selectNode(action.node)}>
            <Time at={action.time} />
            <span className="action-cause">{action.depth === 0 && `${action.node.id} · ${action.event}`}</span>
            <span className="action-name" style={{ paddingLeft: action.depth * 12 }}>
              <span className="chip">{action.kind}</span>
              {action.id}
            </span>
            <span className={action.error ? 'action-result error' : 'action-result'}>{resultOf(action)}</span>
          </button>
        </li>
      ))}
    </Log>
  );
}

function resultOf({ error, changes, input }: ActionEntry): string {
  if (error !== undefined) return error;
  return changes.map(({ key, before, after }) => `${key}: ${before} → ${after}`).join(',  ') || input;
}
