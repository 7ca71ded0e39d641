const WINDOW_MS = 1000;
const MAX_MESSAGES = 2000;
const MAX_CHARACTERS = 32 * 1024 * 1024;

/**
 * Returns a check to call on each message from one sender. It returns false once the sender exceeds a per-second limit.
 */
export function rateLimit(now: () => number = () => performance.now()): (text: string) => boolean {
  let window = { start: now(), messages: 0, characters: 0 };
  return (text) => {
    if (now() - window.start >= WINDOW_MS) window = { start: now(), messages: 0, characters: 0 };
    window.messages += 1;
    window.characters += text.length;
    return window.messages <= MAX_MESSAGES && window.characters <= MAX_CHARACTERS;
  };
}
