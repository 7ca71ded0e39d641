import { constants } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { readDataFile } from '../data-file';
import { ensureFolder, refuseUnusableName, removeFile, removeFolder, rename } from '../file-system';
import { isStillRunning } from '../processes';
import { errorCode, OperationError } from '../system-error';
import { findSymlinkInPath } from './symlinks';
import { isHalfWritten, overwriteFile } from './overwrite-file';
import { hashOf } from './stored-project';

/** Maps each relative path to its new bytes, or to undefined to remove the file. */
export type Replacements = ReadonlyMap<string, Uint8Array | undefined>;

/** The name starts with a dot, so a staging folder left by a crash is never read as part of the module. */
const STAGING_FOLDER = /^\.tendril-save-(\d+)-/;
const PLAN = 'plan.json';

/**
 * A step's new content is the staged file named by the step's index. `before` is the hash of the file that it replaces.
 */
const savePlan = z.object({
  version: z.literal(1),
  steps: z.array(
    z.object({
      file: z.string(),
      before: z.string().nullable(),
      isRemoval: z.boolean(),
      /** The file has other hard links, which a rename would break, so it is overwritten in place. */
      isInPlace: z.boolean().optional(),
    }),
  ),
});
type SaveStep = z.infer<typeof savePlan>['steps'][number];

/**
 * Replaces all of the files or none. The files are first written to a staging folder, where a full disk does no harm.
 * Once the plan is written too, only renames and overwrites remain, and `finishSaves` completes them after a crash.
 */
export async function replaceFiles(root: string, replacements: Replacements): Promise<void> {
  // Removals come first, because on a case-insensitive disk, names that differ by case are the same file.
  const ordered = [...replacements].sort(([, first], [, second]) => Number(!!first) - Number(!!second));
  let currentFile = path.join(root, ordered[0]?.[0] ?? '');
  let stagingFolder: string | undefined;
  const started: SaveStep[] = [];
  try {
    for (const [file, bytes] of ordered) if (bytes) refuseUnusableName((currentFile = path.join(root, file)));
    await ensureFolder(root);
    stagingFolder = await fs.mkdtemp(path.join(root, `.tendril-save-${process.pid}-`));
    const steps: SaveStep[] = [];
    const linked = await hardLinkedAmong(root, replacements);
    for (const [index, [file, bytes]] of ordered.entries()) {
      currentFile = path.join(root, file);
      await assertReplaceable(root, currentFile);
      if (bytes) await writeDurably(stagedAt(stagingFolder, index), bytes, currentFile);
      const isInPlace = linked.has(file);
      const needsOld = ordered.length > 1 || isInPlace;
      const before = needsOld ? await backUp(currentFile, stagedAt(stagingFolder, index, '.old'), isInPlace) : null;
      steps.push({ file, before, isRemoval: !bytes, ...(isInPlace && { isInPlace }) });
    }

    if (steps.length > 1 || linked.size > 0) await writePlan(stagingFolder, steps);
    for (const [index, step] of steps.entries()) {
      currentFile = path.join(root, step.file);
      // An overwrite that fails may have changed the file, and a rename that fails has not.
      if (step.isInPlace) started.push(step);
      await applyStep(step, currentFile, stagedAt(stagingFolder, index));
      if (!step.isInPlace) started.push(step);
    }
  } catch (error) {
    const isRestored = stagingFolder === undefined || (await rollBack(root, stagingFolder, started));
    if (stagingFolder !== undefined && isRestored) await removeStagingFolder(stagingFolder);
    const outcome = isRestored
      ? 'Nothing on disk has changed.'
      : 'Some files could not be put back as they were, so save again.';
    throw new OperationError(`write ${currentFile}`, error, outcome);
  }
  await removeStagingFolder(stagingFolder);
}

/** Never throws, because the project's files are already correct. The next `finishSaves` removes any leftovers. */
async function removeStagingFolder(stagingFolder: string): Promise<void> {
  try {
    await removeFolder(stagingFolder);
  } catch {
    // Empty the plan, or it would be applied again.
    await fs.truncate(path.join(stagingFolder, PLAN)).catch(() => undefined);
  }
}

/** Completes or cleans up the saves that a dead process left in a folder. Skips any file that has changed since. */
export async function finishSaves(root: string): Promise<void> {
  for (const entry of await fs.readdir(root, { withFileTypes: true })) {
    const [stagingFolder, pid] = [path.join(root, entry.name), STAGING_FOLDER.exec(entry.name)?.[1]];
    if (pid === undefined || !entry.isDirectory()) continue;
    if (isStillRunning(Number(pid), (await fs.stat(stagingFolder)).mtimeMs)) continue;

    for (const [index, step] of readDataFile(path.join(stagingFolder, PLAN), savePlan)?.steps.entries() ?? []) {
      const [target, staged] = [path.join(root, step.file), stagedAt(stagingFolder, index)];
      // The plan may come from a downloaded folder, so it may only touch files inside the project.
      const isInside =
        !/(^|[/\\])\.|:/.test(step.file.replace(/^\.tendril[/\\]/, '')) && !findSymlinkInPath(root, target);
      const isStaged = step.isRemoval || (await fs.lstat(staged).catch(() => undefined))?.isFile();
      if (isInside && isStaged && (await isUnfinished(step, target, staged))) await applyStep(step, target, staged);
    }
    await removeStagingFolder(stagingFolder);
  }
}

