import { constants } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { readDataFile } from '../data-file';
import { isStillRunning } from '../processes';
import { codeOf, Refusal } from '../system-error';
import { linkOnTheWay } from './inside';
import { hashOf } from './stored-project';

/** By path from one folder, each file's new bytes, or undefined for one that is to go. */
export type Replacements = ReadonlyMap<string, Uint8Array | undefined>;

/** It starts with a dot, so what a crash leaves of it is never taken for a part of the module. */
const STAGE = /^\.tendril-save-(\d+)-/;
const PLAN = 'plan.json';

/** A step's new content is the staged file that is named by its position. `before` is the hash of what it replaces. */
const savePlan = z.object({
  version: z.literal(1),
  steps: z.array(z.object({ file: z.string(), before: z.string().nullable(), isRemoval: z.boolean() })),
});
type Step = z.infer<typeof savePlan>['steps'][number];

/**
 * Replaces all of the files or none. Everything is first written aside, where a full disk harms nothing. Once the plan
 * is written too, only renames remain, and `finishSaves` does those if this process dies among them.
 */
export async function replaceFiles(root: string, replacements: Replacements): Promise<void> {
  // Removals come first, because to many disks, names that differ by case are one file.
  const ordered = [...replacements].sort(([, first], [, second]) => Number(!!first) - Number(!!second));
  let subject = path.join(root, ordered[0]?.[0] ?? '');
  let stage: string | undefined;
  const done: Step[] = [];
  try {
    await fs.mkdir(root, { recursive: true });
    stage = await fs.mkdtemp(path.join(root, `.tendril-save-${process.pid}-`));
    const steps: Step[] = [];
    for (const [index, [file, bytes]] of ordered.entries()) {
      subject = path.join(root, file);
      await refuseToReplace(root, subject);
      if (bytes) await writeDurably(stagedAt(stage, index), bytes, subject);
      const before = ordered.length > 1 ? await keepOld(subject, stagedAt(stage, index, '.old')) : null;
      steps.push({ file, before, isRemoval: !bytes });
    }

    if (steps.length > 1) await writePlan(stage, steps);
    for (const [index, step] of steps.entries()) {
      subject = path.join(root, step.file);
      await carryOut(step, subject, stagedAt(stage, index));
      done.push(step);
    }
  } catch (error) {
    if (stage !== undefined) await takeBack(root, stage, done);
    throw new Refusal(`write ${subject}`, error);
  } finally {
    if (stage !== undefined) await fs.rm(stage, { recursive: true, force: true });
  }
}

/** Completes or clears away the saves in a folder whose process has died. A file that has changed since is left alone. */
export async function finishSaves(root: string): Promise<void> {
  for (const entry of await fs.readdir(root, { withFileTypes: true })) {
    const [stage, pid] = [path.join(root, entry.name), STAGE.exec(entry.name)?.[1]];
    if (pid === undefined || !entry.isDirectory()) continue;
    if (isStillRunning(Number(pid), (await fs.stat(stage)).mtimeMs)) continue;

    for (const [index, step] of readDataFile(path.join(stage, PLAN), savePlan)?.steps.entries() ?? []) {
      const [target, staged] = [path.join(root, step.file), stagedAt(stage, index)];
      // The plan came with the folder, so it is trusted no further than the module's own files.
      const isInside = !/(^|[/\\])\.|:/.test(step.file) && !linkOnTheWay(root, target);
      const isStaged = step.isRemoval || (await fs.lstat(staged).catch(() => undefined))?.isFile();
      if (isInside && isStaged && [step.before, null].includes(await hashAt(target)))
        await carryOut(step, target, staged);
    }
    await fs.rm(stage, { recursive: true, force: true });
  }
}

function stagedAt(stage: string, index: number, suffix = ''): string {
  return path.join(stage, `${index}${suffix}`);
}

async function refuseToReplace(root: string, file: string): Promise<void> {
  const link = linkOnTheWay(root, file);
  if (link !== undefined) throw new Error(`${link} is a link, which may lead outside the project`);
  // A rename would succeed on a file that was locked on purpose.
  await fs.access(file, constants.W_OK).catch((error: unknown) => {
    if (codeOf(error) === 'EACCES') throw new Error('it is read-only');
    if (codeOf(error) !== 'ENOENT') throw error;
  });
}

async function writeDurably(file: string, bytes: Uint8Array, like?: string): Promise<void> {
  const old = like === undefined ? undefined : await fs.stat(like).catch(() => undefined);
  await fs.writeFile(file, bytes, { flush: true });
  if (!old?.isFile()) return;
  // Only a privileged user can give a file away, and some disks have no permissions.
  await fs.chown(file, old.uid, old.gid).catch(() => undefined);
  await fs.chmod(file, old.mode).catch(() => undefined);
}

async function keepOld(file: string, copy: string): Promise<string | null> {
  const hash = await hashAt(file);
  if (hash !== null) await fs.link(file, copy).catch(() => fs.copyFile(file, copy));
  return hash;
}

function hashAt(file: string): Promise<string | null> {
  return fs.readFile(file).then(hashOf, () => null);
}

async function writePlan(stage: string, steps: Step[]): Promise<void> {
  const plan: z.infer<typeof savePlan> = { version: 1, steps };
  await writeDurably(path.join(stage, PLAN), Buffer.from(JSON.stringify(plan)));
}

async function carryOut({ isRemoval }: Step, target: string, staged: string): Promise<void> {
  if (isRemoval) return fs.rm(target, { force: true });
  await fs.mkdir(path.dirname(target), { recursive: true });
  await fs.rename(staged, target);
}

async function takeBack(root: string, stage: string, done: readonly Step[]): Promise<void> {
  await fs.rm(path.join(stage, PLAN), { force: true });
  for (const [index, { file, before }] of [...done.entries()].reverse()) {
    const target = path.join(root, file);
    await (before === null ? fs.rm(target, { force: true }) : fs.rename(stagedAt(stage, index, '.old'), target));
  }
}
