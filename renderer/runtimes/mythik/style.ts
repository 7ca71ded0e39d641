import type { CSSProperties } from 'react';
import { type Json, membersOf } from '#shared/document/plain-json';

/** Later styles win. `x`, `y` and `rotate` are Framer Motion's, and `vh` and `vw` refer to the simulated screen. */
export function cssOf(...styles: readonly (Json | undefined)[]): CSSProperties {
  const plain = styles.flatMap(membersOf).flatMap(([key, value]): [string, string | number][] => {
    if (typeof value === 'string') return [[key, value.replace(/(?<=\d)[dsl]?v([hw])\b/g, 'cq$1')]];
    return typeof value === 'number' ? [[key, value]] : [];
  });
  const { x, y, rotate, ...rest } = Object.fromEntries<string | number>(plain);
  const withUnit = (value: string | number | undefined, unit: string): string =>
    typeof value === 'string' ? value : `${value ?? 0}${unit}`;
  return {
    ...rest,
    ...((x ?? y) !== undefined && { translate: `${withUnit(x, 'px')} ${withUnit(y, 'px')}` }),
    ...(rotate !== undefined && { rotate: withUnit(rotate, 'deg') }),
  };
}

/** Adds a primitive's default styles, which the spec's styles override. */
export function withDefaultStyle<Box extends { style: CSSProperties }>(
  box: Box,
  defaults: Readonly<Record<string, Json | undefined>>,
): Box {
  return { ...box, style: { ...cssOf(defaults as Json), ...box.style } };
}
