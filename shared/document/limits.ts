/** Far above any real screen, and low enough that nothing derived from a file runs out of stack or memory. */
export const MAX_DEPTH = 512;
export const MAX_VALUES = 2_000_000;
export const MAX_TEXT_BYTES = 32 * 1024 * 1024;
