/** Windows reserves these device names, in any letter case and with any extension. */
const DEVICE_NAME = /^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** Why Windows cannot store a relative path, as the end of a sentence. Undefined if it can. */
export function whyNotOnWindows(path: string): string | undefined {
  const names = path.split(/[/\\]/);
  const reserved = names.find((name) => DEVICE_NAME.test(name));
  if (reserved !== undefined) return `Windows reserves the name “${reserved}” for a device`;
  const character = /[<>:"|?*]/.exec(path)?.[0];
  if (character !== undefined) return `Windows allows no ${character} in a name`;
  return names.some((name) => /[. ]$/.test(name)) ? 'Windows allows no name that ends in a dot or a space' : undefined;
}
