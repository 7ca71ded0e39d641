import { ChevronRight, MessageSquareText } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useOpenProject, useSelected } from '../../state/context';
import { EmptyState } from '../../ui/empty-state';
import { truncate, matchesFilter, Log, NoMatch, SeverityIcon, Time, useReport } from './log';

const MAX_LINE = 2000;

export function ConsoleTab({ filter }: { filter: string }): ReactNode {
  return (
    <div className="console">
      <Messages filter={filter} />
      <Prompt />
    </div>
  );
}

function Messages({ filter }: { filter: string }): ReactNode {
  const store = useOpenProject().document;
  const messages = useReport('messages');
  const visible = messages.filter(({ level, text, prompt, node }) =>
    matchesFilter(filter, level, text, prompt, node?.id),
  );
  if (messages.length === 0)
    return (
      <EmptyState icon={MessageSquareText}>
        When a call fails or something cannot load, the reason shows here.
      </EmptyState>
    );
  if (visible.length === 0) return <NoMatch />;
  return (
    <Log>
      {visible.map(({ serial, time, level, text, prompt, node }) => (
        <li key={serial} className="log-row">
          <Time at={time} />
          <SeverityIcon severity={level} />
          <span className="grow console-text">
            {prompt !== undefined && <span className="mono muted">{prompt}</span>}
            <span className={prompt !== undefined && level === 'note' ? 'mono literal' : undefined}>
              {truncate(text, MAX_LINE)}
            </span>
          </span>
          {node?.id && (
            <button type="button" className="muted" title="Select this layer" onClick={() => store.selectNode(node)}>
              {node.id}
            </button>
          )}
        </li>
      ))}
    </Log>
  );
}

/** Evaluates on the inspected device, with the context of the selected layer. */
function Prompt(): ReactNode {
  const { devices, document: store } = useOpenProject();
  const selected = useSelected();
  const history = useReport('messages').flatMap(({ prompt }) => prompt ?? []);
  const [text, setText] = useState('');
  const [stepsBack, setStepsBack] = useState(0);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && text.trim() !== '') {
      devices.send(devices.inspected, {
        type: 'prompt',
        text,
        node: selected && { file: selected.file, id: selected.layer.id },
      });
      setText('');
      setStepsBack(0);
    } else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      event.preventDefault();
      const steps = Math.min(history.length, Math.max(0, stepsBack + (event.key === 'ArrowUp' ? 1 : -1)));
      setStepsBack(steps);
      setText(history[history.length - steps] ?? '');
    }
  };

  return (
    <div className="console-prompt">
      <ChevronRight className="muted" />
      <input
        className="grow mono"
        aria-label="Expression"
        placeholder={`Evaluate against live state, such as ${store.format.catalog.exampleExpression}`}
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={onKeyDown}
      />
      {selected && <span className="muted">at {selected.layer.id}</span>}
    </div>
  );
}
