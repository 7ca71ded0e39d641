import { ChevronDown, ChevronRight, Download, Redo2, Smartphone, Undo2 } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import logo from '../../common/logo.svg';
import { CanvasControls } from '../panels/canvas/canvas-controls';
import { CommandButton, CommandItems } from '../commands/command-controls';
import { MENUS, runCommand } from '../commands/registry';
import { useDocument, useHost, useWorkbench } from '../state/context';

export function Toolbar(): ReactNode {
  const workbench = useWorkbench();
  return (
    <header className="toolbar">
      <div className="toolbar-group">
        <ProjectMenu />
        <UndoButtons />
      </div>
      <CanvasControls />
      <div className="toolbar-group">
        <SaveButton />
        <DevicesButton />
        <button type="button" className="button primary" onClick={() => runCommand(workbench, 'export')}>
          <Download />
          Export
        </button>
      </div>
    </header>
  );
}

function UndoButtons(): ReactNode {
  const undoLabel = useDocument((state) => state.undoLabel);
  const redoLabel = useDocument((state) => state.redoLabel);
  return (
    <>
      <CommandButton id="undo" icon={Undo2} label={`Undo ${undoLabel ?? ''}`} isDisabled={!undoLabel} />
      <CommandButton id="redo" icon={Redo2} label={`Redo ${redoLabel ?? ''}`} isDisabled={!redoLabel} />
    </>
  );
}

function SaveButton(): ReactNode {
  const workbench = useWorkbench();
  const needsSaving = useHost(({ status }) => status && (status.unsaved.length > 0 || status.path === undefined));
  return (
    <button type="button" className="button quiet" onClick={() => runCommand(workbench, 'save')}>
      {needsSaving && <span className="unsaved-dot" />}
      Save
    </button>
  );
}

function DevicesButton(): ReactNode {
  const workbench = useWorkbench();
  const count = useHost(({ sharing }) => sharing?.devices.length);
  return (
    <button type="button" className="button" onClick={() => runCommand(workbench, 'connect')}>
      {count === undefined ? <Smartphone /> : <span className="live-dot" title="Sharing is on" aria-hidden />}
      {count ? `${count} ${count === 1 ? 'device' : 'devices'}` : 'Connect device'}
    </button>
  );
}

function ProjectMenu(): ReactNode {
  const name = useHost(({ status }) => status?.name);
  const path = useHost(({ status }) => status?.path);
  const [first, ...others] = MENUS;
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button quiet project-menu" title={path} aria-label={`Project menu: ${name}`}>
        <img src={logo} alt="" width={20} height={20} />
        <span>{name}</span>
        <ChevronDown />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="start" sideOffset={4}>
          <CommandItems groups={first?.groups ?? []} parts={DropdownMenu} />
          <DropdownMenu.Separator className="menu-separator" />
          {others.map(({ title, groups }) => (
            <DropdownMenu.Sub key={title}>
              <DropdownMenu.SubTrigger className="menu-item">
                {title}
                <ChevronRight />
              </DropdownMenu.SubTrigger>
              <DropdownMenu.Portal>
                <DropdownMenu.SubContent className="menu" sideOffset={6} alignOffset={-4}>
                  <CommandItems groups={groups} parts={DropdownMenu} />
                </DropdownMenu.SubContent>
              </DropdownMenu.Portal>
            </DropdownMenu.Sub>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
