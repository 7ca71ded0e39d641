import { shellQuote } from './shell-quote';

const PROFILE_FILE = '/etc/apparmor.d/tendril-electron';

/** The commands that let one executable create user namespaces, which Chromium's sandbox is built from. */
export function appArmorCommands(executable: string): string[] {
  const pattern = executable.replace(/["\\*?[\]{}^]/g, '\\$&');
  const profile = `abi <abi/4.0>, profile tendril-electron "${pattern}" flags=(unconfined) { userns, }`;
  return [
    `printf '%s\\n' ${shellQuote(profile)} | sudo tee ${PROFILE_FILE}`,
    `sudo apparmor_parser --replace ${PROFILE_FILE}`,
  ];
}
