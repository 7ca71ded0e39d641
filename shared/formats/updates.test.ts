import { describe, expect, test } from 'vitest';
import { formatOf } from '../testing/formats';
import { element, projectOf, specOf } from '../testing/projects';
import { paletteFor } from './interface/authoring';

const only = (spec) => projectOf({ 'main.json': spec });
const ids = (items) => items.map(({ id }) => id);
const facts = (format) => ({
  palette: format.authoring.palette.map(({ id, title, file }) => [id, title, file]),
  kinds: format.catalog.kinds.map(({ type, schema }) => [type, Object.keys(schema.shape)]),
  wrappers: format.authoring.wrappers,
  exports: ids(format.exporting.kinds),
  references: Object.keys(format.references),
  followUpEdits: format.refactoring.followUpEdits,
});

const screen = specOf({ page: element('stack') });
const mythikApp = { type: 'app', screens: { home: {} }, layout: screen };
const web = specOf({ page: element('Stack', {}, ['a']), a: element('Heading', { text: 'A' }) });
const withOwn = (own) => specOf({ ...web.elements, own });
const nextApp = { routes: { '/': { page: web } } };

test.each([
  ['a Mythik template is typed', screen, { ...screen, templates: { tile: { type: 'box' } } }],
  ['a Mythik screen becomes an app', screen, mythikApp],
  ['a component of no catalog is used', web, withOwn(element('Rating', { stars: 3 }, ['a']))],
  ['a json-render spec becomes an app', web, nextApp],
])('when %s, or that is undone, the format is as if the project were opened anew', async (_, first, second) => {
  for (const [from, to] of [
    [first, second],
    [second, first],
  ]) {
    const format = await formatOf(only(from));
    const updated = format.updatedFor(only(to));
    expect(facts(updated)).toEqual(facts(await formatOf(only(to))));
    expect(facts(updated)).not.toEqual(facts(format));
    expect(updated.updatedFor(only(to))).toBeUndefined();
  }
});

test('a Mythik screen’s own templates are offered in that screen alone', async () => {
  const own = { ...screen, templates: { tile: { type: 'box' } } };
  const project = projectOf({ 'main.json': mythikApp, 'screens/home.json': own });
  const { palette } = (await formatOf(only(mythikApp))).updatedFor(project).authoring;
  expect(ids(paletteFor(palette, 'screens/home.json'))).toContain('tile');
  expect(ids(paletteFor(palette, 'main.json'))).not.toContain('tile');
});

describe('a component of no catalog', () => {
  test('gets a field for a new prop, but a new value changes nothing', async () => {
    const format = await formatOf(only(withOwn(element('Rating', { stars: 3 }))));
    expect(format.updatedFor(only(withOwn(element('Rating', { stars: 4 }))))).toBeUndefined();
    const { catalog } = format.updatedFor(only(withOwn(element('Rating', { stars: 3, label: '' }))));
    expect(Object.keys(catalog.kindOf('Rating').schema.shape.props.shape)).toEqual(['stars', 'label']);
  });

  test('still takes children when its last one is taken out', async () => {
    const format = await formatOf(only(withOwn(element('Shelf', {}, ['a']))));
    expect(format.updatedFor(only(withOwn(element('Shelf', { wide: true })))).authoring.wrappers).toContain('Shelf');
  });
});

test.each([
  ['web', specOf({ d: element('Document') }), 'pdf'],
  ['web', specOf({ c: element('Column', {}, ['l']), l: element('Label', { text: '' }) }), 'native'],
  ['other', web, 'web'],
  ['native', nextApp, 'web'],
  ['native', specOf({ c: element('Card') }), 'native'],
  ['web', specOf({ s: element('Sta') }), 'web'],
  ['pdf', specOf({ d: element('Documen', {}, ['t']), t: element('Text', { text: '' }) }), 'pdf'],
])(
  'a spec that is edited leaves its surface only for one that fits better: %s, %#',
  async (surfaceBefore, spec, id) => {
    expect((await formatOf(only(spec), { surfaceBefore })).preview.surface.id).toBe(id);
  },
);
