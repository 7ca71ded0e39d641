/** Incremented only for a change that an older peer could not ignore. New messages and fields need no new version. */
export const DEVICE_PROTOCOL = 1;
