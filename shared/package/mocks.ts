import { z } from 'zod';
import { nodeAt } from '../document/json-tree';
import { sourceAt } from '../document/text-style';
import { mock, type Resources } from '../protocol/resources';
import { parseSideFile } from './side-files';

const mocksFile = z.object({ version: z.literal(1), mocks: z.array(mock) });

/** The text of a mocks.json that answers every call to these dependencies with an empty list. */
export function starterMocks(dependencies: readonly string[]): string {
  const mocks = dependencies.map((dependency) => ({ dependency, result: [] }));
  return `${JSON.stringify({ version: 1, mocks }, undefined, 2)}\n`;
}

/** An invalid file gives no mocks, and `problem` describes the error. */
export function parseMocks(text: string): { mocks: Resources['mocks']; problem?: string } {
  const file = parseSideFile(text, mocksFile);
  if (file.problem !== undefined) return { mocks: [], problem: file.problem };
  return {
    mocks: file.data.mocks.map((entry, index) => {
      const path = ['mocks', index, 'result'];
      return { ...entry, json: nodeAt(file.document.root, path) ? sourceAt(file.document, path) : 'null' };
    }),
  };
}
