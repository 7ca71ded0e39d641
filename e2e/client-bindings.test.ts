import * as core from '@json-render/core';
import { describe, expect, test, vi } from 'vitest';
import { parseJson } from '#shared/document/parse-json';
import { prepare } from '#shared/formats/json-render/prepare';
import { flattenComponents, parseComponents } from '#shared/formats/rn-dynamic-ui/parts';
import { replaceIn } from '../app/testing/scratch';
import { builtClient, inspect, share } from './support/built-client';

const client = builtClient();
const treeOf = (spec) => parseJson(JSON.stringify(spec)).root;

describe('json-render', () => {
  const open = { action: 'setState', params: { statePath: '/open', value: true } };
  const SPEC = {
    root: 'page',
    state: { name: 'Ada', open: false },
    elements: {
      page: { type: 'Stack', props: {}, children: ['open', 'save', 'missing', 'page'] },
      open: { type: 'Button', on: { press: open } },
      save: { type: 'Button', props: { label: 'Save' }, on: { press: [{ action: 'save' }, { action: 'load' }] } },
    },
  };

  test('gives a spec that is safe to draw, and keeps running values across edits', async () => {
    const shared = await share(SPEC);
    const app = await inspect(shared, client.connectJsonRender);
    expect(app.spec().elements).toMatchObject({
      page: { id: 'page', children: ['open', 'save'] },
      open: { props: {} },
    });
    const { store } = app.connection;
    store.set('/open', true);
    replaceIn(shared.host.manager, 'Ada', 'Grace');
    await expect.poll(store.getSnapshot).toEqual({ name: 'Grace', open: true });
    await expect
      .poll(() => app.entries('actions').at(-1))
      .toMatchObject({ kind: 'setState', node: { id: 'open' }, event: 'press', changes: [{ key: '/open' }] });
    app.send({ type: 'restart' });
    await expect.poll(() => store.get('/open')).toBe(false);
  });

  test('runs the app’s handlers unless a mock answers, and logs each once', async () => {
    const shared = await share(SPEC, { mocks: [{ dependency: 'load', result: { '/name': 'Mocked' } }] });
    const handlers = (getSetState) => ({ save: () => getSetState()((state) => ({ ...state, saved: true })) });
    const { connection, entries } = await inspect(shared, client.connectJsonRender, { handlers, core });
    expect(core.isDevtoolsActive()).toBe(true);
    core.notifyActionDispatch({ id: '1', name: 'save', params: {} });
    await connection.handlers.save({});
    core.notifyActionSettle({ id: '1' });
    await connection.handlers.load({});
    core.notifyActionDispatch({ id: '2', name: 'validateForm' });
    core.notifyActionSettle({ id: '2' });
    expect(connection.store.getSnapshot()).toMatchObject({ saved: true, name: 'Mocked' });
    await expect
      .poll(() => entries('actions').map(({ kind }) => kind))
      .toEqual(['inspector', 'save', 'load', 'validateForm']);
    connection.close();
    expect(core.isDevtoolsActive()).toBe(false);
  });

  test('passes a Remotion timeline through', async () => {
    const timeline = {
      composition: { id: 'video', fps: 30, width: 1280, height: 720, durationInFrames: 60 },
      tracks: [{ id: 'main', name: 'Main', type: 'video', enabled: true }],
      clips: [{ id: 'intro', trackId: 'main', component: 'TitleCard', props: {}, from: 0, durationInFrames: 60 }],
    };
    expect((await inspect(await share(timeline), client.connectJsonRender)).spec()).toEqual(timeline);
  });

  test('draws an app spec one page at a time, under the ids of the editor’s layers', async () => {
    const tree = (child, type) => ({
      root: 'page',
      elements: { page: { type: 'Stack', props: {}, children: [child] }, [child]: { type, props: {}, children: [] } },
    });
    const spec = {
      routes: { '/': { page: tree('home', 'Text') }, '/posts/[id]': { layout: 'main', page: tree('post', 'Text') } },
      layouts: { main: tree('slot', 'Slot') },
    };
    const app = await inspect(await share(spec), client.connectJsonRender);
    expect(Object.keys(app.spec().elements).sort()).toEqual(['home', 'page']);
    app.send({ type: 'go', address: '/posts/7' });
    await expect.poll(() => app.all('state').at(-1).page.address).toBe('/posts/7');
    const { root, elements } = prepare(treeOf(spec), '/posts/7');
    expect([app.spec().root, 'slot', ...Object.keys(app.spec().elements)].sort()).toEqual(
      [root, ...Object.keys(elements)].sort(),
    );
    expect(app.spec().elements[root].children).toEqual(elements.slot.children);
  });
});

test('Mythik: initial actions run once, and mocks answer requests', async () => {
  const spec = {
    root: 'title',
    initialActions: [{ action: 'setState', params: { statePath: '/count', value: 0 } }],
    dataSources: { plants: { url: '/api/plants', target: '/plants' } },
    elements: { title: { type: 'text', props: { content: 'One' } } },
  };
  const shared = await share(spec, { mocks: [{ dependency: 'plants', result: ['Fern'] }] });
  const store = core.createStateStore({ count: 1, tokens: { raw: {} } });
  const instance = { store: { ...store, subscribe: () => vi.fn() }, plugins: { getActions: () => new Map() } };
  const app = await inspect(shared, client.connectMythik, { instance });
  const { fetcher, onSpecRuntimeMount } = app.connection.rendererProps;
  expect([app.spec(), app.state()]).toEqual([spec, { '/count': '1' }]);
  expect(await (await fetcher('/api/plants?page=1')).json()).toEqual(['Fern']);

  onSpecRuntimeMount({});
  replaceIn(shared.host.manager, 'One', 'Two');
  await expect.poll(() => app.spec().initialActions).toEqual([]);
  app.send({ type: 'restart' });
  await expect.poll(() => app.spec().initialActions).toEqual(spec.initialActions);
});

test('rn-dynamic-ui-render: components get their layer ids, and the data follows the inspector', async () => {
  const text = (props = {}) => ({ name: 'Text', props: { textContent: 'Hi', ...props } });
  const list = { name: 'FlatList', props: { data: 'rows', listHeaderComponent: [text()] }, content: [text()] };
  const spec = [{ name: 'View', props: {}, content: [text({ testID: 'title' }), list, text()] }];
  const save = vi.fn();
  const options = { handlers: { user: 'Ada', save }, components: { Text: 'Text' }, createElement: (_, props) => props };
  const app = await inspect(await share(spec), client.connectDynamicUi, options);
  const idsIn = (schema) => flattenComponents(parseComponents(treeOf(schema))).map(({ id }) => id);
  expect(idsIn(app.spec().data)).toEqual(idsIn(spec));
  expect(JSON.stringify(app.spec().data).match(/testID/g)).toHaveLength(idsIn(spec).length);

  await app.spec().handlers.save(1);
  app.send({ type: 'pick', on: true });
  app.send({ type: 'set-state', scope: 'state', key: '/user', json: '"Grace"' });
  await expect.poll(() => app.spec().handlers.user).toBe('Grace');
  await app.spec().handlers.save(2);
  expect(save.mock.calls).toEqual([[1]]);
  app.spec().components.Text({ testID: 'title' }).onTouchEnd({ stopPropagation: vi.fn() });
  await expect.poll(() => app.all('picked')).toMatchObject([{ node: { file: 'a.json', id: 'title' } }]);
});
