import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';

const EDITOR = path.resolve(import.meta.dirname, '../../renderer/editor');

test('each class of the editor belongs to one style sheet, since they all apply at once', () => {
  const sheets = readdirSync(EDITOR, { recursive: true }).filter((file) => file.endsWith('.css'));
  const names = sheets.flatMap((file) => [
    ...new Set(readFileSync(path.join(EDITOR, file), 'utf8').match(/^\.[\w-]+(?=,$| \{$)/gm)),
  ]);

  expect(names.length).toBeGreaterThan(100);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
