import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { asNumber, isEqual, isTruthy, type Value, valueAt } from '#shared/formats/stemjson/language/value';

const handled = new WeakSet<Animation>();

/**
 * Rendered inside an animated view's box. CSS starts a transition for every change in the box. This keeps those that
 * came with a change of the animation's `value`, repeats them if configured, and finishes the others at once.
 */
export function Animated({ view }: { view: View }): ReactNode {
  const marker = useRef<HTMLElement>(null);
  const lastValue = useRef<Value | undefined>(valueAt(view.style, 'animation', 'value'));

  useLayoutEffect(() => {
    const [value, repeater] = ['value', 'repeater'].map((key) => valueAt(view.style, 'animation', key));
    const isTriggered = value === undefined || !isEqual(value, lastValue.current);
    lastValue.current = value;

    for (const animation of marker.current?.parentElement?.getAnimations({ subtree: true }) ?? []) {
      if (!(animation instanceof CSSTransition) || handled.has(animation)) continue;
      handled.add(animation);
      if (!isTriggered) animation.finish();
      else if (repeater !== undefined) animation.effect?.updateTiming(timingOf(repeater));
    }
  }, [view]);

  return <i ref={marker} hidden />;
}

function timingOf(repeater: Value): OptionalEffectTiming {
  const count = Math.max(1, asNumber(valueAt(repeater, 'count')) ?? 1);
  return {
    iterations: isTruthy(valueAt(repeater, 'repeatForever')) ? Infinity : count,
    direction: valueAt(repeater, 'autoreverses') === false ? 'normal' : 'alternate',
  };
}
