import type { ReactNode } from 'react';
import { positionIn } from '#shared/formats/diagnostics/diagnostic';
import type { Project } from '#shared/package/project';
import { useFileName, useOpenProject } from '../../state/context';

interface Props {
  /** The project version that `location` refers to. */
  readonly project: Project;
  readonly location: { readonly file: string; readonly start: number };
  readonly children: ReactNode;
}

/** A row that reveals a location in the code. */
export function LocationButton({ project, location: { file, start }, children }: Props): ReactNode {
  const { document: store, panels } = useOpenProject();
  const fileName = useFileName();
  const position = positionIn(project, file, start);
  const show = (): void => {
    store.showFile(file);
    panels.setState({ codeTarget: { ...position }, isCodeOpen: true });
  };
  return (
    <button type="button" className="log-row" disabled={!project.sources.has(file)} onClick={show}>
      {children}
      <span className="muted">
        {fileName(file)}:{position.line}:{position.column}
      </span>
    </button>
  );
}
