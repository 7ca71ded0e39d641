import { ChevronDown, ChevronRight, Variable } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { applyEdits } from '#shared/document/json-edit';
import { isContainer } from '#shared/document/json-tree';
import { parseJson } from '#shared/document/parse-json';
import { tryParse, ParseError } from '#shared/document/parse-error';
import { sourceAt } from '#shared/document/text-style';
import { useOpenProject, useWorkbench } from '../../state/context';
import { getSyntaxError } from '../../ui/dialogs/json-dialog';
import { EmptyState } from '../../ui/empty-state';
import { WithDetailsPane } from '../../ui/details-pane';
import { truncate, matchesFilter, useReport } from './log';
import { SnapshotsPane } from './snapshots-pane';

const MAX_PARTS = 200;

export function StateTab({ filter }: { filter: string }): ReactNode {
  const { devices } = useOpenProject();
  const filled = useReport('scopes').filter(({ values }) => values.length > 0);

  return (
    <WithDetailsPane side={<SnapshotsPane />}>
      {filled.length === 0 && (
        <EmptyState icon={Variable}>This screen has no state. Declare some, and its values show here live.</EmptyState>
      )}
      <div className="state-scopes">
        {filled.map((scope) => (
          <table key={scope.key} className="state-scope">
            <caption>{scope.title}</caption>
            <tbody>
              {scope.values
                .filter(({ key, json }) => matchesFilter(filter, scope.title, key, json))
                .map(({ key, json }) => (
                  <ValueRows
                    key={key}
                    path={[key]}
                    json={json}
                    onSet={(next) =>
                      devices.send(devices.inspected, { type: 'set-state', scope: scope.key, key, json: next })
                    }
                  />
                ))}
            </tbody>
          </table>
        ))}
      </div>
    </WithDetailsPane>
  );
}

interface ValueProps {
  readonly path: readonly (string | number)[];
  readonly json: string;
  readonly onSet: (json: string) => void;
}

/** A value's row and, when a list or an object is opened, the rows of its parts. */
function ValueRows({ path, json, onSet }: ValueProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const hasParts = /^[[{]\s*[^\]}\s]/.test(json);
  const parsed = useMemo(() => (isOpen ? tryParse(() => parseJson(json)) : undefined), [isOpen, json]);
  const document = parsed instanceof ParseError ? undefined : parsed;
  const parts = isContainer(document?.root) ? document.root.entries : [];
  const indent = { paddingLeft: (path.length - 1) * 12 };

  return (
    <>
      <tr>
        <th scope="row" style={indent} title={path.join('/')}>
          {hasParts ? (
            <button type="button" className="state-opener" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              {isOpen ? <ChevronDown /> : <ChevronRight />}
              {path.at(-1)}
            </button>
          ) : (
            path.at(-1)
          )}
        </th>
        <td>
          <Value path={path} json={json} onSet={onSet} />
        </td>
      </tr>
      {document &&
        parts
          .slice(0, MAX_PARTS)
          .map(({ key }) => (
            <ValueRows
              key={key}
              path={[...path, key]}
              json={sourceAt(document, [key])}
              onSet={(source) => onSet(applyEdits(document, [{ op: 'set', path: [key], source }]).document.text)}
            />
          ))}
      {parts.length > MAX_PARTS && (
        <tr>
          <td colSpan={2} className="muted" style={indent}>
            And {parts.length - MAX_PARTS} more.
          </td>
        </tr>
      )}
    </>
  );
}

/** Shows a live value as JSON. Click it to set another for this run; the file is not changed. */
function Value({ path, json, onSet }: ValueProps): ReactNode {
  const { overlays } = useWorkbench();
  const [draft, setDraft] = useState<string>();
  if (draft === undefined) {
    return (
      <button
        type="button"
        className="state-value clipped mono literal"
        title="Change for this run"
        onClick={() => setDraft(json)}
      >
        {truncate(json)}
      </button>
    );
  }

  // Text needs no quotes.
  const asText = json.startsWith('"') || json === 'null' ? JSON.stringify(draft) : undefined;
  const next = getSyntaxError(draft) === undefined ? draft : asText;
  return (
    <input
      className="input code"
      autoFocus
      aria-label={path.join('/')}
      aria-invalid={next === undefined}
      spellCheck={false}
      value={draft}
      onChange={(event) => setDraft(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={() => setDraft(undefined)}
      onKeyDown={({ key }) => {
        if (key === 'Enter' && next !== undefined) onSet(next);
        if (key === 'Enter' && next === undefined) overlays.notify(getSyntaxError(draft) ?? '', 'failed');
        if (key === 'Escape' || (key === 'Enter' && next !== undefined)) setDraft(undefined);
      }}
    />
  );
}
