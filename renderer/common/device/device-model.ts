import type { DeviceInfo } from '#shared/protocol/sharing';

/** Safari reports no model, but each screen size belongs to only a few. Keyed by width, height and scale. */
const IPHONES = new Map([
  ['375 667 2', 'iPhone SE or 8'],
  ['375 812 3', 'iPhone mini, X or 11 Pro'],
  ['414 896 2', 'iPhone 11 or XR'],
  ['390 844 3', 'iPhone 12–14 or 16e'],
  ['428 926 3', 'iPhone 12–13 Pro Max or 14 Plus'],
  ['393 852 3', 'iPhone 14 Pro, 15 or 16'],
  ['430 932 3', 'iPhone 14–15 Pro Max or 15–16 Plus'],
  ['402 874 3', 'iPhone 16 Pro or 17'],
  ['440 956 3', 'iPhone 16–17 Pro Max'],
]);

interface DeviceHints {
  readonly userAgent: string;
  readonly maxTouchPoints: number;
  readonly screen: { readonly width: number; readonly height: number; readonly scale: number };
}

/** A short name, and the most exact model that the browser reveals. */
export function identifyDevice({ userAgent, maxTouchPoints, screen }: DeviceHints): { name: string; model: string } {
  // An iPad reports a Mac's user agent.
  if (/iPad/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1))
    return { name: 'iPad', model: 'iPad' };
  if (/iPhone/.test(userAgent)) {
    const sides = [screen.width, screen.height].sort((first, second) => first - second);
    return { name: 'iPhone', model: IPHONES.get([...sides, screen.scale].join(' ')) ?? 'iPhone' };
  }
  if (/Android/.test(userAgent)) {
    // Chrome gives every phone the model “K”.
    const model = /Android[^;)]*; ([^;)]{2,40}?)(?: Build[^)]*)?[;)]/.exec(userAgent)?.[1];
    return model && model !== 'Mobile' ? { name: model, model } : { name: 'Android', model: 'Android' };
  }
  const browser = ['Firefox', 'Edg', 'Chrome', 'Safari'].find((name) => userAgent.includes(`${name}/`));
  return { name: 'Browser', model: browser?.replace('Edg', 'Edge') ?? 'Browser' };
}

export function getDeviceInfo(): DeviceInfo & { name: string } {
  const { userAgent, maxTouchPoints, language } = navigator;
  const size = { width: screen.width, height: screen.height, scale: Math.round(devicePixelRatio * 100) / 100 };
  return { ...identifyDevice({ userAgent, maxTouchPoints, screen: size }), screen: size, locale: language };
}
