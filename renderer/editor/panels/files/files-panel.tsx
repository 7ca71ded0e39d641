import './files.css';
import { Languages, Plus } from 'lucide-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import { pathsOf } from '#shared/package/project';
import { isSourcePath, languageOf } from '#shared/package/source-file';
import { classNames } from '../../../common/class-names';
import { CommandButton } from '../../commands/command-controls';
import { useDocument, useOpenProject } from '../../state/context';
import { FileRow } from './file-row';

export function FilesPanel(): ReactNode {
  const project = useDocument((state) => state.project);
  const { screens, texts } = useOpenProject().document.format.references;
  const [isOver, setOver] = useState(false);
  const paths = pathsOf(project)
    .filter((path) => path !== project.entry)
    .sort();
  const sources = paths.filter(isSourcePath);

  const onDrag = ({ type }: DragEvent): void => setOver(type === 'dragover');

  return (
    <div className={classNames('files', isOver && 'is-over')} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <FileGroup title="Screens" paths={[project.entry, ...sources.filter((path) => languageOf(path) === 'json')]}>
        {screens && <CommandButton id="add-screen" icon={Plus} label="Add screen" />}
      </FileGroup>
      <FileGroup
        title="Images"
        paths={paths.filter((path) => !isSourcePath(path))}
        hint="Drop images here to use them in your screens."
      >
        <CommandButton id="add-image" icon={Plus} label="Add image" />
      </FileGroup>
      {texts && (
        <FileGroup
          title="Languages"
          paths={sources.filter((path) => languageOf(path) === 'strings')}
          hint="Make a text translatable in Properties, and then add languages."
        >
          <CommandButton id="translations" icon={Languages} label="Edit translations" />
          <CommandButton id="add-language" icon={Plus} label="Add language" />
        </FileGroup>
      )}
    </div>
  );
}

function FileGroup({
  title,
  paths,
  hint,
  children,
}: {
  title: string;
  paths: readonly string[];
  hint?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div role="group" aria-label={title}>
      <header>
        <h3 className="side-title grow">{title}</h3>
        {children}
      </header>
      {paths.length === 0 && <p className="muted side-hint">{hint}</p>}
      {paths.map((path) => (
        <FileRow key={path} path={path} />
      ))}
    </div>
  );
}
