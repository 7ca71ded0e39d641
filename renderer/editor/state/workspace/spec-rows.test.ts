import { expect, test } from 'vitest';
import { specRows } from './spec-rows';

const counts = { error: 1, warning: 0, note: 0 };
const SPECS = [
  { path: 'page.ts#page', kind: 'script' },
  { path: 'lib/all.ts#list.0.spec', kind: 'script', title: 'Sign in' },
  { path: 'lib/all.ts#other', kind: 'script' },
  { path: 'specs/a#1.json', kind: 'file', counts },
  { path: 'specs/b.json', kind: 'file', counts },
].map((spec) => ({ format: 'json-render', problems: [], ...spec }));

const labels = (query, ...folded) => specRows(SPECS, query, new Set(folded)).map((row) => row.name ?? `[${row.group}]`);

test('groups specs by folder, and by script where it has several', () => {
  expect(labels('')).toEqual(['page.ts', '[lib/all.ts]', 'Sign in', 'other', '[specs]', 'a#1.json', 'b.json']);
});

test('a folded group adds up its problems, and a search looks inside it', () => {
  expect(specRows(SPECS, '', new Set(['specs'])).at(-1)).toMatchObject({ group: 'specs', counts: { error: 2 } });
  expect(labels('sign', 'lib/all.ts')).toEqual(['[lib/all.ts]', 'Sign in']);
});
