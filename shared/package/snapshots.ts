import { z } from 'zod';
import type { JsonEdit } from '../document/json-edit';
import { entriesOf, nodeAt } from '../document/json-tree';
import { printMembers, prettyPrint, sourceAt, DEFAULT_STYLE } from '../document/text-style';
import type { StateSnapshot } from '../protocol/inspection';
import { parseSideFile } from './side-files';

const scopes = z.record(z.string(), z.record(z.string(), z.unknown()));
const snapshotsFile = z.object({ version: z.literal(1), snapshots: z.record(z.string(), scopes) });

export const NO_SNAPSHOTS = '{\n  "version": 1,\n  "snapshots": {}\n}\n';

export function parseSnapshots(text = NO_SNAPSHOTS): {
  snapshots: ReadonlyMap<string, StateSnapshot>;
  problem?: string;
} {
  const file = parseSideFile(text, snapshotsFile);
  if (file.problem !== undefined) return { snapshots: new Map(), problem: file.problem };
  const keysAt = (...path: string[]): string[] =>
    entriesOf(nodeAt(file.document.root, ['snapshots', ...path]), 'object').map(({ key }) => String(key));
  const stateSnapshotOf = (name: string): StateSnapshot =>
    keysAt(name).flatMap((scope) =>
      keysAt(name, scope).map((key) => ({
        scope,
        key,
        json: sourceAt(file.document, ['snapshots', name, scope, key]),
      })),
    );
  return { snapshots: new Map(keysAt().map((name) => [name, stateSnapshotOf(name)])) };
}

/** Adds the snapshot, or replaces the one of that name. */
export function snapshotEdit(name: string, stateSnapshot: StateSnapshot): JsonEdit {
  const printScope = (scope: string): string => {
    const values = stateSnapshot.filter((value) => value.scope === scope);
    return printMembers(Object.fromEntries(values.map(({ key, json }) => [key, prettyPrint(json)])), DEFAULT_STYLE);
  };
  const names = [...new Set(stateSnapshot.map(({ scope }) => scope))];
  const source = printMembers(Object.fromEntries(names.map((scope) => [scope, printScope(scope)])), DEFAULT_STYLE);
  return { op: 'set', path: ['snapshots', name], source };
}
