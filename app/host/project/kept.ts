import path from 'node:path';
import { z } from 'zod';
import { readDataFile, writeDataFile } from '../data-file';
import { hashOf } from './stored-project';

const kept = z.looseObject({
  version: z.int().catch(1),
  allowedHosts: z.array(z.string()).catch([]),
  storage: z.array(z.tuple([z.string(), z.string()])).catch([]),
  isTrusted: z.boolean().catch(false),
});

/**
 * What is kept of a project in Tendril's own folder. A downloaded project must not be able to allow itself a host or
 * trust its own code, and stored secrets must not end up in git.
 */
export type Kept = z.infer<typeof kept>;

function fileFor(home: string, location: string): string {
  return path.join(home, 'projects', `${hashOf(Buffer.from(location))}.json`);
}

export function keptFor(home: string, location: string | undefined): Kept {
  return (location === undefined ? undefined : readDataFile(fileFor(home, location), kept)) ?? kept.parse({});
}

export function keep(home: string, location: string, data: Kept): void {
  writeDataFile(fileFor(home, location), { ...data, project: location });
}
