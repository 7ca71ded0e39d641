import type { Appearance } from '../../protocol/device';

export type Screen = NonNullable<Appearance['screen']>;

/** A phone or a window that the canvas can show a screen in. */
export interface DeviceModel {
  readonly name: string;
  readonly platform: 'ios' | 'android';
  /** A window has a thin edge in place of a phone's hardware. */
  readonly body: 'phone' | 'window';
  readonly camera: 'island' | 'hole' | 'none';
  readonly cornerRadius: number;
  /** In points. */
  readonly portrait: Screen;
  readonly landscapeSafeArea: Screen['safeArea'];
}

export type Frames = readonly [DeviceModel, ...DeviceModel[]];

const NO_INSETS = { top: 0, bottom: 0 };

export function windowFrame(name: string, width: number, height: number): DeviceModel {
  const portrait = { width, height, safeArea: NO_INSETS, isWindow: true };
  return {
    name,
    platform: 'ios',
    body: 'window',
    camera: 'none',
    cornerRadius: 8,
    portrait,
    landscapeSafeArea: NO_INSETS,
  };
}

export const BROWSERS: Frames = [
  windowFrame('Narrow browser', 520, 760),
  windowFrame('Tablet browser', 820, 1000),
  windowFrame('Desktop browser', 1280, 800),
];

export const PHONES: Frames = [
  {
    name: 'iPhone 16',
    platform: 'ios',
    body: 'phone',
    camera: 'island',
    cornerRadius: 54,
    portrait: { width: 393, height: 852, safeArea: { top: 59, bottom: 34 } },
    landscapeSafeArea: { top: 0, bottom: 21, sides: 59 },
  },
  {
    name: 'iPhone 16 Pro Max',
    platform: 'ios',
    body: 'phone',
    camera: 'island',
    cornerRadius: 62,
    portrait: { width: 440, height: 956, safeArea: { top: 62, bottom: 34 } },
    landscapeSafeArea: { top: 0, bottom: 21, sides: 62 },
  },
  {
    name: 'iPhone SE',
    platform: 'ios',
    body: 'phone',
    camera: 'none',
    cornerRadius: 4,
    portrait: { width: 375, height: 667, safeArea: { top: 20, bottom: 0 } },
    landscapeSafeArea: { top: 0, bottom: 0 },
  },
  {
    name: 'Pixel 9',
    platform: 'android',
    body: 'phone',
    camera: 'hole',
    cornerRadius: 40,
    portrait: { width: 412, height: 923, safeArea: { top: 52, bottom: 24 } },
    landscapeSafeArea: { top: 24, bottom: 24, sides: 52 },
  },
  {
    name: 'Small Android',
    platform: 'android',
    body: 'phone',
    camera: 'hole',
    cornerRadius: 32,
    portrait: { width: 360, height: 780, safeArea: { top: 36, bottom: 24 } },
    landscapeSafeArea: { top: 24, bottom: 24, sides: 36 },
  },
  {
    name: 'iPad',
    platform: 'ios',
    body: 'phone',
    camera: 'none',
    cornerRadius: 18,
    portrait: { width: 820, height: 1180, safeArea: { top: 24, bottom: 20 } },
    landscapeSafeArea: { top: 24, bottom: 20 },
  },
];

export function screenOf({ portrait, landscapeSafeArea }: DeviceModel, isLandscape: boolean): Screen {
  return isLandscape ? { width: portrait.height, height: portrait.width, safeArea: landscapeSafeArea } : portrait;
}
