import { Moon, MousePointer2, Play, RotateCcw, RotateCwSquare, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { localeOfTable } from '#shared/package/strings';
import { CommandButton } from '../commands/command-controls';
import { useDocument, useOpenProject } from '../context';
import { Select } from '../ui/select';
import { DEVICE_MODELS } from './screens';

const MODES = [
  { mode: 'design', label: 'Design', Icon: MousePointer2, help: 'Clicks on the canvas only select' },
  { mode: 'play', label: 'Play', Icon: Play, help: 'Clicks on the canvas run the screen, and select too' },
] as const;

/** Body text at the default size, at the largest ordinary one, and at two of the accessibility sizes. */
const TEXT_SCALES = [1, 1.35, 1.65, 2];

/** Always on offer, so that any screen can be seen from right to left. */
const RIGHT_TO_LEFT = 'ar';

const languageNames = new Intl.DisplayNames('en', { type: 'language' });

export function CanvasControls(): ReactNode {
  const { devices } = useOpenProject();
  const settings = useStore(devices.state, ({ canvas }) => canvas);
  const locales = useDocument(useShallow(({ project }) => [...project.sources.keys()].map(localeOfTable)));
  const languages = new Set([
    ...locales.filter((locale) => /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?$/i.test(locale)),
    RIGHT_TO_LEFT,
  ]);
  const isDark = settings.colorScheme === 'dark';

  return (
    <div className="toolbar-group" role="group" aria-label="Preview settings">
      <Select
        aria-label="Preview device"
        value={settings.model.name}
        onChange={({ target }) => devices.setCanvas({ model: DEVICE_MODELS[target.selectedIndex] ?? settings.model })}
      >
        {DEVICE_MODELS.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </Select>
      <CommandButton id="rotate" icon={RotateCwSquare} label="Rotate preview" />
      <CommandButton
        id="toggle-dark-preview"
        icon={isDark ? Moon : Sun}
        label={isDark ? 'Preview in light' : 'Preview in dark'}
      />
      <Select
        aria-label="Preview language"
        value={settings.locale ?? ''}
        onChange={({ target }) => devices.setCanvas({ locale: target.value || undefined })}
      >
        <option value="">Language</option>
        {[...languages].map((locale) => (
          <option key={locale} value={locale}>
            {languageNames.of(locale)}
          </option>
        ))}
      </Select>
      <Select
        aria-label="Preview text size"
        value={settings.textScale}
        onChange={({ target }) => devices.setCanvas({ textScale: Number(target.value) })}
      >
        {TEXT_SCALES.map((scale) => (
          <option key={scale} value={scale}>
            Aa {Math.round(scale * 100)}%
          </option>
        ))}
      </Select>
      <div className="segmented">
        {MODES.map(({ mode, label, Icon, help }) => (
          <button
            key={mode}
            type="button"
            title={help}
            aria-pressed={mode === settings.mode}
            onClick={() => devices.setCanvas({ mode })}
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
