import { z } from 'zod';
import { nodeAt } from '../document/json-tree';
import { LineIndex } from '../document/line-index';
import { parseJson } from '../document/parse-json';
import { plainValue } from '../document/plain-json';
import { attempt, SyntaxProblem } from '../document/syntax-problem';
import { sourceAt } from '../document/text-style';
import { mock, type Resources } from '../protocol/resources';

const mocksFile = z.object({ version: z.literal(1), mocks: z.array(mock) });

/** A file that answers every call to these dependencies with an empty list. */
export function starterMocks(dependencies: readonly string[]): string {
  const mocks = dependencies.map((dependency) => ({ dependency, result: [] }));
  return `${JSON.stringify({ version: 1, mocks }, undefined, 2)}\n`;
}

/** A file with a mistake in it gives no mocks, and says what the mistake is. */
export function parseMocks(text: string): { mocks: Resources['mocks']; problem?: string } {
  const document = attempt(() => parseJson(text));
  if (document instanceof SyntaxProblem) {
    return { mocks: [], problem: `Line ${new LineIndex(text).positionAt(document.start).line}: ${document.message}` };
  }

  const { data, error } = mocksFile.safeParse(plainValue(document.root));
  if (!data) return { mocks: [], problem: error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`)[0] };
  return {
    mocks: data.mocks.map((entry, index) => {
      const path = ['mocks', index, 'result'];
      return { ...entry, json: nodeAt(document.root, path) ? sourceAt(document, path) : 'null' };
    }),
  };
}
