import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolve } from './evaluate';
import { toJson, valueOfJson } from './json';
import { DEFAULT_ENVIRONMENT } from './scope';
import { formOfString } from './value-form';

const STATE = valueOfJson(`{
  "name": "Ada", "count": 3, "ratio": 1.0, "big": 9007199254740993, "first-name": "Al", "code": "1 + 2",
  "loop": "cast(\${loop}, 'expr')", "user": { "tags": ["a", "b"], "__proto__": 7 },
  "tasks": [
    { "title": "Sow", "done": true, "hours": 2 },
    { "title": "Weed", "done": false, "hours": 0.5 },
    { "title": "Water", "done": false, "hours": 1 }
  ]
}`);

function run(source, locale = 'en-US') {
  const now = () => new Date('2026-02-26T15:45:00Z');
  const value = resolve(source, {
    environment: { ...DEFAULT_ENVIRONMENT, locale, now, random: () => 0.999 },
    state: (key) => STATE.get(key) ?? null,
    context: valueOfJson('{ "item": { "id": 4 }, "index": 1 }'),
    translate: (key) => ({ greeting: 'Hi %@, %d new', swapped: '%2$@ %1$.1f%%' })[key],
  });
  return toJson(value).replaceAll('\u202f', ' ');
}

/** Each line is an expression, an arrow, and the JSON that it gives. */
function examples(table) {
  const rows = table.trim().split('\n');
  test.each(rows.map((row) => row.trim().replaceAll('§', '$').split(' → ')))('%s → %s', (expression, json) => {
    expect(run(`{{ ${expression} }}`)).toBe(json);
  });
}

describe('forms of a string', () => {
  test.each([
    ['${count}', '3'],
    ['${ratio}', '1.0'],
    ['${big}', '9007199254740993'],
    ['@{item.id}', '4'],
    ['#{language}', '"en"'],
    ['Hi ${name}', '"Hi ${name}"'],
    ['${name} ${name}', '"${name} ${name}"'],
    ['{{ 1 }} and {{ 2 }}', '"{{ 1 }} and {{ 2 }}"'],
    ['{{ 1 +', '"{{ 1 +"'],
    ['{{ @${user}.tags }}', '"{{ @${user}.tags }}"'],
    ["{{{'a':{'b':'}}'}}}}", '{"a":{"b":"}}"}}'],
  ])('%s gives %s', (source, json) => expect(run(source)).toBe(json));

  test.each([
    ['{{ 1 + }}', 'Expected a value, but the expression ends here.', 7],
    ['{{ (1 + 2)) }}', 'Expected an operator or the end of the expression, but found “)”.', 10],
    ["{{ 'open }}", 'This text has no closing quote.', 3],
    ['{{ {a: 1} }}', 'Expected a key in quotes, but found “a”.', 4],
    ['${@{a}}', 'Expected a key, but found “@{”.', 2],
  ])('%s is broken', (source, message, start) =>
    expect(formOfString(source).problem).toMatchObject({ message, start }),
  );

  test.each(['('.repeat(50_000), '1+'.repeat(50_000), '!'.repeat(50_000)])('endless nesting %# is refused', (body) => {
    expect(formOfString(`{{ ${body}1 }}`).problem.message).toContain('nested too deeply');
  });

  test('no run of tokens throws', () => {
    const tokens =
      "1 2.5 'a' null ${tasks} ${name} #{now} ( ) [ ] , + - * / % ^ ~ ? : |> .a cast( format( range( sort(";
    const property = fc.property(fc.array(fc.constantFrom(...tokens.split(' ')), { maxLength: 8 }), (parts) => {
      expect(() => JSON.parse(run(`{{ ${parts.join(' ')} }}`))).not.toThrow();
    });
    fc.assert(property, { seed: 4, numRuns: 20_000 });
  });
});

describe('paths', () =>
  examples(`
    §{user.tags[-1]} → "b"
    §{user['tags'][§{count} - 3]} → "a"
    §{user.tags[9]} → null
    §{name.missing.deeper} → null
    §{first-name} → "Al"
    §{user.__proto__} → 7
    §{user.constructor} → null
    §{tasks[@{index}].title} → "Weed"
    §{tasks[done == false][hours >= 1][0].title} → "Water"
    count(§{tasks[title ~ 'W' && !done]}) → 2
    count(§{tasks[done]}) → 1
    §{tasks[done ~ true]} → []
    §{tasks}[done == true] → null
    (§{user} + {'n': [5]}).n[0] → 5
  `));

