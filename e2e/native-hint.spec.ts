import { expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

test('a phone that shows a React Native spec is told of the native companion, until it dismisses that', async ({
  tendril,
  page,
}) => {
  const elements = {
    page: { type: 'SafeArea', props: {}, children: ['text'] },
    text: { type: 'Paragraph', props: { text: 'Hello' } },
  };
  const editor = await tendril.open(tendril.write('spec.json', { root: 'page', elements }));
  const phone = await tendril.connect(editor);
  const hintOn = (screen) => screen.getByText('tendril native-companion');
  await expect(hintOn(phone)).toBeVisible();
  const canvas = page.frameLocator('iframe[title="Preview"]');
  await expect(node(canvas, 'text')).toHaveText('Hello');
  await expect(hintOn(canvas)).toHaveCount(0);

  await phone.getByRole('button', { name: 'Dismiss' }).tap();
  await expect(hintOn(phone)).toHaveCount(0);
  await phone.reload();
  await expect(node(phone, 'text')).toHaveText('Hello');
  await expect(hintOn(phone)).toHaveCount(0);
});
