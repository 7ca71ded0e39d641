import { addDays, endOfMonth, endOfWeek, startOfDay, startOfMonth, startOfSecond } from 'date-fns';
import { currencyOf, firstWeekdayOf, languageOf, regionOf } from './locale';
import type { Environment } from './scope';
import type { Value } from './value';

/** A preview is not an installed app and has no vendor identifier, so every device uses this placeholder. */
const PREVIEW_VENDOR_ID = '00000000-0000-4000-8000-000000000000';

/** The width from which both platforms treat a screen as a tablet's. */
const TABLET_WIDTH = 600;

function isTablet({ width, height }: Environment): boolean {
  return Math.min(width, height) >= TABLET_WIDTH;
}

function deviceName(environment: Environment): string {
  if (environment.platform === 'android') return 'Android';
  return isTablet(environment) ? 'iPad' : 'iPhone';
}

const VALUES: Readonly<Record<string, (environment: Environment) => Value>> = {
  now: ({ now }) => now(),
  today: ({ now }) => startOfDay(now()),
  yesterday: ({ now }) => startOfDay(addDays(now(), -1)),
  tomorrow: ({ now }) => startOfDay(addDays(now(), 1)),
  endofweek: ({ now, locale }) => startOfDay(endOfWeek(now(), { weekStartsOn: firstWeekdayOf(locale) })),
  startofmonth: ({ now }) => startOfMonth(now()),
  endofmonth: ({ now }) => startOfSecond(endOfMonth(now())),
  user: () => PREVIEW_VENDOR_ID,
  locale: ({ locale }) => `${languageOf(locale)}_${regionOf(locale)}`,
  language: ({ locale }) => languageOf(locale),
  currency: ({ locale }) => currencyOf(locale),
  timezone: () => new Intl.DateTimeFormat().resolvedOptions().timeZone,
  orientation: ({ width, height }) => (width > height ? 'landscape' : 'portrait'),
  device_type: (environment) => (isTablet(environment) ? 'pad' : 'phone'),
  device: deviceName,
  systemname: ({ platform }) => (platform === 'ios' ? 'iOS' : 'Android'),
  systemversion: ({ platform }) => (platform === 'ios' ? '18.0' : '15'),
  is_split_view: () => false,
  horizontal_size_class: (environment) => (isTablet(environment) ? 'regular' : 'compact'),
};

export const SYSTEM_VALUES: ReadonlyMap<string, (environment: Environment) => Value> = new Map(Object.entries(VALUES));
