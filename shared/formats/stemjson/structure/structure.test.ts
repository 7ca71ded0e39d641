import { expect, test } from 'vitest';
import { applyEdits } from '../../../document/json-edit';
import { moduleOf, projectOf, setState, stack, text } from '../../../testing/projects';
import { checkProject } from '../../diagnostics/check-project';
import { allLayers, findLayer } from '../../interface/outline';
import { whyNotMove } from '../../refactoring/drop-rules';
import { stemJson } from '../format';

function open(main, others = {}) {
  const project = projectOf({ 'main.json': main, ...others });
  const { json } = project.sources.get('main.json').good;
  const outline = stemJson.structure.outline(json.root);
  const after = (edits) => JSON.parse(applyEdits(json, edits).document.text);
  return { project, json, outline, after, at: (id) => findLayer(outline, id) };
}

const HIDING_PLACES = moduleOf(
  [
    { id: 'rows', type: 'dynamic', prototype: text('row') },
    { id: 'link', type: 'link', children: [] },
    { id: 'if', type: 'conditional', context: { trueComponent: text('yes') } },
    text('styled', 'a', {
      style: {
        common: { background: { color: 'red' }, overlay: text('badge') },
        modal: { alert: { actions: [{ id: 'ok', type: 'button' }] }, sheet: { content: text('sheet') } },
        navigation: { toolbarTrailing: text('done') },
        swipe: { trailing: { content: text('trash') } },
      },
    }),
  ],
  { dependencies: [{ action: setState('act', {}) }, { component: text('shared') }] },
);

test('every place that holds a component is a named slot', () => {
  const { outline, json } = open(HIDING_PLACES);
  const places = [...allLayers(outline)].map(({ layer, address }) => `${layer.id} ${address.at(-1).slot}`);
  expect(places.filter((place) => !place.endsWith('children'))).toEqual([
    'root root',
    'row prototype',
    'yes context._trueComponent',
    'ok style.modal.alert.actions',
    'sheet style.modal.sheet.content',
    'trash style.swipe.trailing.content',
    'badge style.common.overlay',
    'done style.navigation.toolbarTrailing',
    'shared dependencies',
  ]);
  for (const { address } of allLayers(outline)) {
    expect(stemJson.structure.addressAt(json.root, [...stemJson.structure.pathOf(json.root, address), 'id'])).toEqual(
      address,
    );
  }
});

test('a move that the format forbids comes with its reason', () => {
  const { outline, at } = open(HIDING_PLACES);
  const into = (id, slot) => [...at(id), { slot, index: 0 }];
  expect(whyNotMove(outline, at('rows'), into('rows', 'prototype'))).toBe('A layer cannot go inside itself.');
  expect(whyNotMove(outline, at('yes'), into('rows', 'prototype'))).toBe('“Prototype” holds only one layer.');
  expect(whyNotMove(outline, at('yes'), into('link', 'destination'))).toBe('“Destination” takes only a module.');
  expect(whyNotMove(outline, at('root'), into('link', 'children'))).toBe('The root cannot be moved.');
  expect(whyNotMove(outline, at('yes'), into('link', 'children'))).toBeUndefined();
});

test('a duplicate gets ids that no file uses, and its references follow them', () => {
  const load = {
    repo: {
      id: 'load',
      input: { repositoryId: 'api' },
      output: { success: [setState('keep', { id: '{{ @{load.id} }}' })] },
    },
  };
  const screen = moduleOf(
    [{ id: 'use', type: 'template', context: { _source: 'dp://card', act: 'reset', _text: 'reset' } }],
    {
      id: 'screen',
      state: { id: 'screen' },
      dependencies: [
        { repository: { remote: { id: 'api' } } },
        { action: setState('reset', {}) },
        { component: text('card', 'a') },
      ],
      events: { onAppear: [load, { template: { id: 'call', input: 'reset' } }] },
    },
  );
  const { json, project, at, after } = open(moduleOf([screen]), { 'other.json': moduleOf([], { id: 'screen_copy' }) });

  const expected = JSON.stringify(screen)
    .replace('"screen"', '"screen_copy_2"')
    .replace(/(?<!"_text":"|@\{)\b(use|card|api|reset|load|keep|call)\b(?=")/g, '$1_copy')
    .replace('@{load', '@{load_copy');
  expect(after(stemJson.structure.duplicate(json, at('screen'), project)).children).toEqual(
    [screen, JSON.parse(expected)].map((value) => JSON.parse(JSON.stringify(value))),
  );
});

test.each(stemJson.authoring.palette)('a new $id has no diagnostics, even when inserted twice', ({ id, type }) => {
  const table = { id: 'table', type: 'grid', context: { _gridType: 'grid' }, children: [] };
  const holder = type === 'gridrow' ? table : stack('holder', []);
  let main = moduleOf([{ id: 'stack', type: 'navigation', children: [holder] }], { version: '1.0' });
  for (let count = 0; count < 2; count++) {
    const { json, project, at, after } = open(main);
    main = after(stemJson.structure.insert(json, id, [...at(holder.id), { slot: 'children', index: 0 }], project));
  }
  expect(main.children[0].children[0].children).toMatchObject([
    { id: `${id}_2`, type },
    { id, type },
  ]);
  expect(checkProject(projectOf({ 'main.json': main }), stemJson)).toEqual([]);
});
