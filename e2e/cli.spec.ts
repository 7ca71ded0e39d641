import { chmodSync, existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { element, moduleOf, specOf, text } from '../shared/testing/projects';
import { expect, GUEST, node, read, sample, test } from './support/test';

test('validate names the file, the line and the cause', ({ tendril }) => {
  tendril.write('bad.json', read(GUEST).replace('"hstack" }', '"hstack", }'));
  const message = 'JSON allows no comma before “}”. Remove it.';
  const { status, stdout, stderr } = tendril.run('validate', 'bad.json');
  const [heading, code, marker] = stdout.split('\n');
  expect([status, stderr, heading]).toEqual([1, '', `bad.json:19:41: error: ${message} [json-syntax]`]);
  expect(code.slice(marker.indexOf('^'))).toMatch(/^, }/);
  expect(stdout).toMatch(/\n1 error, 0 warnings.*\.\n$/);

  const place = { file: 'bad.json', line: 19, column: 41, endLine: 19, endColumn: 42 };
  expect(JSON.parse(tendril.run('validate', 'bad.json', '--json').stdout)).toEqual({
    format: 'stemjson',
    issues: [{ severity: 'error', code: 'json-syntax', message, fix: 'Remove the trailing commas', ...place }],
  });
});

test('fix leaves a prop that the project’s catalog declares, trusted or not', ({ tendril }) => {
  const spec = JSON.stringify(specOf({ send: element('Button', { label: 'Send', action: 'signup' }) }));
  tendril.write('spec.json', spec);
  tendril.write('.tendril/spec.json/settings.json', '{ "version": 1, "code": { "catalog": "catalog.ts" } }');
  tendril.write(
    'catalog.ts',
    `import { defineCatalog } from '@json-render/core';
    import { schema } from '@json-render/react';
    import { z } from 'zod';
    const Button = { props: z.object({ label: z.string(), action: z.string() }) };
    export const catalog = defineCatalog(schema, { components: { Button }, actions: {} });`,
  );
  expect(tendril.run('fix', 'spec.json').stdout).toContain('Add --trust');
  expect(tendril.run('fix', 'spec.json', '--trust').stdout).toBe('Fixed 0 problems.\n\nNo problems found.\n');
  expect(read(tendril.at('spec.json'))).toBe(spec);
});

test('pack refuses errors, and after fix it packs, with nothing else in the file changed', ({ tendril }) => {
  const style = { common: { foreground: { color: 'systemRed' } } };
  const file = tendril.write('a.json', moduleOf([text('a', 'a', { style })]));
  const before = read(file);
  const refusal = tendril.run('pack', 'a.json', '-o', 'a.zip');
  expect([refusal.status, refusal.stdout + refusal.stderr]).toEqual([1, expect.stringContaining('[platform-color]')]);

  expect(tendril.run('fix', 'a.json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Fixed 1 problem.'),
  });
  expect(read(file)).toBe(before.replace('systemRed', 'red'));
  expect(tendril.run('pack', 'a.json', '-o', 'a.zip').status).toBe(0);
});

test('audit lists an endpoint without calling it', async ({ tendril }) => {
  const { url, host, requests } = await tendril.serve(() => ({}));
  const dependencies = [{ repository: { remote: { id: 'api', config: { endPoint: url } } } }];
  const onAppear = [{ repo: { id: 'load', input: { repositoryId: 'api', operation: 'read' } } }];
  tendril.write('a.json', moduleOf([], { dependencies, events: { onAppear } }));
  expect(tendril.run('audit', 'a.json').stdout).toContain(url);
  const { entries } = JSON.parse(tendril.run('audit', 'a.json', '--json').stdout);
  expect([entries, requests]).toMatchObject([[{ kind: 'endpoint', subject: url, host, file: 'a.json' }], []]);
});

test('every sample validates with no error', ({ tendril }) => {
  const names = readdirSync(sample('.'));
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) expect([name, tendril.run('validate', sample(name)).status]).toEqual([name, 0]);
});

test('bad input gets its exit code and a message, never a stack trace', ({ tendril }) => {
  tendril.write('cut.zip', 'PK and no more');
  tendril.write('torn.json', Buffer.concat([Buffer.from('{\n"id": "été à'), Buffer.of(0xc3, 0x22, 0x7d)]));
  tendril.write('loose/screen.json', read(GUEST));
  tendril.write('list.json', '\n[]');
  const cases = [
    [['validate', 'gone.json'], 2, 'Cannot read gone.json: there is no such file'],
    [['validate'], 2, "missing required argument 'path'"],
    [['validate', 'cut.zip'], 1, 'cut.zip:1:1: error: The zip cannot be unpacked'],
    [['validate', 'torn.json'], 1, 'torn.json:2:13: error: This is not a text file, or its encoding is damaged'],
    [['pack', 'loose', '-o', 'out.zip'], 1, 'It holds 1 spec:\n  loose/screen.json'],
    [['pack', 'list.json', '-o', 'out.zip'], 1, 'list.json:2:1: error: This is not a StemJSON module'],
    [['pack', 'loose/screen.json'], 2, "required option '-o"],
    [['pack', 'loose/screen.json', '-o', 'loose/screen.json'], 2, 'is part of the module'],
    [['eval', '{{ 1 + }}'], 1, 'value:1:8: error: Expected a value'],
    [['eval', '${a}', '--state', 'list.json'], 1, 'list.json:2:1: error: Expected an object'],
    [['eval', '${a}', '--context', 'gone.json'], 2, 'Cannot read gone.json'],
    [['open', 'gone.json', '--no-window'], 2, 'there is no such file'],
    [['open', 'cut.zip', '--no-window'], 1, 'cut.zip: The zip cannot be unpacked'],
    [['open', '--port', 'high'], 2, 'Expected a port from 0 to 65535'],
    [['--colour'], 2, "unknown option '--colour'"],
  ];
  for (const [args, status, message] of cases) {
    const result = tendril.run(...args);
    const output = result.stdout + result.stderr;
    expect({ args, status: result.status, output }).toEqual({ args, status, output: expect.stringContaining(message) });
    expect(output).not.toMatch(/^\s+at /m);
  }
  expect(existsSync(tendril.at('out.zip'))).toBe(false);
});