describe('operators', () =>
  examples(`
    1 + 2 * 3 - 4 → 3
    1 + 2.0 → 3.0
    4 / 2 → 2.0
    1 / 0 → null
    -7 % 3 → -1
    7.5 % 2 → 1.5
    1 % 0 → null
    2 ^ 3 ^ 2 → 512.0
    -2 ^ 2 → 4.0
    §{big} + 1 → 9007199254740994
    '3' + 2 → "32"
    3 + 'px' → "3px"
    "v:" + true + 2.0 → "v:true2.0"
    'it\\'s' → "it's"
    'a' + null → null
    null + 5 → null
    nil - 5 → -5
    [1] + [2] + 3 → [1,2,3]
    0 + [1] → [0,1]
    {'a': 1, 'b': 1} + {'b': 2} → {"a":1,"b":2}
    'a-b-c' - '-' → "abc"
    [1, 2, 1, 3] - 1 → [2,3]
    [1, 2, 3] - [3, 1] → [2]
    {'a': 1, 'b': 2} - 'a' → {"b":2}
    3 * 'ab' → "ababab"
    'a' * 2000000000 → null
    'a,b' / ',' → ["a","b"]
    'a👩‍🌾' / '' → ["a","👩‍🌾"]
    1 == 1.0 → true
    '3' == 3 → false
    null == nil → true
    [1, {'a': 2}] != [1.0, {'a': 2}] → false
    'a' < 'b' && 2 >= 1.5 → true
    'a' < 1 → false
    'hello' ~ 'ell' → true
    §{user} ~ 'tags' → true
    5 ~ 5 → null
    '' || 'other' → "other"
    'first' || 'other' → "first"
    ![] → true
    0 ?? 1 → 0
    §{missing} ?? 1 + 1 → 2
    §{count} > 5 ? 'many' : §{count} > 1 ? 'some' : 'one' → "some"
    true ? ' a ' : 'b' |> trim() |> replace('a', 'c') |> upper() → "C"
    #{tomorrow} - #{today} → 86400.0
    #{now} - 60 < #{now} → true
  `));

describe('functions', () =>
  examples(`
    switch(1, 'truthy', §{count} == 3, 'three', 'other') → "three"
    switch(false, 1, 2) → 2
    switch(true, 1) → null
    upper('word', 1) + lower('WORD', -2) → "WordWOrd"
    replace(['a', 'b', 'a'], 'a', 'c') → ["c","b","c"]
    replace('a.a', 'a', '§&') → "§&.§&"
    prefix('🇺🇦abc', 2) + suffix('abc', 9) + suffix('abc', 0) → "🇺🇦aabc"
    suffix([1, 2, 3], 2) → [2,3]
    [count('é👩‍🌾'), length(§{user}), count(null), count(5)] → [2,2,0,null]
    [empty(''), empty({}), empty(null), notEmpty([0])] → [true,true,true,true]
    [hasPrefix('abc', 'ab'), hasSuffix('abc', 'b'), contains([1], 1.0)] → [true,false,true]
    strtojson('{"a": [1, 1.0]}') → {"a":[1,1.0]}
    strtojson('{') → null
    localize('greeting', 'x', ['Ada', 2]) → "Hi Ada, 2 new"
    localize('swapped', 'x', [2, 'a']) → "a 2.0%"
    localize('absent', 'Fallback') → "Fallback"
    [cast('12', 'int'), cast(-2.9, 'int'), cast('x', 'int'), cast(#{now}, 'int')] → [12,-2,null,0]
    [cast('1.5', 'double'), cast(2, 'number'), cast('', 'float')] → [1.5,2.0,null]
    [cast('false', 'bool'), cast(2, 'boolean'), cast([1], 'str')] → [false,true,"[1]"]
    cast(#{now}, 'string') → "2/26/2026, 3:45 PM"
    cast('2026-02-26T15:45:00Z', 'date') == #{now} → true
    cast(§{code}, 'expression') → 3
    cast(§{loop}, 'expr') → null
    sort([2, 10, 1.5], 'desc') → [10,2,1.5]
    map(sort(§{tasks}, 'hours', 'desc'), @{item.title}) → ["Sow","Water","Weed"]
    [first([]), last([1, 2]), min([3, 1]), max(§{tasks}, 'hours').title] → [null,2,1,"Sow"]
    [sum([]), sum([1, 2]), sum(§{tasks}, 'hours')] → [0,3,3.5]
    map(range(2), map(range(1, 3), @{item} * 10 + @{index})) → [[10,21],[10,21]]
    [range(3, 1), range(2000000000), map(1, 1)] → [[],null,null]
    [setAt([1, 2], -1, 9), setAt([1], 1, 9), setAt('a', 0, 9)] → [[1,9],[1],"a"]
    [removeAt([1, 2], 0), insertAt([1], 1, 2), insertAt([1], -1, 0), insertAt([1], 2, 0)] → [[2],[1,2],[0,1],[1]]
    [slice([1, 2, 3], 1), slice([1, 2, 3], -9, -1), slice('a', 0)] → [[2,3],[1,2],"a"]
    [keys({'b': 1, 'a': 2}), values({'b': 1, 'a': 2}), keys(1)] → [["a","b"],[2,1],[]]
    removeKey({'a': 1}, 'a') → {}
    [pow(0, 0), sqrt(9), log(1000, 10), log(1)] → [1.0,3.0,3.0,0.0]
    [pow(-8, 0.5), sqrt(-1), log(0), log(2, 1), pow(10, 999), sqrt('4')] → [null,null,null,null,null,null]
    [random(), random(6, 1)] → [0.999,6]
    Upper('a') → null
  `));