/** False for a file that something else has changed since. */
async function isUnfinished({ before, isInPlace }: SaveStep, target: string, staged: string): Promise<boolean> {
  if (!isInPlace) return [before, null].includes(await hashAt(target));
  const read = (file: string): Promise<Buffer | undefined> => fs.readFile(file).catch(() => undefined);
  const [found, old, bytes] = await Promise.all([target, `${staged}.old`, staged].map(read));
  return !!found && !!old && !!bytes && isHalfWritten(found, old, bytes);
}

/** The replaced files that have other hard links. Throws if two links to one file are given different bytes. */
async function hardLinkedAmong(root: string, replacements: Replacements): Promise<Set<string>> {
  const linked = new Set<string>();
  const byInode = new Map<string, { file: string; bytes: Uint8Array }>();
  for (const [file, bytes] of replacements) {
    const stats = await fs.lstat(path.join(root, file), { bigint: true }).catch(() => undefined);
    if (!bytes || !stats?.isFile() || stats.nlink < 2) continue;
    const inode = `${stats.dev} ${stats.ino}`;
    const otherLink = byInode.get(inode);
    if (otherLink && Buffer.compare(otherLink.bytes, bytes) !== 0)
      throw new Error(`${otherLink.file} and ${file} are hard links to one file, and were given different edits`);
    byInode.set(inode, { file, bytes });
    linked.add(file);
  }
  return linked;
}

function stagedAt(stagingFolder: string, index: number, suffix = ''): string {
  return path.join(stagingFolder, `${index}${suffix}`);
}

async function assertReplaceable(root: string, file: string): Promise<void> {
  const link = findSymlinkInPath(root, file);
  if (link !== undefined) throw new Error(`${link} is a link, which may lead outside the project`);
  // A rename would succeed on a file that was locked on purpose.
  await fs.access(file, constants.W_OK).catch((error: unknown) => {
    if (errorCode(error) === 'EACCES') throw new Error('it is read-only');
    if (errorCode(error) !== 'ENOENT') throw error;
  });
}

async function writeDurably(file: string, bytes: Uint8Array, like?: string): Promise<void> {
  const old = like === undefined ? undefined : await fs.stat(like).catch(() => undefined);
  await fs.writeFile(file, bytes, { flush: true });
  if (!old?.isFile()) return;
  // Only a privileged user can change a file's owner, and some disks have no permissions.
  await fs.chown(file, old.uid, old.gid).catch(() => undefined);
  await fs.chmod(file, old.mode).catch(() => undefined);
}

async function backUp(file: string, copy: string, isInPlace: boolean): Promise<string | null> {
  const hash = await hashAt(file);
  if (isInPlace) await writeDurably(copy, await fs.readFile(file));
  else if (hash !== null) await fs.link(file, copy).catch(() => fs.copyFile(file, copy));
  return hash;
}

function hashAt(file: string): Promise<string | null> {
  return fs.readFile(file).then(hashOf, () => null);
}

async function writePlan(stagingFolder: string, steps: SaveStep[]): Promise<void> {
  const plan: z.infer<typeof savePlan> = { version: 1, steps };
  await writeDurably(path.join(stagingFolder, PLAN), Buffer.from(JSON.stringify(plan)));
}

async function applyStep({ isRemoval, isInPlace }: SaveStep, target: string, staged: string): Promise<void> {
  if (isRemoval) return removeFile(target);
  if (isInPlace) return overwriteFile(target, await fs.readFile(staged));
  await ensureFolder(path.dirname(target));
  await rename(staged, target);
}

/**
 * Returns false if a file cannot be restored. If that file was overwritten in place, the plan is kept for
 * `finishSaves`.
 */
async function rollBack(root: string, stagingFolder: string, started: readonly SaveStep[]): Promise<boolean> {
  const steps = started.map((step, index) => ({
    ...step,
    target: path.join(root, step.file),
    old: stagedAt(stagingFolder, index, '.old'),
  }));
  try {
    for (const { target, old, before, isInPlace } of steps)
      if (isInPlace && (await hashAt(target)) !== before) await overwriteFile(target, await fs.readFile(old));

    if (steps.length > 0) await removeFile(path.join(stagingFolder, PLAN));
    for (const { target, old, before } of steps.filter(({ isInPlace }) => !isInPlace).reverse())
      await (before === null ? removeFile(target) : rename(old, target));
    return true;
  } catch {
    return false;
  }
}
