import { beforeAll, describe, expect, test, vi } from 'vitest';
import { loadDialect } from '../../document/dialects';
import { plainValue } from '../../document/plain-json';
import { applyChanges } from '../../document/text-change';
import { formatOf } from '../../testing/formats';
import { LARGE_SPECS } from '../../testing/large-specs';
import { element, moduleOf, projectOf, specOf, text } from '../../testing/projects';
import { checkProject } from './check-project';
import { fixAndRedetect, fixProject } from './fix-project';

beforeAll(() => Promise.all(['a.yaml', 'a.jsonl'].map(loadDialect)));

/** Fixes one file, and counts the validations that it takes. */
async function fix(content, { file = 'main.json', catalog = undefined, ...options } = {}) {
  const project = projectOf({ [file]: content });
  const format = await formatOf(project, { catalog });
  const validate = vi.fn(format.validation.validate);
  const result = fixProject(project, { ...format, validation: { ...format.validation, validate } }, options);
  const source = result.project.sources.get(file);
  expect(applyChanges(project.sources.get(file).text, result.changes[0]?.changes ?? [])).toBe(source.text);
  return {
    ...result,
    before: checkProject(project, format).map(({ code }) => code),
    left: result.remaining.map(({ code }) => code),
    text: source.text,
    value: plainValue(source.good.json.root),
    validations: validate.mock.calls.length,
  };
}

describe('the cost of fixing', () => {
  test.each(LARGE_SPECS)('is two validations for $name', async ({ file, textOf }) => {
    const { before, diagnostics, left, validations } = await fix(textOf(2000), { file });
    expect(before.length).toBeGreaterThanOrEqual(500);
    expect([diagnostics.length, left, validations]).toEqual([before.length, [], 2]);
  });

  test('is the same for many mistakes in one layer, and in one text', async () => {
    const style = { layout: { paddin: 1, Width: 2 }, common: { foreground: 'systemBlue', opacityy: 1 } };
    const state = { a: '', b: '', c: '' };
    const { value, validations } = await fix(
      moduleOf([text('t', '{{ Upper(${A}) + ${B} + ${C} }}', { style })], { state }),
    );
    const right = { layout: { padding: 1, width: 2 }, common: { foreground: 'blue', opacity: 1 } };
    expect(value.children).toEqual([text('t', '{{ upper(${a}) + ${b} + ${c} }}', { style: right })]);
    expect(validations).toBe(2);
  });

  test('is the same for a mistake at every level of nesting', async () => {
    const nest = (key, depth) => ({ name: 'View', [key]: depth === 0 ? [] : [nest(key, depth - 1)] });
    const { value, validations } = await fix([nest('children', 8)]);
    expect([value, validations]).toEqual([[nest('content', 8)], 2]);
  });

  test('is the same for misspelt keys that hide each other', async () => {
    const nest = (keys, depth) => ({
      id: `level${depth}`,
      type: keys.type,
      [keys.style]: { [keys.layout]: { [keys.padding]: 4 } },
      [keys.children]: depth === 0 ? [] : [nest(keys, depth - 1)],
    });
    const right = { type: 'vstack', style: 'style', layout: 'layout', padding: 'padding', children: 'children' };
    const wrong = { type: 'vstack', style: 'Style', layout: 'layuot', padding: 'paddin', children: 'childern' };
    const { value, validations } = await fix(moduleOf([nest(wrong, 8)]));
    expect([value.children, validations]).toEqual([[nest(right, 8)], 2]);
  });

  test('is four validations where one fix shows another mistake and a third is withheld', async () => {
    const chained = text('chained', 'a', { Style: { common: { foreground: 'systemBlue' } } });
    const harmful = text('bad', 'a', { style: { layuot: { width: true } } });
    const { value, validations } = await fix(moduleOf([chained, harmful]));
    expect(value.children).toEqual([text('chained', 'a', { style: { common: { foreground: 'blue' } } }), harmful]);
    expect(validations).toBe(4);
  });
});

