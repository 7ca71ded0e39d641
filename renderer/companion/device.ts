import type { Appearance } from '#shared/protocol/device';
import type { DeviceInfo } from '#shared/protocol/sharing';
import type { Device } from '../runtimes/runtime';
import { identifyDevice } from './device-model';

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

export function getDeviceInfo(): DeviceInfo & { name: string } {
  const { userAgent, maxTouchPoints, language } = navigator;
  const size = { width: screen.width, height: screen.height, scale: Math.round(devicePixelRatio * 100) / 100 };
  return { ...identifyDevice({ userAgent, maxTouchPoints, screen: size }), screen: size, locale: language };
}

function isLocale(tag: string | undefined): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}
