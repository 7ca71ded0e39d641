import { Ellipsis, File, FileJson, Languages } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { NameOccurrence } from '#shared/formats/interface/authoring';
import { pluralize } from '#shared/formats/diagnostics/report';
import { languageOf } from '#shared/package/source-file';
import { localeOfTable } from '#shared/package/strings';
import { useDocument, useFileName, useOpenProject, useWorkbench } from '../../state/context';
import { askName } from '../../ui/dialogs/name-dialog';
import { confirm } from '../../ui/dialogs/confirm';
import { IMAGE_NAME, removeFile, renameFile, whyNotFile } from '../../state/document/file-edits';
import { languageName } from '../../ui/language-name';

const MAX_USES_LISTED = 12;

export function FileRow({ path }: { path: string }): ReactNode {
  const { document: store, problems } = useOpenProject();
  const isActive = useDocument(({ activeFile }) => activeFile === path);
  const hash = useDocument(({ project }) => project.assets.get(path));
  // The version that was last checked, so that the search for uses stays off the typing path.
  const checked = useStore(problems, (state) => state.project);
  const uses = checked
    ? store.format.refactoring.occurrences(checked).filter(({ kind, name }) => kind === 'file' && name === path)
    : [];
  const name = useFileName()(path).replace(/^.*\//, '');
  const isEntry = path === store.project.entry;
  const isTable = hash === undefined && languageOf(path) === 'strings';

  const usage = uses.length === 0 ? 'Not used' : pluralize(uses.length, 'use');
  const formatRole = useDocument(({ project }) => store.format.references.roleOf?.(project, path));
  const role = formatRole ?? (isEntry ? 'First screen' : usage);
  const open = (): void => (hash === undefined ? store.selectRoot(path) : showUse(uses[0]));
  const showUse = (use: NameOccurrence | undefined): void =>
    use && store.selectNode({ file: use.file, id: use.node ?? '' });

  return (
    <div className="file-row" role="group" aria-label={path}>
      <button
        type="button"
        className="side-row grow"
        title={path}
        aria-current={isActive}
        disabled={hash !== undefined && uses.length === 0}
        onClick={open}
      >
        {hash === undefined ? (
          <>
            {isTable ? <Languages className="glyph" /> : <FileJson className="glyph" />}
            <span>{name}</span>
            <span className="muted grow">{isTable ? languageName(localeOfTable(path)) : role}</span>
          </>
        ) : (
          <Asset key={hash} name={name} url={`files/${hash}`} usage={usage} />
        )}
      </button>
      {!isEntry && <FileMenu path={path} uses={uses} showUse={showUse} />}
    </div>
  );
}

function Asset({ name, url, usage }: { name: string; url: string; usage: string }): ReactNode {
  const [pixels, setPixels] = useState<string>();
  const [fileSize, setFileSize] = useState<string>();
  useEffect(() => {
    const fetchSize = async (): Promise<void> => {
      const response = await fetch(url, { headers: { Range: 'bytes=0-0' } });
      const kilobytes = Number(response.headers.get('Content-Range')?.split('/')[1] ?? 0) / 1000;
      setFileSize(kilobytes < 1000 ? `${Math.ceil(kilobytes)} KB` : `${(kilobytes / 1000).toFixed(1)} MB`);
    };
    // While the host is unreachable no size is shown. The connection banner explains why.
    fetchSize().catch(() => undefined);
  }, [url]);

  return (
    <>
      <span className="thumbnail">
        {IMAGE_NAME.test(name) ? (
          <img
            src={url}
            alt=""
            loading="lazy"
            onLoad={({ currentTarget: image }) => setPixels(`${image.naturalWidth}×${image.naturalHeight}`)}
          />
        ) : (
          <File />
        )}
      </span>
      <span className="asset-words grow">
        <span>{name}</span>
        <span className="muted">{[usage, pixels, fileSize].filter(Boolean).join(' · ')}</span>
      </span>
    </>
  );
}

function FileMenu({
  path,
  uses,
  showUse,
}: {
  path: string;
  uses: readonly NameOccurrence[];
  showUse: (use: NameOccurrence) => void;
}): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;

  async function rename(): Promise<void> {
    const validate = (name: string): string | undefined => whyNotFile(store.project, name, path);
    const name = await askName(overlays, {
      title: 'Rename file',
      detail: 'Every reference to it is updated.',
      submitLabel: 'Rename',
      text: path,
      validate,
    });
    if (name !== undefined && name !== path) renameFile(store, path, name);
  }

  async function remove(): Promise<void> {
    const hasRole = store.format.references.roleOf?.(store.project, path) !== undefined;
    const question = {
      title: `Delete ${path}?`,
      detail: `${hasRole ? 'It is in use' : `It has ${pluralize(uses.length, 'use')}`}. You can undo this.`,
      answers: ['Delete'],
    };
    if ((uses.length === 0 && !hasRole) || (await confirm(overlays, question))) removeFile(store, path);
  }

  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="icon-button" aria-label="More">
        <Ellipsis />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="start">
          <DropdownMenu.Item className="menu-item" onSelect={() => overlays.attempt(rename)}>
            Rename…
          </DropdownMenu.Item>
          <DropdownMenu.Item className="menu-item" onSelect={() => overlays.attempt(remove)}>
            Delete
          </DropdownMenu.Item>
          {uses.length > 0 && <DropdownMenu.Separator className="menu-separator" />}
          {uses.slice(0, MAX_USES_LISTED).map((use, index) => (
            <DropdownMenu.Item key={index} className="menu-item" onSelect={() => showUse(use)}>
              Used by {use.node}
              <span className="muted">{use.file}</span>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
