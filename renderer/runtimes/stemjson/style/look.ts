import { parseLocale } from '#shared/formats/stemjson/language/locale';
import type { Device } from '../../runtime';

/** What decides how the same style is drawn. */
export interface Look extends Pick<Device, 'platform' | 'textScale'> {
  readonly isDark: boolean;
  readonly isRtl: boolean;
}

const RIGHT_TO_LEFT_SCRIPTS = new Set<unknown>(['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm']);

export function lookOf({ platform, textScale, colorScheme, locale }: Device): Look {
  const isRtl = RIGHT_TO_LEFT_SCRIPTS.has(parseLocale(locale)?.maximize().script);
  return { platform, textScale, isDark: colorScheme === 'dark', isRtl };
}
