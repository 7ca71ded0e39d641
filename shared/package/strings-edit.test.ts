import { expect, test } from 'vitest';
import { applyChanges } from '../document/text-change';
import { pseudoTranslate } from './pseudo-locale';
import { parseStrings } from './strings';
import { removeString, setString } from './strings-edit';

const TABLE = '/* Note */\r\n"a" = "A"; // Kept\r\n  b = B;\r\n"c";';

test.each([
  ['a', TABLE.replace('"A"', '"x"')],
  ['b', TABLE.replace('= B', '= "x"')],
  ['c', TABLE.replace('"c";', '"c" = "x";')],
  ['d', `${TABLE}\r\n"d" = "x";\r\n`],
])('setting %s changes nothing else', (key, after) =>
  expect(applyChanges(TABLE, setString(TABLE, key, 'x'))).toBe(after),
);

test('any text survives being written', () => {
  const text = 'say "hi"\\\n😀';
  expect(parseStrings(applyChanges('', setString('', 'a', text))).entries.get('a')).toBe(text);
});

test('removing an entry removes its line, unless a comment is on it', () => {
  expect(applyChanges(TABLE, removeString(TABLE, 'b'))).toBe(TABLE.replace('  b = B;\r\n', ''));
  expect(applyChanges(TABLE, removeString(TABLE, 'a'))).toBe(TABLE.replace('"a" = "A";', ''));
});

test('the pseudo-locale lengthens and accents, but leaves placeholders working', () => {
  expect(pseudoTranslate('Add %i to %2$@')).toBe('[Ådd %i tö %2$@ ~~~ ~~~]');
});
