import type { StepTarget } from './steps';

export function isSameTarget(first: StepTarget, second: StepTarget): boolean {
  return (['node', 'file', 'nth', 'control'] as const).every((key) => first[key] === second[key]);
}