test('pack puts main.json at the root, and gives the same bytes for the same content', ({ tendril }) => {
  tendril.write('screen.json', read(GUEST));
  utimesSync(tendril.write('app/main.json', read(GUEST)), 1e9, 1e9);
  tendril.run('pack', 'screen.json', '-o', 'single.zip');
  for (let run = 0; run < 2; run++) expect(tendril.run('pack', 'app', '-o', 'app/out/module.zip').status).toBe(0);

  const zip = readFileSync(tendril.at('single.zip'));
  expect(readFileSync(tendril.at('app/out/module.zip'))).toEqual(zip);
  expect(Buffer.from(unzipSync(zip)['main.json']).toString()).toBe(read(GUEST));
});

test('eval resolves a value against state and context', ({ tendril }) => {
  tendril.write('state.json', '{ "price": 2.0, "items": [{ "n": 1 }, { "n": 5 }] }');
  tendril.write('context.json', { count: 3 });
  const evaluate = (value) => tendril.run('eval', value, '--state', 'state.json', '--context', 'context.json').stdout;
  expect(evaluate('{{ ${price} * @{count} }}')).toBe('6.0\n');
  expect(evaluate('${items[n > 1]}')).toBe('[{"n":5}]\n');
  expect(evaluate('{"total": "@{count}"}')).toBe('{"total":3}\n');
  expect(evaluate('Hi ${price}')).toBe('"Hi ${price}"\n');
});

test('with no window open, a file changed on disk reaches the phone and the package', async ({ tendril }) => {
  const file = tendril.write('guest.json', read(GUEST));
  const { urls } = await tendril.start([file, '--no-window', '--share']);
  const phone = await tendril.phone(urls.companion);
  await phone.getByRole('textbox').fill('Ada');
  writeFileSync(file, read(GUEST).replace('Welcome', 'Goodbye'));
  await expect(node(phone, 'greeting')).toHaveText('Goodbye, Ada!');
  const zip = new Uint8Array(await (await fetch(urls.package)).arrayBuffer());
  expect(Buffer.from(unzipSync(zip)['main.json']).toString()).toBe(read(file));

  const taken = tendril.run('open', '--no-window', '--port', new URL(urls.editor).port);
  expect([taken.status, taken.stderr]).toEqual([2, expect.stringContaining('another program is using that port')]);
});

test('where there can be no desktop window, the browser opens, with one line that says why', async ({ tendril }) => {
  test.skip(process.platform !== 'linux', 'The stand-in browser is a Linux command');
  const opener = tendril.write('bin/xdg-open', `#!/bin/sh\nprintf %s "$1" > "${tendril.at('opened')}"\n`);
  chmodSync(opener, 0o755);
  const env = { PATH: path.dirname(opener), DISPLAY: '', WAYLAND_DISPLAY: '' };
  const { urls, errors } = await tendril.start([], env);
  await expect.poll(() => existsSync(tendril.at('opened')) && read(tendril.at('opened'))).toBe(urls.editor);
  expect(errors()).toBe('Opening in the browser, because there is no display.\n');
});

test('with no window, sharing prints the QR code and the short code', async ({ tendril }) => {
  const output = await tendril.printedBy([GUEST, '--share', '--no-window'], /lasts 5 minutes/);
  const [, host, code] = /open (\S+) on it and type (\d{3} \d{3})/.exec(output);
  expect(output).toMatch(/^[█▀▄ ]{30,}$/m);
  const paired = await fetch(`http://${host}/pair`, { method: 'POST', body: JSON.stringify({ code, name: 'App' }) });
  expect(paired.status).toBe(200);
});

test('connect writes the client into any package, and names what is wrong with any other folder', ({ tendril }) => {
  tendril.write('empty/notes.txt', '');
  tendril.write('broken/package.json', '{');
  tendril.write('plain/package.json', {});
  expect(tendril.run('connect', 'gone')).toMatchObject({ status: 2, stderr: 'There is no folder gone.\n' });
  expect(tendril.run('connect', 'empty')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no package.json'),
  });
  expect(tendril.run('connect', 'broken')).toMatchObject({ status: 1, stderr: expect.stringContaining('Cannot read') });
  expect(tendril.run('connect', 'plain')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('tendril open SPEC'),
  });
  expect(tendril.read('plain/tendril/client.js')).toMatch(/export \{[^}]*\bconnect\b|export function connect\b/);
});
