import { Moon, RotateCwSquare, Sun } from 'lucide-react';
import { type ReactNode, useDeferredValue } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { useDocument, useOpenProject } from '../../state/context';
import { IconButton } from '../../ui/icon-button';
import { languageName } from '../../ui/language-name';
import { Select } from '../../ui/select';
import { offeredLocales, TEXT_SCALES, type ViewSettings } from '../../state/canvas/view-settings';
import { FILL_PANEL, useFillsPanel } from './panel-view';

/** The device, rotation, theme, language and text size of one view. `name` starts each control's label. */
export function ViewControls({ id, name }: { id: string; name: string }): ReactNode {
  const { canvas, document: store } = useOpenProject();
  const { frames, varies } = store.format.preview;
  const settings = useStore(canvas.state, ({ views }) => views.get(id) ?? canvas.settings);
  const offered = useDocument(useShallow(({ project }) => offeredLocales(project)));
  // Naming languages loads the browser's locale data, which can wait until the workbench shows.
  const languages = useDeferredValue(offered, settings.locale === undefined ? [] : offered);
  const otherScheme = settings.colorScheme === 'dark' ? 'light' : 'dark';
  const set = (change: Partial<ViewSettings>): void => canvas.setView(change, id);
  const { canFill, fills } = useFillsPanel();
  const chooseDevice = (chosen: string): void => {
    if (canFill) canvas.state.setState({ fillsPanel: chosen === FILL_PANEL });
    set({ model: frames.find((frame) => frame.name === chosen) ?? settings.model });
  };

  return (
    <>
      <Select
        aria-label={`${name} device`}
        value={fills ? FILL_PANEL : settings.model.name}
        onChange={({ target }) => chooseDevice(target.value)}
      >
        {canFill && <option>{FILL_PANEL}</option>}
        {frames.map((model) => (
          <option key={model.name}>{model.name}</option>
        ))}
      </Select>
      {!fills && settings.model.body === 'phone' && (
        <IconButton
          icon={RotateCwSquare}
          label={`Rotate ${name.toLowerCase()}`}
          onClick={() => set({ isLandscape: !settings.isLandscape })}
        />
      )}
      {varies.includes('colorScheme') && (
        <IconButton
          icon={otherScheme === 'light' ? Moon : Sun}
          label={`${name} in ${otherScheme}`}
          onClick={() => set({ colorScheme: otherScheme })}
        />
      )}
      {varies.includes('locale') && (
        <Select
          aria-label={`${name} language`}
          value={settings.locale ?? ''}
          onChange={({ target }) => set({ locale: target.value || undefined })}
        >
          <option value="">Language</option>
          {languages.map((locale) => (
            <option key={locale} value={locale}>
              {languageName(locale)}
            </option>
          ))}
        </Select>
      )}
      {varies.includes('textScale') && (
        <Select
          aria-label={`${name} text size`}
          value={settings.textScale}
          onChange={({ target }) => set({ textScale: Number(target.value) })}
        >
          {TEXT_SCALES.map((scale) => (
            <option key={scale} value={scale}>
              Aa {Math.round(scale * 100)}%
            </option>
          ))}
        </Select>
      )}
    </>
  );
}
