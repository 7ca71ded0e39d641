import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const LEGAL_FILE = /^(licen[cs]e|copying|notice|third.?party.?notices)/i;

/**
 * Writes the licence of every package that the parts of the build list, and removes their lists.
 * @param {string} root
 * @param {string[]} parts
 * @returns {void}
 */
export function writeNotices(root, parts) {
  const lists = parts.map((part) => path.join(root, 'dist', part, 'packages.json'));
  const folders = lists.flatMap((list) => /** @type {string[]} */ (JSON.parse(readFileSync(list, 'utf8'))));
  const notices = [...new Set(folders.map((folder) => noticeOf(path.join(root, folder))))].sort();
  const opening = `Tendril includes these ${notices.length} packages, each under its own licence.`;
  writeFileSync(
    path.join(root, 'dist', 'THIRD-PARTY-NOTICES.txt'),
    [opening, ...notices].join(`\n\n${'='.repeat(80)}\n`),
  );
  for (const list of lists) rmSync(list);
}

/**
 * @param {string} folder
 * @returns {string}
 */
function noticeOf(folder) {
  const { name, version, license, repository } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), 'utf8').trim());
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, and has no licence.`);
  const source = repository ? `\nSource: ${repository.url ?? repository}` : '';
  return [`${name} ${version}${license ? ` (${license})` : ''}${source}`, ...texts].join('\n\n');
}
