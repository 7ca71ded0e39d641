import { renderUnicodeCompact } from 'uqr';
import { type Sharing, spacedCode } from '#shared/protocol/sharing';
import { CODE_MINUTES } from '../host/devices/short-code';

/** Forces white on black, because a camera cannot scan the QR code in some terminal themes. */
const withFixedColors = (line: string): string => `\u001b[97;40m${line}\u001b[0m`;

/** The QR code and the short code as terminal text, for a host with no window. */
export function pairingText({ url, code }: Sharing, isTerminal: boolean): string {
  const lines = renderUnicodeCompact(url, { border: 2 }).split('\n');
  const renewal = isTerminal ? '; Enter makes a new one' : '';
  return [
    '',
    ...(isTerminal ? lines.map(withFixedColors) : lines),
    '',
    `Scan this with a phone, or open ${new URL(url).host} on it and type ${spacedCode(code.digits)}.`,
    `The typed code lasts ${CODE_MINUTES} minutes${renewal}.`,
  ].join('\n');
}
