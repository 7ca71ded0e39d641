import { MessageSquareText } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Report } from '../connection/devices';
import { useOpenProject } from '../context';
import { Empty } from '../ui/panel';
import { Log, SeverityIcon, Time } from './log';

export function ConsoleTab({ messages }: { messages: Report['messages'] }): ReactNode {
  const store = useOpenProject().document;
  if (messages.length === 0)
    return <Empty icon={MessageSquareText}>When a call fails or something cannot load, the reason shows here.</Empty>;
  return (
    <Log>
      {messages.map(({ serial, time, level, text, node }) => (
        <li key={serial}>
          <button type="button" className="log-row" disabled={!node} onClick={() => node && store.selectNode(node)}>
            <Time at={time} />
            <SeverityIcon severity={level} />
            <span className="grow">{text}</span>
            <span className="muted">{node?.id}</span>
          </button>
        </li>
      ))}
    </Log>
  );
}
