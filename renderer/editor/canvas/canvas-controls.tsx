import { Moon, MousePointer2, Play, RotateCcw, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { localeOfTable } from '#shared/package/strings';
import { CommandButton } from '../commands/command-controls';
import { useDocument, useOpenProject } from '../context';
import { Select } from '../ui/select';

const MODES = [
  { mode: 'design', label: 'Design', Icon: MousePointer2, help: 'Clicks on the canvas only select' },
  { mode: 'play', label: 'Play', Icon: Play, help: 'Clicks on the canvas run the screen, and select too' },
] as const;

const languageNames = new Intl.DisplayNames('en', { type: 'language' });

export function CanvasControls(): ReactNode {
  const { devices } = useOpenProject();
  const settings = useStore(
    devices.state,
    useShallow(({ mode, colorScheme, locale }) => ({ mode, colorScheme, locale })),
  );
  const locales = useDocument(
    useShallow(({ project }) => [...new Set([...project.sources.keys()].map(localeOfTable))]),
  );
  const languages = locales.filter((locale) => /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?$/i.test(locale));
  const isDark = settings.colorScheme === 'dark';

  return (
    <div className="toolbar-group" role="group" aria-label="Preview settings">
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
      <CommandButton
        id="toggle-dark-preview"
        icon={isDark ? Moon : Sun}
        label={isDark ? 'Preview in light' : 'Preview in dark'}
      />
      <CommandButton id="restart" icon={RotateCcw} label="Restart preview" />
      {languages.length > 0 && (
        <Select
          aria-label="Preview language"
          value={settings.locale ?? ''}
          onChange={(event) => devices.setCanvas({ locale: event.target.value || undefined })}
        >
          <option value="">System language</option>
          {languages.map((locale) => (
            <option key={locale} value={locale}>
              {languageNames.of(locale)}
            </option>
          ))}
        </Select>
      )}
    </div>
  );
}
