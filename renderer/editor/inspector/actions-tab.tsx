import { Zap } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { ActionEntry } from '#shared/protocol/device';
import type { Report } from '../connection/devices';
import { useOpenProject } from '../context';
import { Empty } from '../ui/panel';

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' });

/** Within this many pixels of its end, the log keeps following new entries. */
const FOLLOW_ZONE = 32;

export function ActionsTab({ actions }: { actions: Report['actions'] }): ReactNode {
  const store = useOpenProject().document;
  const log = useRef<HTMLUListElement>(null);
  const isFollowing = useRef(true);
  useLayoutEffect(() => {
    if (isFollowing.current) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [actions]);

  if (actions.length === 0)
    return <Empty icon={Zap}>Tap something in Play mode, and each action that runs shows here.</Empty>;
  return (
    <ul
      ref={log}
      className="action-log"
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        isFollowing.current = scrollHeight - scrollTop - clientHeight < FOLLOW_ZONE;
      }}
    >
      {actions.map((action) => (
        <li key={action.serial}>
          <button type="button" className="log-row" title={action.input} onClick={() => store.selectNode(action.node)}>
            <time className="muted">{clock.format(action.time)}</time>
            <span className="action-cause">{action.depth === 0 && `${action.node.id} · ${action.event}`}</span>
            <span className="action-name" style={{ paddingLeft: action.depth * 12 }}>
              <span className="chip">{action.kind}</span>
              {action.id}
            </span>
            <span className={action.error ? 'action-result error' : 'action-result'}>{resultOf(action)}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function resultOf({ error, changes, input }: ActionEntry): string {
  if (error !== undefined) return error;
  return changes.map(({ key, before, after }) => `${key}: ${before} → ${after}`).join(',  ') || input;
}
