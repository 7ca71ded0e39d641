import { Variable } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { parseJson } from '#shared/document/parse-json';
import { attempt, SyntaxProblem } from '#shared/document/syntax-problem';
import type { StateScope } from '#shared/protocol/device';
import { useOpenProject } from '../context';
import { Empty } from '../ui/panel';

export function StateTab({ device, scopes }: { device: string; scopes: readonly StateScope[] }): ReactNode {
  const { devices } = useOpenProject();
  const filled = scopes.filter(({ values }) => values.length > 0);
  if (filled.length === 0)
    return <Empty icon={Variable}>This screen has no state. Declare some, and its values show here live.</Empty>;

  return (
    <div className="state-scopes">
      {filled.map((scope) => (
        <table key={scope.key} className="state-scope">
          <caption>{scope.title}</caption>
          <tbody>
            {scope.values.map(({ key, json }) => (
              <tr key={key}>
                <th scope="row">{key}</th>
                <td>
                  <Value
                    name={key}
                    json={json}
                    onSet={(next) => devices.tell(device, { type: 'set-state', scope: scope.key, key, json: next })}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}

/** Shows a live value as JSON. Click it to set another for this run; the file is not changed. */
function Value({ name, json, onSet }: { name: string; json: string; onSet: (json: string) => void }): ReactNode {
  const [draft, setDraft] = useState<string>();
  if (draft === undefined) {
    return (
      <button type="button" className="state-value" title="Change for this run" onClick={() => setDraft(json)}>
        {json}
      </button>
    );
  }

  const isJson = !(attempt(() => parseJson(draft)) instanceof SyntaxProblem);
  // Text needs no quotes.
  const asText = json.startsWith('"') ? JSON.stringify(draft) : undefined;
  const next = isJson ? draft : asText;
  return (
    <input
      className="input code"
      autoFocus
      aria-label={name}
      aria-invalid={next === undefined}
      spellCheck={false}
      value={draft}
      onChange={(event) => setDraft(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={() => setDraft(undefined)}
      onKeyDown={({ key }) => {
        if (key === 'Enter' && next !== undefined) onSet(next);
        if (key === 'Escape' || (key === 'Enter' && next !== undefined)) setDraft(undefined);
      }}
    />
  );
}
