import { z } from 'zod';

const specProblem = z.object({
  severity: z.enum(['error', 'warning', 'note']),
  message: z.string(),
  /** The path within the spec's module. */
  file: z.string(),
  line: z.int(),
  column: z.int(),
});
export type SpecProblem = z.infer<typeof specProblem>;

const problemCounts = z.object({ error: z.int(), warning: z.int(), note: z.int() });
export type ProblemCounts = z.infer<typeof problemCounts>;

const workspaceSpec = z.object({
  /** Relative to the workspace, with forward slashes. A spec in a script ends in `#` and its selector. */
  path: z.string(),
  format: z.string(),
  kind: z.enum(['file', 'script', 'zip', 'folder']),
  /** The name that a script gives the spec beside its literal. */
  title: z.string().optional(),
  /** Absent until the spec has been checked. */
  counts: problemCounts.optional(),
  /** The most serious ones. `counts` includes those left out. */
  problems: z.array(specProblem),
});
export type WorkspaceSpec = z.infer<typeof workspaceSpec>;

export const workspaceState = z.object({
  root: z.string(),
  name: z.string(),
  specs: z.array(workspaceSpec),
  /** The path of the open spec. */
  current: z.string().optional(),
  isSearching: z.boolean(),
  /** The folder is too large, and its deepest folders were not searched. */
  isTruncated: z.boolean(),
});
export type WorkspaceState = z.infer<typeof workspaceState>;

export const newSpec = z.object({
  /** Relative to the workspace. It is created if it does not exist. */
  folder: z.string(),
  /** Without a `.json`, `.yaml` or `.yml` extension, `.json` is added. */
  name: z.string(),
  format: z.string(),
});
export type NewSpec = z.infer<typeof newSpec>;
