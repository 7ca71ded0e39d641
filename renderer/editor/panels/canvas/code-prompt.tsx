import { CircleAlert, ShieldQuestion } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../../commands/registry';
import { useAccess, useOpenProject, useWorkbench } from '../../state/context';

/** Asks for trust before a project's code runs, and shows the error if the code fails to load. */
export function CodePrompt(): ReactNode {
  const workbench = useWorkbench();
  const { takesCode } = useOpenProject().document.format.authoring;
  const { state, problem } = useAccess().code;
  if (!takesCode || (state !== 'untrusted' && state !== 'failed')) return null;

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
