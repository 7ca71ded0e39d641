import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { applyChanges } from '#shared/document/text-change';
import { Host } from '../host/host';
import { MODULE, scratch } from './scratch';

export async function startSharing(disk = scratch({ 'a.json': MODULE }), options = {}) {
  const defaults = { home: disk.at('home'), path: disk.at('a.json'), share: true, shareHost: '127.0.0.1' };
  const host = await Host.start({ ...defaults, ...options });
  onTestFinished(() => host.close());
  return { host, disk, devices: host.devices, ...host.urls };
}

/** Connects a protocol client as a device, without a browser. `text` is its copy of the entry file. */
export async function joinAsDevice(base, hello = { features: ['patch', 'pairing'] }) {
  const socket = new WebSocket(new URL('socket', base));
  const send = (message) => socket.send(JSON.stringify(message));
  const device = { socket, send, messages: [], text: undefined, url: base };
  socket.on('message', (data) => {
    const message = JSON.parse(String(data));
    device.messages.push(message);
    if (message.type === 'paired') device.url = new URL(`/${message.token}/`, base).href;
    if (message.type === 'project') device.text = message.contents.sources[0].text;
    const changes = message.patch?.changed.find(({ path }) => path === 'a.json')?.changes ?? message.changes;
    if (changes) device.text = applyChanges(device.text, changes);
    if (message.revision) send({ type: 'applied', revision: message.revision });
  });
  await once(socket, 'open');
  send({ type: 'hello', protocol: 1, name: 'Phone', ...hello });
  await expect.poll(() => device.text).toBeDefined();
  return Object.assign(device, {
    types: () => device.messages.map(({ type }) => type),
    /** Resolves once everything that the host sent before now has arrived. */
    async settle() {
      const pongs = () => device.types().filter((type) => type === 'pong').length;
      const before = pongs();
      send({ type: 'ping' });
      await expect.poll(pongs).toBeGreaterThan(before);
    },
  });
}
