import { expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

const clip = (id, trackId, from) => {
  return { id, trackId, component: 'TitleCard', props: { title: id }, from, durationInFrames: 60 };
};

test('a timeline is picked on its diagram, and edited in the tree and the form', async ({ tendril }) => {
  tendril.write('promo.json', {
    composition: { id: 'promo', fps: 30, width: 1280, height: 720, durationInFrames: 300 },
    tracks: [{ id: 'main' }, { id: 'overlay' }],
    clips: [clip('first', 'main', 0), clip('second', 'main', 60), clip('caption', 'overlay', 0)],
  });
  const editor = await tendril.open(tendril.at('promo.json'));
  await expect(editor.canvas.getByText('tendril connect')).toBeVisible();
  await expect(editor.page.getByText('No problems.')).toBeVisible();

  await node(editor.canvas, 'second').click();
  await expect(editor.row('second')).toHaveAttribute('aria-selected', 'true');
  await editor.field('Start frame').fill('90');
  await editor.field('Start frame').press('Enter');
  await expect(node(editor.canvas, 'second')).toContainText('3–5 s');

  await editor.drag('second', 'after', 'caption');
  await expect(node(editor.canvas, 'overlay')).toContainText('second');

  await editor.page.getByRole('tab', { name: 'Insert' }).click();
  await editor.page.getByRole('button', { name: /^Audio/ }).click();
  await expect(node(editor.canvas, 'sound')).toBeVisible();
});
