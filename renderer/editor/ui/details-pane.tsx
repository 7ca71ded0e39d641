import { X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { prettyPrint } from '#shared/document/text-style';
import { IconButton } from './icon-button';

const MAX_CHARACTERS = 20_000;

/** A list with a details pane beside it, or below it when the inspector is narrow. */
export function WithDetailsPane({ side, children }: { side: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="with-side">
      <div className="with-side-main">{children}</div>
      {side}
    </div>
  );
}

interface DetailsPaneProps {
  readonly title: string;
  /** A stable name for screen readers, for panes whose title changes. */
  readonly label?: string;
  readonly tools?: ReactNode;
  readonly onClose?: () => void;
  readonly children: ReactNode;
}

export function DetailsPane({ title, label = title, tools, onClose, children }: DetailsPaneProps): ReactNode {
  return (
    <div className="side-pane" role="group" aria-label={label}>
      <header>
        <strong className="grow clipped">{title}</strong>
        {tools}
        {onClose && <IconButton icon={X} label={`Close ${label.toLowerCase()}`} onClick={onClose} />}
      </header>
      <div className="side-pane-body" tabIndex={0}>
        {children}
      </div>
    </div>
  );
}

/** A titled block of JSON, or of any other text. */
export function Excerpt({ title, text }: { title: string; text: string | undefined }): ReactNode {
  const printed = useMemo(() => prettyPrint(text ?? ''), [text]);
  const hidden = printed.length - MAX_CHARACTERS;
  if (printed === '' || printed === 'null') return null;
  return (
    <div className="excerpt">
      <span className="muted">{title}</span>
      <pre>
        {printed.slice(0, MAX_CHARACTERS)}
        {hidden > 0 && `\n… and ${hidden.toLocaleString()} more characters`}
      </pre>
    </div>
  );
}
