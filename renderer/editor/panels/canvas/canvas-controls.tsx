import { MousePointer2, Play, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { CANVAS } from '#shared/protocol/sharing';
import { CommandButton } from '../../commands/command-controls';
import { useOpenProject } from '../../state/context';
import { AppChoice } from './app-choice';
import { SurfaceChoice } from './surface-choice';
import { ViewControls } from './view-controls';

const MODES = [
  {
    mode: 'design',
    label: 'Design',
    Icon: MousePointer2,
    help: 'Click to select, drag to move, double-click to edit text',
  },
  { mode: 'play', label: 'Play', Icon: Play, help: 'Clicks on the canvas run the screen, and select too' },
] as const;

export function CanvasControls(): ReactNode {
  const { canvas } = useOpenProject();
  const current = useStore(canvas.state, (state) => state.mode);
  return (
    <div className="toolbar-group" role="group" aria-label="Preview settings">
      <AppChoice />
      <SurfaceChoice />
      <ViewControls id={CANVAS} name="Preview" />
      <div className="segmented">
        {MODES.map(({ mode, label, Icon, help }) => (
          <button
            key={mode}
            type="button"
            title={help}
            aria-pressed={mode === current}
            onClick={() => canvas.setMode(mode)}
          >
            <Icon />
            {label}
          </button>
        ))}
      </div>
      <CommandButton id="restart" icon={RotateCcw} label="Restart preview" />
    </div>
  );
}
