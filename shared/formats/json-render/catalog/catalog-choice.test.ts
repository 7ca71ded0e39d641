import { describe, expect, test } from 'vitest';
import { loadDialect } from '../../../document/dialects';
import { customCatalog } from '../../../protocol/setup';
import { codesIn } from '../../../testing/checking';
import { formatOf, stemJson } from '../../../testing/formats';
import { element, projectOf, specOf } from '../../../testing/projects';
import { checkProject } from '../../diagnostics/check-project';
import { detectSurface } from '../detect';

const inStack = (props, children) => specOf({ s: element('Stack', props, Object.keys(children)), ...children });
const text = (props) => element('Text', props);
const button = element('Button', { label: 'Add' });

describe('with no catalog of the project’s', () => {
  test.each([
    ['other values and missing props', inStack({ gap: 8 }, { i: element('Input', { placeholder: 'Fruit' }), button })],
    ['a prop in place of a required one', inStack({ direction: 'vertical' }, { t: text({ content: 'Pears' }) })],
    ['one other value beside own components', inStack({ gap: 8 }, { a: element('Hero'), button })],
  ])('standard names with %s are another catalog, and a note says so', async (_, spec) => {
    expect(await detectSurface(spec)).toBe('other');
    expect((await codesIn(spec)).sort()).toEqual(['note unknown-catalog', 'warning supplied-by-app']);
  });

  test('a few components that fit React Native by chance do not choose it', async () => {
    const spec = specOf({ a: element('Hero', {}, ['b']), b: element('ListItem', { title: 'Rice' }) });
    expect(await detectSurface(spec)).toBe('other');
  });

  test.each([
    ['a misspelt prop', { t: text({ txt: 'A' }) }, 'warning unknown-prop'],
    ['a value of the wrong type', { t: text({ text: 5 }) }, 'error invalid-value'],
    [
      'one wrong element among right ones',
      { t: text({ content: 'A' }), u: text({ text: 'B' }) },
      'warning unknown-prop',
    ],
  ])('%s is a mistake in a shadcn spec', async (_, children, code) => {
    expect(await codesIn(inStack({}, children))).toContain(code);
  });

  test.each([
    ['whole specs', { tree: specOf({ t: text({ text: 'A' }) }) }, /^Each line is a whole spec/],
    ['other data', { level: 'info' }, /^No line is a patch/],
  ])('a JSONL file of %s has one finding', async (_, line, message) => {
    await loadDialect('run.jsonl');
    const project = projectOf({ 'run.jsonl': `${JSON.stringify(line)}\n`.repeat(40) });
    expect(checkProject(project, stemJson)).toMatchObject([{ message: expect.stringMatching(message) }]);
  });
});

describe('the project’s own catalog wins over a standard one', () => {
  const props = (properties, rest?) => ({ type: 'object', properties, ...rest });
  const words = props({ words: { type: 'string' } });
  const on = (event) => ({ on: { [event]: { action: 'setState', params: { statePath: '/a', value: 1 } } } });

  async function check(spec, components, rest = { prompt: '' }) {
    const project = projectOf({ 'main.json': spec });
    const format = await formatOf(project, { catalog: customCatalog.parse({ components, actions: [], ...rest }) });
    return { surface: format.preview.surface.id, codes: checkProject(project, format).map(({ code }) => code), format };
  }

  test('for props, and for events where it lists them', async () => {
    const spec = specOf({ a: element('Button', { words: 'Go', label: 'Go' }, [], on('tap')) });
    expect((await check(spec, [{ type: 'Button', props: words }])).codes).toEqual(['unknown-prop']);
    const listed = [{ type: 'Button', props: words, events: ['press'] }];
    expect((await check(spec, listed)).codes).toEqual(['unknown-prop', 'unknown-event']);
  });

  test('for migrations, where its json-render still reads the older grammar', async () => {
    const spec = specOf({ a: element('Note', { words: { $path: '/name' } }) });
    expect((await check(spec, [{ type: 'Note' }], {})).codes).toEqual(['old-grammar']);
    const problems = [{ code: 'older-json-render', message: 'Older' }];
    expect((await check(spec, [{ type: 'Note' }], { problems })).codes).toEqual(['older-json-render']);
  });

  test('an open schema has its values checked, and takes other props', async () => {
    const open = [{ type: 'Note', props: { ...words, additionalProperties: {} } }];
    const spec = specOf({ a: element('Note', { words: 5, tone: 'calm', visible: true }) });
    expect((await check(spec, open)).codes).toEqual(['invalid-value']);
  });

  test.each(['Note', 'Button'])('%s, which only a registry names, is not judged but gets a form', async (type) => {
    const { codes, format } = await check(specOf({ a: element(type, { words: 'Hi' }, [], on('tap')) }), [{ type }], {});
    expect(codes).toEqual([]);
    expect(Object.keys(format.catalog.kindOf(type).props.shape)).toEqual(['words']);
  });

  test.each(['web', 'native'])('for the surface, where its code is for %s', async (platform) => {
    const spec = specOf({
      c: element('Card', { title: 'A', subtitle: 'B' }, ['i']),
      i: element('ListItem', { title: 'C' }),
    });
    const components = ['Card', 'ListItem'].map((type) => ({ type, props: {} }));
    expect((await check(spec, components, { prompt: '', platform })).surface).toBe(platform);
  });
});
