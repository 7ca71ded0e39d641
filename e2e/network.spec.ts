import { expect, node, read, sample, test } from './support/test';

test.use({ codeOnDemand: true });

test('shop.json runs on a mock saved from a real response, and takes its failure path when forced', async ({
  tendril,
  page,
}) => {
  const products = [{ id: 1, title: 'Copper kettle', brand: 'Hob', price: 30.5, rating: 4.5 }];
  const server = await tendril.serve(() => ({ body: JSON.stringify({ products, token: 'top-secret' }) }));
  const editor = await tendril.open(
    tendril.write('shop.json', read(sample('shop.json')).replace('https://dummyjson.com', server.url)),
  );
  const inspector = editor.panel('Inspector');
  const call = (name) => inspector.getByRole('button', { name }).last();
  const restart = () => editor.button('Restart Inspected Device').click();

  await editor.tab('Network').click();
  await call(/ds_local.*documentNotFound/).click();
  await editor.button('Save as mock').click();
  await editor.button('Allow').click();
  await restart();
  await call(/ds_remote.*200/).click();
  await expect(page.getByRole('group', { name: 'Call details' })).toContainText(
    /GET http.*Copper kettle.*"token": "••••"/s,
  );
  await editor.button('Save as mock').click();

  const mock = page.getByRole('group', { name: 'Mock ds_remote read' });
  await expect(mock).toBeVisible();
  await restart();
  await expect(call(/ds_remote/)).toContainText('MockedOK');
  await expect(node(editor.canvas, 'ds_product_title')).toHaveText('Copper kettle');
  expect(server.requests).toHaveLength(1);
  expect(tendril.read('.tendril/shop.json/mocks.json')).not.toContain('top-secret');

  await mock.getByLabel('Outcome').selectOption('serviceUnavailable');
  await expect(mock.getByLabel('Outcome')).toHaveValue('serviceUnavailable');
  await restart();
  await expect(editor.canvas.getByText('No connection. Check your network.')).toBeVisible();
  await expect(call(/ds_remote/)).toContainText('serviceUnavailable');
});
