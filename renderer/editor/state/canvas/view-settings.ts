import type { Format } from '#shared/formats/interface/format';
import { type DeviceModel, type Frames, screenOf } from '#shared/formats/interface/device-frames';
import type { Project } from '#shared/package/project';
import type { SavedView } from '#shared/package/project-settings';
import { PSEUDO_LOCALE } from '#shared/package/pseudo-locale';
import type { Appearance } from '#shared/protocol/device';
import { localesOf } from '../document/translation-edits';
import { languageName } from '../../ui/language-name';

/** The device, orientation, theme, text size and language of one canvas view. */
export interface ViewSettings extends Required<Pick<Appearance, 'colorScheme' | 'textScale'>> {
  readonly model: DeviceModel;
  readonly isLandscape: boolean;
  readonly locale?: string;
}

export function defaultView({ preview }: Format): ViewSettings {
  const [model] = preview.frames;
  return { model, isLandscape: false, colorScheme: 'light', textScale: 1 };
}

/** Body text at the default size, at the largest ordinary one, and at two of the accessibility sizes. */
export const TEXT_SCALES = [1, 1.35, 1.65, 2];

/** Always offered, so that any screen can be previewed right to left. */
const RIGHT_TO_LEFT = 'ar';

export function offeredLocales(project: Project): string[] {
  return [...new Set([...localesOf(project).filter(languageName), RIGHT_TO_LEFT, PSEUDO_LOCALE])];
}

export function savedViewOf({ model, ...rest }: ViewSettings): SavedView {
  return { device: model.name, ...rest };
}

export function viewFrom({ device, ...rest }: SavedView, frames: Frames): Partial<ViewSettings> {
  return { ...rest, model: frames.find(({ name }) => name === device) ?? frames[0] };
}

export function appearanceOf({ model, isLandscape, ...rest }: ViewSettings): Appearance {
  return { ...rest, platform: model.platform, screen: screenOf(model, isLandscape) };
}

/** The differences that most often break a screen: the other platform in the dark, a small screen with large text, another language. */
export function contrastingViews(
  { model, colorScheme }: ViewSettings,
  locales: readonly string[],
  { preview: { frames, varies } }: Format,
): Partial<ViewSettings>[] {
  if (!varies.includes('locale'))
    return frames
      .filter(({ name }) => name !== model.name)
      .slice(0, 3)
      .map((other) => ({ model: other }));
  const otherPlatform = frames.find(({ platform }) => platform !== model.platform);
  const [smallest] = frames.toSorted((first, second) => first.portrait.height - second.portrait.height);
  return [
    { model: otherPlatform ?? model, colorScheme: colorScheme === 'dark' ? 'light' : 'dark' },
    { model: smallest ?? model, textScale: TEXT_SCALES[1] },
    { locale: locales[1] ?? RIGHT_TO_LEFT },
  ];
}
