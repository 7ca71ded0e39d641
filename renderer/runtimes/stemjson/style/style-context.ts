import { parseLocale } from '#shared/formats/stemjson/language/locale';
import type { Device } from '../../runtime';

/** The device settings that affect how a style is rendered. */
export interface StyleContext extends Pick<Device, 'platform' | 'textScale'> {
  readonly isDark: boolean;
  readonly isRtl: boolean;
}

const RIGHT_TO_LEFT_SCRIPTS = new Set<unknown>(['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm']);

export function styleContextOf({ platform, textScale, colorScheme, locale }: Device): StyleContext {
  const isRtl = RIGHT_TO_LEFT_SCRIPTS.has(parseLocale(locale)?.maximize().script);
  return { platform, textScale, isDark: colorScheme === 'dark', isRtl };
}
