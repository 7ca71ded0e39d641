/** Cancels a scheduled task. */
export type Cancel = () => void;
