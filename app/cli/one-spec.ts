import { joinLocation } from '../host/storage/spec-location';
import type { StoredProject } from '../host/storage/stored-project';
import { CommandFailure, EXIT } from './exit';

/** A command that writes one spec must not guess which of a script's was meant. */
export function assertOneSpec(location: string, { choices }: StoredProject): void {
  if (!choices) return;
  const lines = choices.map((selector) => `  ${joinLocation(location, selector)}`);
  throw new CommandFailure(
    [`${location} holds ${choices.length} specs. Choose one:`, ...lines].join('\n'),
    EXIT.wrongUsage,
  );
}
