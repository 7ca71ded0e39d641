import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { startSharing } from '../../testing/protocol-client';
import { replaceIn, unzipped } from '../../testing/scratch';

async function curl(url, ...flags) {
  const args = ['--silent', '--include', '--noproxy', '*', ...flags, url];
  const { stdout } = await promisify(execFile)('curl', args, { encoding: 'buffer' });
  const end = stdout.indexOf('\r\n\r\n');
  const head = stdout.subarray(0, end).toString();
  return { status: Number(head.split(' ')[1]), etag: /^etag: (.*)$/im.exec(head)?.[1], body: stdout.subarray(end + 4) };
}

const having = (etag) => ['--header', `If-None-Match: ${etag}`];
const mainIn = ({ body }) => Buffer.from(unzipped(new Uint8Array(body)).get('main.json')).toString();

test('a long poll skips a broken version, returns the next valid one, and gets 304 on timeout', async () => {
  const { host, devices, package: url } = await startSharing();
  const { etag } = await curl(url);
  expect(await curl(`${url}?wait=0.1`, ...having(etag))).toMatchObject({ status: 304, etag });
  expect((await curl(`${url}?wait=soon`)).status).toBe(400);
  expect(devices.state.devices).toEqual([]);

  const waiting = curl(`${url}?wait=60&device=Shop`, ...having(etag));
  await expect.poll(() => devices.state.devices).toMatchObject([{ name: 'Shop', kind: 'native', isCurrent: true }]);
  replaceIn(host.manager, '1.0', '2.0,');
  expect((await curl(url)).etag).toBe(etag);
  replaceIn(host.manager, '2.0,', '3.0');
  const next = await waiting;
  expect([next.status, mainIn(next)]).toEqual([200, expect.stringContaining('3.0')]);
});

test('an app pairs by the code, posts its report, is paused, and is disconnected during a long poll when revoked', async () => {
  const { host, devices, companion } = await startSharing();
  const pairing = JSON.stringify({ code: devices.state.code.digits, name: 'Shop', model: 'Pixel 9' });
  const own = JSON.parse((await curl(new URL('/pair', companion).href, '--data', pairing)).body);
  const { etag } = await curl(own.package);

  expect((await curl(own.report, '--data', '{"report": 1}')).status).toBe(400);
  await curl(own.report, '--data', JSON.stringify({ etag, valid: false, report: 'V002', locale: 'de' }));
  const [listed] = devices.state.devices;
  expect(listed).toMatchObject({
    model: 'Pixel 9',
    locale: 'de',
    isCurrent: true,
    report: { isValid: false, text: 'V002' },
  });

  devices.deviceList.pause(listed.id, true);
  replaceIn(host.manager, '1.0', '2.0');
  expect((await curl(own.package, ...having(etag))).status).toBe(304);
  expect((await curl(own.package)).etag).toBe(etag);
  const waiting = curl(`${own.package}?wait=60`, ...having(etag));
  devices.revoke(listed.id);
  expect((await waiting).status).toBe(403);
});

test('two guests of one name are told apart by their ids, and a guest without an id is known by its name', async () => {
  const { devices, package: url } = await startSharing();
  for (const query of ['id=a', 'id=b', 'id=a', '', '']) await curl(`${url}?device=iPhone&${query}`);
  await curl(new URL('report?device=Renamed&id=b', url).href, '--data', '{"valid": false}');

  expect(devices.state.devices.map(({ name, report }) => [name, report?.isValid])).toEqual([
    ['iPhone', undefined],
    ['iPhone 2', false],
    ['iPhone 3', undefined],
  ]);
});
