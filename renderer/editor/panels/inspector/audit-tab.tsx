import { ShieldCheck } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useStore } from 'zustand';
import { auditGroups } from '#shared/formats/interface/audit';
import { runCommand } from '../../commands/registry';
import { useAccess, useOpenProject, useWorkbench } from '../../state/context';
import { EmptyState } from '../../ui/empty-state';
import { LocationButton } from './location-button';

export function AuditTab(): ReactNode {
  const { document: store, problems } = useOpenProject();
  // The version that was last checked, so that auditing too stays off the typing path.
  const project = useStore(problems, (state) => state.project);
  const entries = useMemo(() => (project ? store.format.validation.audit(project) : []), [store, project]);
  const { resources, wantedHosts } = useAccess();
  const hosts = [
    ...new Set([...entries.flatMap(({ host }) => host ?? []), ...wantedHosts, ...resources.allowedHosts]),
  ].sort();
  const isMocked = (id: string): boolean => resources.mocks.some(({ dependency }) => dependency === id);

  if (!project || entries.length + hosts.length === 0)
    return <EmptyState icon={ShieldCheck}>This module uses no external resources.</EmptyState>;
  return (
    <div className="audit">
      <div className="grow">
        {auditGroups(entries).map(({ title, entries: group }) => (
          <ul key={title} aria-label={title}>
            {group.map((entry, index) => (
              <li key={index}>
                <LocationButton project={project} location={entry}>
                  <strong className={entry.kind === 'secret' ? 'audit-kind error' : 'audit-kind'}>
                    {index === 0 && title}
                  </strong>
                  <span className="clipped">{entry.subject}</span>
                  <span className="grow muted">{entry.detail}</span>
                  {entry.needsMock && (
                    <span className={isMocked(entry.needsMock) ? 'chip' : 'warning'}>
                      {isMocked(entry.needsMock) ? 'Mocked' : 'No mock'}
                    </span>
                  )}
                </LocationButton>
              </li>
            ))}
          </ul>
        ))}
      </div>
      {hosts.length > 0 && <AllowedHosts hosts={hosts} />}
    </div>
  );
}

function AllowedHosts({ hosts }: { hosts: readonly string[] }): ReactNode {
  const { host, overlays } = useWorkbench();
  const { allowedHosts } = useAccess().resources;
  return (
    <div className="allowed-hosts" role="group" aria-label="Allowed hosts">
      <strong className="log-row">Allowed hosts</strong>
      {hosts.map((name) => (
        <label key={name} className="log-row">
          <span className="grow clipped">{name}</span>
          <input
            className="switch"
            type="checkbox"
            role="switch"
            checked={allowedHosts.includes(name)}
            onChange={({ target }) =>
              overlays.attempt(() => host.call('allowHosts', { hosts: [name], on: target.checked }))
            }
          />
        </label>
      ))}
    </div>
  );
}

export function AuditTools(): ReactNode {
  const workbench = useWorkbench();
  const { storedItems, mocksProblem } = useAccess();
  return (
    <>
      {mocksProblem !== undefined && <span className="error">The mocks are invalid</span>}
      <button type="button" className="button quiet" onClick={() => runCommand(workbench, 'edit-mocks')}>
        Mocks…
      </button>
      <button
        type="button"
        className="button quiet"
        disabled={storedItems === 0}
        onClick={() => runCommand(workbench, 'reset-storage')}
      >
        Reset stored data
      </button>
    </>
  );
}
