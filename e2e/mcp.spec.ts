import { example, expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

const greeting = { id: 'greeting', type: 'text', context: { _text: '${nmae}' } };

test('a model builds a screen, is told of a mistake and fixes it, and the open editor can undo it', async ({
  tendril,
}) => {
  const editor = await tendril.show([], { state: { name: 'Ada' } });
  const [before, phone] = [tendril.read('screen.json'), await tendril.connect(editor)];
  const model = await tendril.model(editor.file);
  const root = /^(\w+): module/m.exec(await model.call('outline'))[1];

  expect(await model.call('insert', { parent: root, value: { id: 'page', type: 'vstack', children: [] } })).toContain(
    'no findings',
  );
  expect(await model.call('insert', { parent: 'page', value: greeting })).toMatch(/caused[^]*nmae[^]*undeclared-state/);
  expect(await model.call('set', { id: 'greeting', path: 'context/_text', value: '${name}' })).toContain(
    'It fixed 1 finding',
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
  const texts = ['a', 'b', 'c'].map((id) => ({ id, type: 'Text', props: { text: id } }));

  await model.call('insert', { parent: 'card', value: { id: 'notes', type: 'Stack', props: {}, children: texts } });
  expect(tendril.read('class-booking/main.json')).toContain('"notes"');

  expect(await model.call('run_flows')).toContain('1 passed, 0 failed');
  const { content } = await model.client.callTool({ name: 'screenshot', arguments: { theme: 'dark' } });
  expect(Buffer.from(content[0].data, 'base64').toString('latin1', 1, 4)).toBe('PNG');
  await model.call('pack');
  expect(tendril.run('validate', 'class-booking/.tendril/class-booking.zip').status).toBe(0);
});
