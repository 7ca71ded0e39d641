import { randomInt } from 'node:crypto';
import type { ShortCodeState } from '#shared/protocol/sharing';
import { isSameSecret } from '../servers/guarded-server';

export const CODE_MINUTES = 5;
const MAX_WRONG_TRIES = 5;

export type CodeCheckResult = 'right' | 'wrong' | 'expired' | 'locked';

/** Six digits to type on a device that has no camera. Any number of devices can use them until they expire. */
export class ShortCode {
  readonly #digits = String(randomInt(1_000_000)).padStart(6, '0');
  readonly #expiresAt = Date.now() + CODE_MINUTES * 60_000;
  #wrongTries = 0;

  get state(): ShortCodeState {
    return { status: this.#status, digits: this.#digits, expiresAt: this.#expiresAt };
  }

  get #status(): ShortCodeState['status'] {
    if (this.#wrongTries >= MAX_WRONG_TRIES) return 'locked';
    return Date.now() < this.#expiresAt ? 'open' : 'expired';
  }

  try(typed: string): CodeCheckResult {
    const status = this.#status;
    if (status !== 'open') return status;
    if (isSameSecret(typed.replace(/[\s-]/g, ''), this.#digits)) return 'right';
    this.#wrongTries += 1;
    return this.#wrongTries < MAX_WRONG_TRIES ? 'wrong' : 'locked';
  }
}
