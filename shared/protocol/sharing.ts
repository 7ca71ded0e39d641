import { z } from 'zod';

const shortText = z.string().max(80);

/** What a device reports about itself. */
export const deviceInfo = z.object({
  model: shortText.optional(),
  /** In points. */
  screen: z.object({ width: z.number(), height: z.number(), scale: z.number().optional() }).optional(),
  locale: shortText.optional(),
});
export type DeviceInfo = z.infer<typeof deviceInfo>;

/** The user's settings for one device. */
export const deviceOverrides = z.object({
  name: shortText.min(1),
  colorScheme: z.enum(['light', 'dark']).optional(),
  shownLocale: shortText.optional(),
});
export type DeviceOverrides = z.infer<typeof deviceOverrides>;

const listedDevice = z.object({
  ...deviceInfo.shape,
  ...deviceOverrides.shape,
  id: z.string(),
  kind: z.enum(['browser', 'native']),
  isCurrent: z.boolean(),
  isPaused: z.boolean(),
  roundTripMs: z.number().optional(),
  /** The result of a native runtime's validation of its package. */
  report: z.object({ isValid: z.boolean(), text: z.string() }).optional(),
});
export type ListedDevice = z.infer<typeof listedDevice>;

const addressOption = z.object({
  adapter: z.string(),
  address: z.string(),
  kind: z.enum(['wifi', 'ethernet', 'other', 'vpn', 'virtual', 'loopback']),
});
export type AddressOption = z.infer<typeof addressOption>;

const shortCode = z.object({
  status: z.enum(['open', 'expired', 'locked']),
  digits: z.string(),
  /** Milliseconds since 1970. */
  expiresAt: z.number(),
});
export type ShortCodeState = z.infer<typeof shortCode>;

export const sharing = z.object({
  url: z.string(),
  packageUrl: z.string(),
  /** Only this computer can reach the address. */
  isLoopback: z.boolean(),
  /** Ordered by how likely a phone is to reach them. */
  addresses: z.array(addressOption),
  code: shortCode,
  devices: z.array(listedDevice),
  /** Paired, but not connected now. */
  away: z.array(listedDevice),
  /** The device that all others mirror. */
  leader: z.string().optional(),
});
export type Sharing = z.infer<typeof sharing>;

/**
 * The device id of the editor's first canvas view. The inspector and the design checks use it, and phones can mirror
 * it.
 */
export const CANVAS = 'canvas';

/** Formats `123456` as `123 456`. */
export function spacedCode(digits: string): string {
  return digits.replace(/^\d{3}/, '$& ');
}
