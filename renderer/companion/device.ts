import type { Appearance } from '#shared/protocol/device';
import type { Device } from '../runtimes/runtime';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

export function describeDevice({ colorScheme, locale, platform, textScale = 1, screen }: Appearance): Device {
  return {
    colorScheme: colorScheme ?? (prefersDark.matches ? 'dark' : 'light'),
    locale: [locale, navigator.language].find(isLocale) ?? 'en-US',
    platform: platform ?? (navigator.userAgent.includes('Android') ? 'android' : 'ios'),
    isBrowser: screen ? screen.isWindow === true : navigator.maxTouchPoints === 0,
    textScale,
    width: screen?.width ?? window.innerWidth,
    height: screen?.height ?? window.innerHeight,
  };
}

export function onDeviceChange(listener: () => void): void {
  prefersDark.addEventListener('change', listener);
  window.addEventListener('resize', listener);
}

function isLocale(tag: string | undefined): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}