describe('formats', () =>
  examples(`
    format(1234.5, {'number': 'number'}) → "1,234.5"
    format(1234.9, {'number': 'integer'}) → "1,235"
    format(0.23, {'number': 'percent'}) → "23%"
    format(14.99, {'number': 'currency'}) → "§14.99"
    format(1234567, {'number': 'scientific'}) → "1.235E6"
    format(42, {'number': 'spellout'}) → "forty-two"
    format(23, {'number': 'ordinal'}) → "23rd"
    format(1500000, {'number': 'number.compact'}) → "1.5M"
    format(2.5, {'number': {'maximumFractionDigits': 0}}) → "2"
    format(2500.5, {'number': {'style': 'integer', 'roundingMode': 'halfUp', 'usesGroupingSeparator': false}}) → "2501"
    format(1, {'number': {'minimumFractionDigits': 2, 'signDisplay': 'always'}}) → "+1.00"
    format(1, {'number': {'style': 'currency', 'currencyCode': 'E'}}) → "1"
    format(3723, {'duration': 'positional'}) → "01:02:03"
    format(303, {'duration': {'style': 'positional', 'allowedUnits': 'ms', 'zeroPad': false}}) → "5:3"
    format(3723, {'duration': 'abbreviated'}) → "1h 2m"
    format(3723, {'duration': 'short'}) → "1 hr, 2 min"
    format(3723, {'duration': 'full'}) → "1 hour, 2 minutes"
    format(#{now}, {'date': 'date'}) → "Feb 26, 2026"
    format(#{now}, {'date': 'time'}) → "3:45 PM"
    format(#{now}, {'date': 'dateTime'}) → "Feb 26, 2026 at 3:45 PM"
    format(#{now} - 180, {'date': 'relative'}) → "3 minutes ago"
    format(#{yesterday}, {'date': 'friendly'}) → "Yesterday"
    format(0, {'date': 'friendly'}) → "Jan 1, 1970"
    format(#{endofmonth}, {'date': 'iso8601'}) → "2026-02-28T23:59:59.000Z"
    format(#{endofweek}, {'date': 'EEE d MMM Z'}) → "Sat 28 Feb +0000"
    format(#{startofmonth}, {'date': {'pattern': 'EEEE, d MMMM', 'locale': 'de_DE'}}) → "Sonntag, 1 Februar"
    format(5, 'date') → "5"
  `));

test('system values follow the locale', () => {
  expect(run('{{ [#{locale}, #{language}, #{currency}, #{orientation}, #{device_type}] }}', 'uk')).toBe(
    '["uk_UA","uk","UAH","portrait","phone"]',
  );
});
