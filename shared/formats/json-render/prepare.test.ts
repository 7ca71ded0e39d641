import { expect, test } from 'vitest';
import { applyEdits } from '../../document/json-edit';
import { parseJson } from '../../document/parse-json';
import { prepare, updatePrepared } from './prepare';

const elements = {
  page: { type: 'Stack', children: ['a', 'b'] },
  a: { type: 'Text', props: {} },
  b: { type: 'Text' },
  loose: {},
};
const before = parseJson(JSON.stringify({ root: 'page', state: {}, elements }));
const plain = (spec) => JSON.parse(JSON.stringify(spec));

test.each([
  ['elements/a/props/text', '"New"', true],
  ['elements/page/visible', 'false', true],
  ['elements/page/children', '["b"]', false],
  ['elements/a', '5', false],
  ['elements/loose/type', '"Text"', false],
  ['state/count', '1', false],
  ['root', '"a"', false],
])('setting %s to %s updates incrementally only if the result is the same', (path, source, isIncremental) => {
  const { document } = applyEdits(before, [{ op: 'set', path: path.split('/'), source }]);
  const spec = updatePrepared(prepare(before.root), before.root, document.root);
  expect(spec && plain(spec)).toEqual(isIncremental ? plain(prepare(document.root)) : undefined);
});
