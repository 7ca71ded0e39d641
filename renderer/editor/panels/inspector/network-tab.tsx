import { ArrowDownUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { JsonEdit } from '#shared/document/json-edit';
import type { CallEntry } from '#shared/protocol/inspection';
import { useAccess, useOpenProject } from '../../state/context';
import { EmptyState } from '../../ui/empty-state';
import { Select } from '../../ui/select';
import { Excerpt, DetailsPane, WithDetailsPane } from '../../ui/details-pane';
import { Duration, matchesFilter, Log, NoMatch, Time, useReport } from './log';
import { errorSource, overrideCallWithMock, saveResponseAsMock } from '../../state/mocks/mock-edits';
import { MocksPane, useMockEdits } from './mocks-pane';

const DELAYS = [0.5, 2, 5, 30];

function statusOf({ durationMs, error, http }: CallEntry): string {
  if (durationMs === undefined) return 'Waiting…';
  return [http?.status, error?.code].filter(Boolean).join(' ') || 'OK';
}

export function NetworkTab({ filter }: { filter: string }): ReactNode {
  const calls = useReport('calls');
  const [selected, setSelected] = useState<number>();
  const call = calls.find(({ serial }) => serial === selected);
  const visible = calls.filter((it) =>
    matchesFilter(filter, it.dependency, it.operation, it.target, it.http?.url, statusOf(it)),
  );

  return (
    <WithDetailsPane side={call ? <CallDetails call={call} close={() => setSelected(undefined)} /> : <MocksPane />}>
      {calls.length === 0 && (
        <EmptyState icon={ArrowDownUp}>Each call to a repository or a service shows here.</EmptyState>
      )}
      {calls.length > 0 && visible.length === 0 && <NoMatch />}
      {visible.length > 0 && (
        <Log>
          {visible.map((it) => (
            <li key={it.serial}>
              <button
                type="button"
                className="log-row"
                aria-current={it === call}
                onClick={() => setSelected(it.serial)}
              >
                <Time at={it.time} />
                <span className="action-name clipped">
                  <span className="chip">{it.operation}</span>
                  {it.dependency}
                </span>
                <span className="grow clipped mono muted call-target">{it.http?.url ?? it.target}</span>
                {it.isMocked && <span className="chip is-optional">Mocked</span>}
                <span className={it.error ? 'error' : undefined}>{statusOf(it)}</span>
                <Duration ms={it.durationMs} />
              </button>
            </li>
          ))}
        </Log>
      )}
    </WithDetailsPane>
  );
}

function CallDetails({ call, close }: { call: CallEntry; close: () => void }): ReactNode {
  const { errorCodes } = useOpenProject().document.format.catalog;
  const { resources } = useAccess();
  const editMocks = useMockEdits();
  // Closing this pane reveals the list of mocks, which shows the change.
  const edit = (edits: readonly JsonEdit[]): void => {
    editMocks(edits);
    close();
  };
  const { http, error } = call;
  const headers = Object.entries(http?.headers ?? {}).map(([name, value]) => `${name}: ${value}`);

  return (
    <DetailsPane title={`${call.dependency} ${call.operation}`} label="Call details" onClose={close}>
      <div className="pane-tools">
        <button
          type="button"
          className="button"
          disabled={call.durationMs === undefined}
          onClick={() => edit(saveResponseAsMock(resources, call))}
        >
          Save as mock
        </button>
        <Select
          aria-label="Force an error"
          value=""
          onChange={({ target }) => edit(overrideCallWithMock(resources, call, { error: errorSource(target.value) }))}
        >
          <option value="" hidden>
            Force an error
          </option>
          {errorCodes.map((code) => (
            <option key={code}>{code}</option>
          ))}
        </Select>
        <Select
          aria-label="Add a delay"
          value=""
          onChange={({ target }) => edit(overrideCallWithMock(resources, call, { delay: target.value }))}
        >
          <option value="" hidden>
            Add a delay
          </option>
          {DELAYS.map((seconds) => (
            <option key={seconds} value={seconds}>
              {seconds} s
            </option>
          ))}
        </Select>
      </div>
      <Excerpt title="Request" text={http ? [`${http.method} ${http.url}`, ...headers].join('\n') : call.input} />
      <Excerpt title="Body" text={http?.body} />
      <Excerpt title="Error" text={error && `${error.code}: ${error.message}`} />
      <Excerpt title="Response" text={call.response} />
    </DetailsPane>
  );
}
