import { createWriteStream } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { downloadArtifact } from '@electron/get';
import { openPromise } from 'yauzl';
import { removeFolder, retryWhileLocked } from '../host/file-system';
import { downloadFile, type DownloadOptions } from './download-file';

export interface ElectronRelease {
  readonly version: string;
  /** The SHA-256 of each zip, by its name. */
  readonly checksums: Record<string, string>;
}

/** Windows cannot rename a folder while a virus scanner reads it, and scanning a new program takes seconds. */
const RENAME_DELAYS_MS = [100, 500, 1000, 2000, 4000, 8000, 16_000];
const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/**
 * Downloads, checks and unpacks Electron. `folder` exists only once it is complete. Mirrors, the cache of zips and
 * checksums follow the same variables as Electron's own installer.
 */
export async function downloadElectron(
  { version, checksums }: ElectronRelease,
  folder: string,
  options: DownloadOptions,
): Promise<void> {
  const { env } = options;
  const useMirrorChecksums = env.electron_use_remote_checksums || env.npm_config_electron_use_remote_checksums;
  const zip = await downloadArtifact({
    version,
    artifactName: 'electron',
    platform: process.platform,
    arch: process.arch,
    cacheRoot: env.electron_config_cache,
    checksums: useMirrorChecksums ? undefined : checksums,
    downloader: {
      download: (url, file) => downloadFile(url, file, url.endsWith('.txt') ? { ...options, output: null } : options),
    },
  });

  await fs.mkdir(path.dirname(folder), { recursive: true });
  const unpacked = await fs.mkdtemp(`${folder}-partial-`);
  try {
    await unzip(zip, unpacked);
    await removeFolder(folder);
    await retryWhileLocked(() => fs.rename(unpacked, folder), RENAME_DELAYS_MS);
  } finally {
    await removeFolder(unpacked);
  }
}

/** Keeps permissions and links, which macOS's frameworks need. yauzl refuses names that lead out of the folder. */
async function unzip(file: string, folder: string): Promise<void> {
  const zip = await openPromise(file);
  const links = new Map<string, string>();
  for await (const entry of zip.eachEntry()) {
    const target = path.join(folder, entry.fileName);
    const mode = entry.externalFileAttributes >>> 16;
    const isFolder = entry.fileName.endsWith('/');
    await fs.mkdir(isFolder ? target : path.dirname(target), { recursive: true });
    if (isFolder) continue;

    const content = await zip.openReadStreamPromise(entry);
    if ((mode & FILE_TYPE) === SYMBOLIC_LINK) links.set(target, await text(content));
    else await pipeline(content, createWriteStream(target, { mode: mode & 0o111 ? 0o755 : 0o644 }));
  }
  // Links are created last, so that no file is written through one.
  for (const [link, destination] of links) await fs.symlink(destination, link);
}
