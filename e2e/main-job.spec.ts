import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { EXAMPLE, expect, GUEST, node, read, sample, test } from './support/test';

const GREETINGS = [
  {
    name: 'hello.json',
    source: () => sample('hello.json'),
    word: 'Hello',
    title: 'hello_title',
    input: 'hello_input',
    label: 'Your name',
  },
  {
    name: 'guest.json',
    source: () => GUEST,
    word: 'Welcome',
    title: 'greeting',
    input: 'name_field',
    label: 'Guest name',
  },
];

for (const { name, source, word, title, input, label } of GREETINGS) {
  test(`in ${name} a name typed on the phone survives a drag, a form edit and a typed edit`, async ({ tendril }) => {
    const editor = await tendril.open(source());
    const original = read(editor.file);
    const phone = await tendril.connect(editor);
    const top = async (id) => (await node(phone, id).boundingBox())?.y;
    await phone.getByPlaceholder(label).fill('Ada');
    await expect(node(phone, title)).toHaveText(`${word}, Ada!`);

    await editor.drag(input, 'before', title);
    await expect.poll(async () => (await top(input)) < (await top(title))).toBe(true);
    await expect(node(phone, title)).toHaveText(`${word}, Ada!`);

    await editor.field('Placeholder').fill('Who is it?');
    await expect(phone.getByPlaceholder('Who is it?')).toHaveValue('Ada');

    await editor.typeAfter(`'${word}`, ' again');
    await expect(node(phone, title)).toHaveText(`${word} again, Ada!`);
    expect(read(editor.file)).toBe(original);
  });

  test(`in ${name} the bytes are right after typing, a drag, two undos and two redos`, async ({ tendril }) => {
    const editor = await tendril.open(source());
    const original = read(editor.file);
    const typed = original.replace(`'${word}`, `'${word} dear old`);
    const layer = (id) =>
      new RegExp(String.raw`^ {8}\{(?: "id": "${id}".* \}|\n +"id": "${id}"[^]*?\n {8}\})`, 'm').exec(typed)[0];
    const dragged = typed.replace(`${layer(title)},\n${layer(input)}`, () => `${layer(input)},\n${layer(title)}`);
    expect(new Set([original, typed, dragged]).size).toBe(3);

    await editor.typeAfter(`'${word}`, ' dear old');
    await editor.expectSaved(typed);
    await editor.drag(input, 'before', title);
    await editor.expectSaved(dragged);
    for (const [shortcut, text] of [
      ['Mod+z', typed],
      ['Mod+z', original],
      ['Mod+Shift+z', typed],
      ['Mod+Shift+z', dragged],
    ]) {
      await editor.press(shortcut);
      await editor.expectSaved(text);
    }
  });

  test(`in ${name} a form edit changes only that value’s characters, in one undo step`, async ({ tendril }) => {
    const editor = await tendril.open(source());
    const original = read(editor.file);
    await editor.row(input).click();
    await editor.field('Placeholder').clear();
    await editor.field('Placeholder').pressSequentially('Say "who"');
    await editor.expectSaved(original.replace(label, 'Say \\"who\\"'));
    await editor.press('Mod+z');
    await expect(editor.field('Placeholder')).toHaveValue(label);
    await editor.expectSaved(original);
  });
}

const PACKAGES = [
  { name: 'recipes.zip', source: () => sample('recipes.zip'), layer: 'header_title', count: 6 },
  { name: 'the example', source: () => EXAMPLE, layer: 'summary_caption', count: 7 },
];

for (const { name, source, layer, count } of PACKAGES) {
  test(`the zip exported from ${name} passes unzip -t, validates and opens with the same files`, async ({
    tendril,
  }) => {
    const editor = await tendril.open(source());
    const tabs = editor.panel('Code').getByRole('tab');
    await editor.row(layer).click();
    const tabNames = await tabs.allTextContents();
    await editor.field('Text').fill('Not saved');
    await editor.exportZip(tendril.at('first.zip'));

    expect(execFileSync('unzip', ['-t', tendril.at('first.zip')], { encoding: 'utf8' })).toContain(
      'No errors detected',
    );
    expect(JSON.parse(tendril.run('validate', 'first.zip', '--json').stdout)).toEqual({
      format: 'stemjson',
      issues: [],
    });
    const files = Object.keys(unzipSync(readFileSync(tendril.at('first.zip'))));
    expect([files[0], files.length]).toEqual(['main.json', count]);

    await editor.press('Mod+s');
    await expect(editor.page.getByText('Saved', { exact: true })).toBeVisible();
    tendril.run('pack', editor.file, '-o', 'packed.zip');
    const reopened = await tendril.open(tendril.at('first.zip'));
    await expect(tabs).toHaveText(tabNames);
    await expect(node(reopened.canvas, layer)).toHaveText('Not saved');
    await reopened.exportZip(tendril.at('second.zip'));
    for (const other of ['second.zip', 'packed.zip']) {
      expect(readFileSync(tendril.at(other)).equals(readFileSync(tendril.at('first.zip')))).toBe(true);
    }
  });
}