describe('a fix that would lead to a new error', () => {
  const harmful = text('bad', 'a', { style: { layuot: { width: true } } });
  const harmless = (key) => text('good', 'a', { style: { [key]: { width: 1 } } });

  test('is withheld, and the others are applied', async () => {
    const { value, withheld, left, validations } = await fix(moduleOf([harmful, harmless('layuot')]));
    expect(value.children).toEqual([harmful, harmless('layout')]);
    expect(withheld).toMatchObject([{ diagnostic: { node: 'bad' }, error: { code: 'invalid-value' } }]);
    expect([left, validations]).toEqual([['misspelt-key'], 3]);
  });

  test('is withheld even where another layer has that error already', async () => {
    const wrong = text('wrong', 'a', { style: { layout: { width: true } } });
    const { value, withheld } = await fix(moduleOf([wrong, harmful]));
    expect([value.children, withheld.length]).toEqual([[wrong, harmful], 1]);
  });

  test('is withheld where the result would be judged by another catalog', async () => {
    const old = (words) => element('Button', { label: words, variant: 'loud', action: 'setState', actionParams: {} });
    const project = projectOf({ 'main.json': specOf({ a: { ...old('A'), key: 'a' } }) });
    const [other, web] = await Promise.all(['other', 'web'].map((surface) => formatOf(project, { surface })));
    const { changes, withheld } = await fixAndRedetect(project, other, async () => web);
    expect([changes, withheld.map(({ error }) => error.code)]).toEqual([[], ['invalid-value']]);
  });

  test('is not an error that an old grammar stood beside', async () => {
    const { before, left, value } = await fix(
      specOf({ a: element('Text', { text: { $path: '/a' }, variant: 'huge' }) }),
    );
    expect([before, left]).toEqual([['old-grammar', 'invalid-value'], ['invalid-value']]);
    expect(value.elements.a.props.text).toEqual({ $state: '/a' });
  });
});

describe('in YAML with anchors', () => {
  const page = 'root: page\nelements:\n  page: { type: Stack, props: {}, children: [a, b, c] }\n';
  const wrong = '  c:\n    type: Text\n    props: { text: C, variant: Body }\n';

  test('a mistake is fixed at its anchor, and the aliases stay', async () => {
    const given = `${page}  a: &text\n    type: Text\n    props: { text: A, variant: Body }\n  b: *text\n${wrong}`;
    expect((await fix(given, { file: 'main.yaml' })).text).toBe(given.replaceAll('Body', 'body'));
  });

  test('a fix that would change another use of the anchor is left, and the others are applied', async () => {
    const shared =
      '  a:\n    type: Text\n    props: { text: A, variant: &word Body }\n  b: { type: Text, props: { text: *word } }\n';
    const result = await fix(page + shared + wrong, { file: 'main.yaml' });
    expect([result.text, result.left]).toEqual([page + shared + wrong.replace('Body', 'body'), ['invalid-value']]);
  });
});

describe('a json-render fix applies only where the spec is known to be wrong', () => {
  const catalogOf = (props, rest = {}) => ({
    components: [{ type: 'Button', description: '', props, slots: [], events: [] }],
    actions: [],
    prompt: '',
    ...rest,
  });
  const listing = (...keys) => ({ type: 'object', properties: Object.fromEntries(keys.map((key) => [key, {}])) });
  const button = (props, rest?) => specOf({ a: element('Button', props, [], rest) });
  const besideOwn = (other) => specOf({ page: element('Stack', {}, ['a', 'b']), a: other, b: element('Map') });

  test.each([
    ['an action that the catalog declares', button({ action: 'signup' }), catalogOf(listing('action'))],
    ['a text that looks like an old binding', button({ label: '$data.price' }), catalogOf(listing('label'))],
  ])('%s is no finding', async (_, spec, catalog) => {
    expect(await fix(spec, { catalog })).toMatchObject({ before: [], changes: [] });
  });

  test.each([
    ['an address under “action”', button({ label: 'Go', action: '/signup' }), {}],
    [
      'a component that takes any prop',
      button({ action: 'go' }),
      { catalog: catalogOf({ ...listing(), additionalProperties: {} }) },
    ],
    [
      'a component that only a registry names',
      button({ action: 'go', Label: 'Go' }),
      { catalog: catalogOf({}, { prompt: undefined }) },
    ],
    [
      'a catalog that is not trusted yet',
      button({ label: 'Go', action: 'go', Variant: 'primary' }),
      { isCatalogMissing: true },
    ],
    ['an unknown component’s action', specOf({ a: element('PayButton', { action: 'pay', actionParams: {} }) }), {}],
    ['an unknown component’s “visible”', besideOwn(element('Sheet2', { visible: true })), {}],
    ['a name like a standard one, among the app’s own', besideOwn(element('TextArea')), {}],
  ])('%s is left as it is', async (_, spec, options) => {
    expect((await fix(spec, options)).changes).toEqual([]);
  });

  test('a doubtful migration is offered for the user to choose', async () => {
    const { remaining } = await fix(specOf({ a: element('PayButton', { action: 'pay', actionParams: {} }) }));
    expect(remaining.find(({ code }) => code === 'action-in-props')).toMatchObject({
      severity: 'note',
      fix: { needs: 'review' },
    });
  });

  test('an action that the catalog does not declare is moved', async () => {
    const catalog = catalogOf(listing('label'), { handlers: ['go'] });
    const { value } = await fix(button({ label: 'Go', action: 'go' }), { catalog });
    expect(value).toEqual(button({ label: 'Go' }, { on: { press: { action: 'go' } } }));
  });
});
