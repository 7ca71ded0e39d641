import { Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { JsonEdit } from '#shared/document/json-edit';
import type { Resources } from '#shared/protocol/resources';
import { runCommand } from '../../commands/registry';
import { editSideFile } from '../../state/connection/side-files';
import { useAccess, useOpenProject, useWorkbench } from '../../state/context';
import { confirm } from '../../ui/dialogs/confirm';
import { askForJson, getSyntaxError } from '../../ui/dialogs/json-dialog';
import { CommitInput } from '../../ui/commit-input';
import { IconButton } from '../../ui/icon-button';
import { Select } from '../../ui/select';
import { DetailsPane } from '../../ui/details-pane';
import { changeMock, errorSource, type MockChange } from '../../state/mocks/mock-edits';

const [ANSWER, REAL] = ['Answer', 'Real call'];

export function useMockEdits(): (edits: readonly JsonEdit[]) => void {
  const workbench = useWorkbench();
  return (edits) => workbench.overlays.attempt(() => editSideFile(workbench, 'mocks.json', edits));
}

export function MocksPane(): ReactNode {
  const workbench = useWorkbench();
  const { resources, mocksProblem } = useAccess();
  const editAll = (
    <button type="button" className="button quiet" onClick={() => runCommand(workbench, 'edit-mocks')}>
      Edit as JSON…
    </button>
  );
  return (
    <DetailsPane title="Mocks" tools={editAll}>
      {mocksProblem !== undefined && <p className="error">Mocks are off until this is fixed. {mocksProblem}</p>}
      {mocksProblem === undefined && resources.mocks.length === 0 && (
        <p className="muted">Choose a call to save its response as a mock, delay it, or make it fail.</p>
      )}
      {resources.mocks.map((mock, index) => (
        <MockRow key={index} mock={mock} index={index} />
      ))}
    </DetailsPane>
  );
}

function MockRow({ mock, index }: { mock: Resources['mocks'][number]; index: number }): ReactNode {
  const { overlays } = useWorkbench();
  const { errorCodes } = useOpenProject().document.format.catalog;
  const edit = useMockEdits();
  const change = (changed: MockChange): void => edit(changeMock(index, changed));
  const name = [mock.dependency, mock.operation, mock.target].filter(Boolean).join(' ');

  const setOutcome = (outcome: string): void => {
    if (outcome !== ANSWER && outcome !== REAL) change({ error: errorSource(outcome) });
    else change({ error: undefined, real: outcome === REAL ? 'true' : undefined });
  };
  const setDelay = (typed: string): void => {
    const seconds = Number(typed.replace(/\s*s$/, '').replace(',', '.'));
    if (Number.isFinite(seconds) && seconds >= 0) change({ delay: seconds > 0 ? String(seconds) : undefined });
    else overlays.notify('A delay is a number of seconds, such as 1.5.', 'failed');
  };
  const editAnswer = async (): Promise<void> => {
    const request = {
      title: `Answer of ${name}`,
      detail: 'The response that the call returns.',
      submitLabel: 'Save',
      text: mock.json,
    };
    const result = await askForJson(overlays, { ...request, validate: getSyntaxError });
    if (result !== undefined) change({ result, real: undefined, error: undefined });
  };
  const remove = async (): Promise<void> => {
    const question = { title: `Delete the mock for ${name}?`, detail: 'To keep it, switch it off instead.' };
    if (await confirm(overlays, { ...question, answers: ['Delete'] })) edit([{ op: 'remove', path: ['mocks', index] }]);
  };

  return (
    <div className="pane-row mock-row" role="group" aria-label={`Mock ${name}`}>
      <input
        className="switch"
        type="checkbox"
        role="switch"
        aria-label="Use this mock"
        checked={!mock.off}
        onChange={({ target }) => change({ off: target.checked ? undefined : 'true' })}
      />
      <span className="grow clipped" title={name}>
        {name}
      </span>
      <Select
        aria-label="Outcome"
        value={mock.error?.code ?? (mock.real ? REAL : ANSWER)}
        onChange={({ target }) => setOutcome(target.value)}
      >
        <option>{ANSWER}</option>
        <option>{REAL}</option>
        <optgroup label="Fail with">
          {[...new Set([...errorCodes, ...(mock.error ? [mock.error.code] : [])])].map((code) => (
            <option key={code}>{code}</option>
          ))}
        </optgroup>
      </Select>
      <CommitInput
        aria-label="Delay in seconds"
        placeholder="Delay"
        value={mock.delay ? `${mock.delay} s` : ''}
        onCommit={setDelay}
      />
      <IconButton icon={Pencil} label="Edit answer" onClick={() => overlays.attempt(editAnswer)} />
      <IconButton icon={Trash2} label="Delete mock" onClick={() => overlays.attempt(remove)} />
    </div>
  );
}
