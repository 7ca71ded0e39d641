import { SquareDashedMousePointer } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useStore } from 'zustand';
import type { NodeRef } from '#shared/protocol/design';
import type { ElementDetail } from '#shared/protocol/inspection';
import { useOpenProject, useSelected } from '../../state/context';
import { EmptyState } from '../../ui/empty-state';
import { truncate, matchesFilter, SeverityIcon, useReport } from './log';
import { LocationButton } from './location-button';
import { showSource } from './show-source';

export function ElementTab({ filter }: { filter: string }): ReactNode {
  const { devices, problems } = useOpenProject();
  const selected = useSelected();
  const element = useReport('element');
  const { project, list } = useStore(problems);
  useEffect(() => {
    devices.setWatching(true);
    return () => devices.setWatching(false);
  }, [devices]);

  if (!selected) {
    return (
      <EmptyState icon={SquareDashedMousePointer}>
        Pick an element or select a layer, to see its computed values.
      </EmptyState>
    );
  }
  const { id, type } = selected.layer;
  if (element?.node.id !== id) return null;
  if (!element.groups) return <EmptyState>“{id}” is not running on this device now.</EmptyState>;
  const diagnostics = list.filter(({ node, file }) => node === id && file === selected.file);

  return (
    <>
      <p className="log-row">
        <span className="chip">{type}</span>
        <strong>{id}</strong>
        {element.groups.length === 0 && <span className="muted">has no values of its own.</span>}
      </p>
      {project &&
        diagnostics.map((diagnostic, index) => (
          <LocationButton key={index} project={project} location={diagnostic}>
            <SeverityIcon severity={diagnostic.severity} />
            <span className="grow">{diagnostic.message}</span>
          </LocationButton>
        ))}
      {element.groups.map(({ title, facts }) => (
        <table key={title} className="facts" aria-label={title}>
          <tbody>
            <tr className="facts-heading muted">
              <th scope="col">{title}</th>
              <th scope="col">Value</th>
              <th scope="col">Source</th>
            </tr>
            {facts
              .filter(({ key, json, source }) => matchesFilter(filter, key, json, source))
              .map((detail) => (
                <DetailRow key={detail.key} detail={detail} node={element.node} />
              ))}
          </tbody>
        </table>
      ))}
    </>
  );
}

function DetailRow({
  detail: { key, json, source, path, from },
  node,
}: {
  detail: ElementDetail;
  node: NodeRef;
}): ReactNode {
  const open = useOpenProject();
  const isComputed = source !== undefined && source !== json;
  return (
    <tr>
      <th scope="row" className="muted">
        {key}
      </th>
      <td className="mono literal" title={truncate(json, 1000)}>
        {truncate(json)}
      </td>
      <td>
        <button type="button" title="Show in the code" onClick={() => showSource(open, from ?? node, { path })}>
          {isComputed && <span className="mono bound">{truncate(source)} </span>}
          <span className="muted">{from ? `from ${from.id}` : !isComputed && 'as written'}</span>
        </button>
      </td>
    </tr>
  );
}
