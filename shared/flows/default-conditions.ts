import type { Conditions } from './steps';

export const DEFAULT_CONDITIONS: Required<Conditions> = { clock: '2026-01-15T09:41:00', seed: 1, locale: 'en-US' };
