import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { example, expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

const greeting = { id: 'greeting', type: 'text', context: { _text: '${nmae}' } };

test('a model builds a screen, is told of a mistake and mends it, and the open editor can undo it', async ({
  tendril,
}) => {
  const editor = await tendril.show([], { state: { name: 'Ada' } });
  const [before, phone] = [tendril.read('screen.json'), await tendril.connect(editor)];
  const model = await tendril.model(editor.file);
  const root = /^(\w+): module/m.exec(await model.call('outline'))[1];

  expect(await model.call('catalog', { type: 'text' })).toContain('context/_text');
  expect(await model.call('insert', { parent: root, value: { id: 'page', type: 'vstack', children: [] } })).toContain(
    'no findings',
  );
  expect(await model.call('insert', { parent: 'page', value: greeting })).toMatch(/caused[^]*nmae[^]*undeclared-state/);
  expect(await model.call('set', { id: 'greeting', path: 'context/_text', value: '${name}' })).toContain(
    'It mended 1 finding',
  );
  await expect(node(editor.canvas, 'greeting')).toHaveText('Ada');
  await expect(node(phone, 'greeting')).toHaveText('Ada');
  expect(await model.call('evaluate', { expression: '{{ upper(${name}) }}', id: 'greeting' })).toBe('"ADA"');
  expect(tendril.read('screen.json')).toBe(before);

  await editor.button('Undo Assistant: set context/_text of greeting').click();
  await expect.poll(() => model.call('validate')).toContain('undeclared-state');
  await editor.button('Undo Assistant: add text').click();
  await expect(node(phone, 'greeting')).toHaveCount(0);
  expect(await editor.outline()).toBe(`${root} .page`);
});

test('with no editor, edits to a flat spec are saved, and flows, pictures and the zip follow them', async ({
  tendril,
}) => {
  const folder = tendril.copy(example('class-booking'));
  const model = await tendril.model(folder);
  const spec = () => JSON.parse(tendril.read('class-booking/main.json'));
  const texts = ['a', 'b', 'c'].map((id) => ({ id, type: 'Text', props: { text: id } }));

  await model.call('insert', { parent: 'card', value: { id: 'notes', type: 'Stack', props: {}, children: texts } });
  await model.call('move', { id: 'a', parent: 'notes', index: 1 });
  expect(spec().elements.notes.children).toEqual(['b', 'a', 'c']);
  await model.call('remove', { id: 'b' });
  await model.call('set', { path: 'state/price', json: '1.0' });
  expect([spec().elements.b, tendril.read('class-booking/main.json')]).toEqual([
    undefined,
    expect.stringContaining('"price": 1.0'),
  ]);
  expect(await model.call('read_node', { id: 'c' })).toContain('"text": "c"');

  expect(await model.call('run_flows')).toContain('1 passed, 0 failed');
  const { content } = await model.client.callTool({ name: 'screenshot', arguments: { theme: 'dark' } });
  expect(Buffer.from(content[0].data, 'base64').toString('latin1', 1, 4)).toBe('PNG');
  await model.call('pack');
  expect(tendril.run('validate', 'class-booking/.tendril/class-booking.zip').status).toBe(0);
});

test('a model is refused with the cause, and reaches nothing outside the project', async ({ tendril }) => {
  const folder = tendril.copy(example('support-chat'));
  const before = tendril.read('support-chat/main.json');
  tendril.write('secret.json', { secret: 'outside' });
  symlinkSync(tendril.at('secret.json'), tendril.at('support-chat/linked.json'));
  mkdirSync(tendril.at('elsewhere'));
  symlinkSync(tendril.at('elsewhere/x.zip'), tendril.at('support-chat/.tendril/support-chat.zip'));
  const model = await tendril.model(folder);

  for (const file of ['../secret.json', tendril.at('secret.json'), 'linked.json']) {
    await expect(model.call('read_node', { file })).rejects.toThrow('The project has no file');
    await expect(model.call('set', { file, path: 'secret', value: 1 })).rejects.toThrow('The project has no file');
  }
  await expect(model.call('pack')).rejects.toThrow('is a link');
  await expect(model.call('move', { id: 'header', parent: 'header' })).rejects.toThrow('cannot go inside itself');
  await expect(model.call('set', { id: 'title', path: 'props/x', json: '1, "y": 2' })).rejects.toThrow(
    'does not parse',
  );
  await expect(model.call('remove', { id: 'titel' })).rejects.toThrow(/no layer “titel”.*title/);
  expect([tendril.read('support-chat/main.json'), readdirSync(tendril.at('elsewhere'))]).toEqual([before, []]);
});
