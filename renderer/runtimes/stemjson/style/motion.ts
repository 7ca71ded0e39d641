import { asNumber, asString, type Value, valueAt } from '#shared/formats/stemjson/language/value';

const CURVES = new Map([
  ['linear', 'linear'],
  ['easeIn', 'ease-in'],
  ['easeOut', 'ease-out'],
  ['easeInOut', 'ease-in-out'],
]);

const SPRING_SAMPLES = 32;
/** A spring is still settling after its nominal duration. */
const SPRING_TAIL = 1.6;

/** An animation style as the duration and easing of a CSS transition. */
export function cssMotion(animation: Value | undefined): string | undefined {
  if (animation === undefined) return undefined;
  const kind = asString(valueAt(animation, 'kind')) ?? 'easeInOut';
  const duration = asNumber(valueAt(animation, 'duration'));
  if (kind === 'spring')
    return `${(duration ?? 0.5) * SPRING_TAIL}s ${spring(asNumber(valueAt(animation, 'bounce')) ?? 0)}`;
  return kind === 'none' ? '0s' : `${duration ?? 0.35}s ${CURVES.get(kind) ?? 'ease'}`;
}

/** A damped oscillator whose period is the duration, with a damping ratio of `1 - bounce`. */
function spring(bounce: number): string {
  const damping = Math.min(0.999, Math.max(0.1, 1 - bounce));
  const frequency = Math.sqrt(1 - damping ** 2);
  const points = Array.from({ length: SPRING_SAMPLES }, (_, index) => {
    const angle = (2 * Math.PI * SPRING_TAIL * index) / SPRING_SAMPLES;
    const swing = Math.cos(frequency * angle) + (damping / frequency) * Math.sin(frequency * angle);
    return (1 - Math.exp(-damping * angle) * swing).toFixed(3);
  });
  return `linear(${points.join()},1)`;
}
