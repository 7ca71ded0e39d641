import { createHash } from 'node:crypto';
import { zipSync } from 'fflate';

const UNIX = 3;

/** A zip entry with these Unix mode bits. */
export const entryWithMode = (content, mode) => [Buffer.from(content), { os: UNIX, attrs: mode << 16 }];

/** The files of an Electron release on a mirror. `answer` is a handler for `mockServer`. */
export function electronRelease(version, entries) {
  const zip = Buffer.from(zipSync(entries));
  const name = `electron-v${version}-${process.platform}-${process.arch}.zip`;
  const checksum = createHash('sha256').update(zip).digest('hex');
  const files = { [`/v${version}/${name}`]: zip, [`/v${version}/SHASUMS256.txt`]: `${checksum} *${name}\n` };
  const answer = ({ url }) =>
    files[url] ? { headers: { 'content-length': files[url].length }, body: files[url] } : { status: 404 };
  return { version, checksums: { [name]: checksum }, zip, answer };
}

/** Sends Electron's download to `url`, whatever mirror or proxy this computer is set to. */
export const mirrorVariables = (url) => ({
  npm_config_electron_mirror: `${url}/`,
  ELECTRON_MIRROR: `${url}/`,
  npm_config_noproxy: '127.0.0.1',
});
