const WINDOW_MS = 1000;
const MAX_MESSAGES = 2000;
const MAX_CHARACTERS = 32 * 1024 * 1024;

/** Gives a test for each message of one sender, which fails once it has sent too much within a second. */
export function rateLimit(now: () => number = () => performance.now()): (text: string) => boolean {
  let window = { start: now(), messages: 0, characters: 0 };
  return (text) => {
    if (now() - window.start >= WINDOW_MS) window = { start: now(), messages: 0, characters: 0 };
    window.messages += 1;
    window.characters += text.length;
    return window.messages <= MAX_MESSAGES && window.characters <= MAX_CHARACTERS;
  };
}
