import { expect, test } from 'vitest';
import { parseJson } from '../../../document/parse-json';
import { buildForm } from '../../forms/form';
import { catalog } from './catalog';

function fieldsOf(component) {
  const sections = buildForm(catalog, catalog.kindOf(component.type).schema, parseJson(JSON.stringify(component)).root);
  return Object.fromEntries(
    sections
      .flatMap(({ fields }) => fields)
      .filter(({ control }) => control !== 'new-key')
      .map((field) => [field.path.join('.'), field]),
  );
}

test('controls come from the schema, with readable labels', () => {
  expect(fieldsOf({ type: 'vstack' })).toMatchObject({
    id: { label: 'Name', control: 'text', isRequired: true },
    'context._alignment': { control: 'widget', widget: { kind: 'alignment' } },
    'context._lazy': { control: 'switch' },
    'style.common.cornerRadius': { label: 'Corner radius', control: 'number', isRequired: false },
    'style.common.foreground': { control: 'widget', widget: { kind: 'paint' } },
    'style.layout.maxWidth': { control: 'number', choices: ['infinity'] },
  });
});

test('fields follow the shape that the file uses', () => {
  const common = {
    font: { kind: 'system', size: '@{size}' },
    background: { light: 'white', dark: { color: 'black' } },
  };
  const style = { layout: { padding: { top: 1, later: 2 }, width: [1] }, common };
  expect(fieldsOf({ type: 'text', context: { ink: 'red', tags: ['a'] }, style })).toMatchObject({
    'context.ink': { label: 'ink', control: 'text' },
    'context.tags': { control: 'list', newItem: 'a' },
    'context.tags.0': { control: 'text', depth: 1 },
    'style.layout.width': { control: 'json' },
    'style.layout.padding': { control: 'group' },
    'style.layout.padding.top': { control: 'number', depth: 1 },
    'style.common.font.size': { control: 'number', isBound: true },
    'style.common.background.dark': { control: 'widget' },
  });
});

test.each(catalog.kinds)('every field of $type has a label of its own', ({ type }) => {
  const unlabelled = Object.values(fieldsOf({ type })).filter(({ label, path }) => label === path.at(-1));
  expect(unlabelled).toEqual([]);
});
