import { CircleAlert, ShieldQuestion, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { CodeSources } from '#shared/protocol/setup';
import { filesOf, trustCode } from '../../commands/catalog-commands';
import { runCommand } from '../../commands/registry';
import { useAccess, useOpenProject, useWorkbench } from '../../state/context';
import { IconButton } from '../../ui/icon-button';

/** Asks for trust before a project's code runs, and shows the error if the code fails to load. */
export function CodePrompt(): ReactNode {
  const workbench = useWorkbench();
  const { takesCode } = useOpenProject().document.format.authoring;
  const { app, code } = useAccess();
  const { state, problem, sources, isDiscovered } = code;
  if (app || !takesCode || state === 'none' || state === 'ready') return null;
  if (state === 'building')
    return (
      <p className="muted code-progress" role="status">
        Loading your components…
      </p>
    );
  if (state === 'untrusted' && isDiscovered && sources) return <DiscoveredCodePrompt sources={sources} />;

  return (
    <div className="host-prompt" role="group" aria-label="Project code">
      {state === 'failed' ? <CircleAlert /> : <ShieldQuestion />}
      <p className="grow">
        {state === 'failed'
          ? `Your code does not load. ${problem}`
          : 'This project has components and code of its own.'}
      </p>
      <button
        type="button"
        className="button"
        onClick={() => runCommand(workbench, state === 'failed' ? 'own-catalog' : 'trust')}
      >
        {state === 'failed' ? 'Modules…' : 'Trust…'}
      </button>
    </div>
  );
}

function DiscoveredCodePrompt({ sources }: { sources: CodeSources }): ReactNode {
  const workbench = useWorkbench();
  const [isDismissed, setDismissed] = useState(false);
  if (isDismissed) return null;
  return (
    <div className="host-prompt code-offer" role="group" aria-label="Project code">
      <ShieldQuestion />
      <div className="grow">
        <strong>Draw with this app’s own components?</strong>
        <ul aria-label="Files found">
          {filesOf(sources).map((file) => (
            <li key={file}>{file}</li>
          ))}
        </ul>
        <p>This code will run on your computer and devices, so use it only if you trust its authors.</p>
        <div className="code-offer-buttons">
          <button
            type="button"
            className="button primary"
            onClick={() => workbench.overlays.attempt(() => trustCode(workbench))}
          >
            Trust and Use
          </button>
          <button type="button" className="button" onClick={() => runCommand(workbench, 'own-catalog')}>
            Choose Other Files…
          </button>
        </div>
      </div>
      <IconButton icon={X} label="Not now" onClick={() => setDismissed(true)} />
    </div>
  );
}
