import type { ConnectOptions } from './client.js';

/** Records and replays flows. Pass it to `connect` as `flows`. The bindings include it. */
export const flows: NonNullable<ConnectOptions['flows']>;
