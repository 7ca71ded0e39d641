import { expect, test } from './support/test';

const TITLE = { id: 'title', type: 'text', context: { _text: 'Hello' } };
const FLOWS = { version: 1, flows: { Greets: { steps: [{ do: 'check-text', node: 'title', text: 'Hello' }] } } };

test('the JUnit report is green only when the command succeeds', async ({ tendril, page }) => {
  const report = async (file = 'screen.json') => {
    const { status } = tendril.run('test', file, '--junit', 'junit.xml');
    const summary = await page.evaluate((xml) => {
      const suite = new DOMParser().parseFromString(xml, 'text/xml').querySelector('testsuite');
      const counts = ['tests', 'failures', 'errors'].map((name) => suite.getAttribute(name)).join(' ');
      return { counts, error: suite.querySelector('testcase > error')?.textContent };
    }, tendril.read('junit.xml'));
    return { status, ...summary };
  };

  tendril.module([TITLE]);
  tendril.write('.tendril/screen.json/flows.json', FLOWS);
  expect(await report()).toEqual({ status: 0, counts: '1 0 0' });

  tendril.module([TITLE, { id: 'broken', type: 'text', context: { _text: '{{ 1 < }}' } }]);
  expect(await report()).toEqual({ status: 1, counts: '2 0 1', error: expect.stringContaining('{{ 1 < }}') });

  tendril.write('.tendril/screen.json/flows.json', '{');
  expect(await report()).toEqual({ status: 1, counts: '1 0 1', error: expect.stringContaining('flows.json has a') });

  expect(await report('gone.json')).toEqual({ status: 2, counts: '1 0 1', error: expect.stringContaining('no such') });
});
