import { configure, fireEvent, render, screen, userEvent, waitFor } from '@testing-library/react-native';
import { useCameraPermissions } from 'expo-camera';
import { items as keychain } from 'expo-secure-store';
import { Alert, StyleSheet } from 'react-native';
import { App } from '../src/app';
import { startHost } from './host';

const button = (label, press) => ({ type: 'Button', props: { label }, on: { press } });
const paragraph = (text) => ({ type: 'Paragraph', props: { text } });

function specWith(changed = {}) {
  const elements = {
    title: { type: 'Heading', props: { text: 'Profile' } },
    name: { type: 'TextInput', props: { placeholder: 'Name', value: { $bindState: '/name' } } },
    greeting: paragraph({ $template: 'Hello ${/name}' }),
    clear: button('Clear', { action: 'setState', params: { statePath: '/name', value: 'nobody' } }),
    load: button('Load', { action: 'loadUser', params: { known: { $state: '/name' } } }),
    ...changed,
  };
  const page = { type: 'Column', props: { gap: 8 }, children: Object.keys(elements).filter((id) => id !== 'row') };
  return {
    root: 'page',
    state: { name: 'you', rows: [{ text: 'One' }, { text: 'Two' }] },
    elements: { page, ...elements },
  };
}

const FILES = {
  'spec.json': specWith(),
  'web.json': { root: 'a', elements: { a: { type: 'Stack', props: { direction: 'vertical' }, children: [] } } },
  'module.json': { id: 'root', type: 'module' },
  '.tendril/spec.json/mocks.json': { version: 1, mocks: [{ dependency: 'loadUser', result: { '/name': 'Grace' } }] },
};

configure({ asyncUtilTimeout: 30_000 });
const user = userEvent.setup();
let host;

beforeEach(async () => {
  keychain.clear();
  host = await startHost(FILES);
  // React warns of each update that a socket causes, and reports each error that a boundary catches.
  jest.spyOn(console, 'error').mockImplementation(() => undefined);
});

afterEach(() => host.stop());

const press = (name) => user.press(screen.getByRole('button', { name }));
const scan = (data) => fireEvent(screen.getByTestId('camera'), 'barcodeScanned', { data });
const styleOf = (element) => StyleSheet.flatten(element.props.style);
const outlinedViews = () => screen.root.findAll((it) => typeof it.type === 'string' && styleOf(it)?.outlineWidth > 0);
const stateValue = (key) => host.last('state')?.scopes[0].values.find((value) => value.key === key)?.json;

async function pairByScanning() {
  render(<App />);
  await press('Scan the QR code');
  scan(host.sharing.url);
  await screen.findByText('Profile');
  await waitFor(() => expect(host.sharing.devices).toHaveLength(1));
}

async function inspect() {
  host.tell({ type: 'inspect', on: true });
  await waitFor(() => expect(stateValue('/name')).toBeDefined());
}

test('pairs by the short code, is listed, and remembers its host until it is revoked', async () => {
  render(<App />);
  const submit = async (address, code) => {
    fireEvent.changeText(screen.getByLabelText('Address'), address);
    fireEvent.changeText(screen.getByLabelText('Code'), code);
    await press('Connect');
  };
  const address = host.sharing.url.split('/')[2];
  const { digits } = host.sharing.code;
  await submit('127.0.0.1', digits);
  await screen.findByText(/with the number after the colon/);
  await submit(address, '12');
  await screen.findByText(/Type the six digits/);
  await submit(address, digits === '000000' ? '111111' : '000000');
  await screen.findByText(/not the code/);
  await submit(address, digits.replace(/^.../, '$& '));
  await screen.findByText('Profile');
  const listed = { name: 'iPhone 16', model: 'iPhone 16, iOS 26.1, Expo Go', isCurrent: true };
  await waitFor(() => expect(host.sharing.devices).toMatchObject([listed]));
  const { id } = host.sharing.devices[0];

  screen.unmount();
  await waitFor(() => expect(host.sharing.devices).toEqual([]));
  render(<App />);
  await screen.findByText('Profile');
  await waitFor(() => expect(host.sharing).toMatchObject({ devices: [{ id }], away: [] }));

  host.notify('revokeDevice', { id });
  await screen.findByText('No longer paired');
  screen.unmount();
  render(<App />);
  expect(screen.getByText('Connect to Tendril')).toBeOnTheScreen();
});

test('keeps its state across edits, a pause and a lost connection, and says what it cannot draw', async () => {
  await pairByScanning();
  const retitle = (text) => host.write('spec.json', specWith({ title: { type: 'Heading', props: { text } } }));
  fireEvent.changeText(screen.getByPlaceholderText('Name'), 'Ada');
  retitle('Account');
  await screen.findByText('Account');
  expect(screen.getByText('Hello Ada')).toBeOnTheScreen();

  const { id } = host.sharing.devices[0];
  host.notify('pauseDevice', { id, on: true });
  await screen.findByText(/^Paused/);
  host.notify('pauseDevice', { id, on: false });

  host.notify('share', { on: false });
  await screen.findByText(/^Not connected to Tendril/);
  retitle('Settings');
  host.notify('share', { on: true });
  await screen.findByText('Settings');
  expect(screen.getByText('Hello Ada')).toBeOnTheScreen();
  expect(screen.queryByText(/^Not connected|^Paused/)).toBeNull();

  for (const name of ['web', 'module']) {
    host.notify('open', { path: host.at(`${name}.json`) });
    await screen.findByText(new RegExp(`To see “${name}`));
    expect(screen.getByText('Not a React Native spec')).toBeOnTheScreen();
  }
  host.notify('close', {});
  await screen.findByText('No project is open');
  host.notify('open', { path: host.at('spec.json') });
  await screen.findByText('Hello you');
});

test('answers the inspector: state, pick, outlines, the action log and mocks', async () => {
  await pairByScanning();
  await inspect();
  expect(stateValue('/name')).toBe('"you"');
  host.tell({ type: 'set-state', scope: 'state', key: '/name', json: '"Ada"' });
  await screen.findByText('Hello Ada');

  const before = styleOf(screen.getByText('Profile'));
  host.tell({ type: 'pick', on: true });
  host.tell({ type: 'select', node: { file: 'spec.json', id: 'title' } });
  await waitFor(() => expect(outlinedViews()).toHaveLength(1));
  const added = Object.entries(styleOf(screen.getByText('Profile'))).filter(([key, value]) => before[key] !== value);
  expect(added.map(([key]) => key).sort()).toEqual(['outlineColor', 'outlineOffset', 'outlineStyle', 'outlineWidth']);

  await user.press(screen.getByText('Clear'));
  await waitFor(() => expect(host.last('picked')?.node).toEqual({ file: 'spec.json', id: 'clear' }));
  expect(screen.getByText('Hello Ada')).toBeOnTheScreen();
  host.tell({ type: 'pick', on: true });
  await user.press(screen.getByText('Hello Ada'));
  await waitFor(() => expect(host.last('picked').node.id).toBe('greeting'));
  const field = screen.root.find(
    (it) =>
      it.type === 'View' &&
      it.props.onResponderRelease &&
      it.props.pointerEvents === 'box-only' &&
      it.findAllByType('TextInput').length > 0,
  );
  field.props.onResponderRelease();
  await waitFor(() => expect(host.last('picked').node.id).toBe('name'));

  host.tell({ type: 'pick', on: false });
  host.tell({ type: 'select', node: null });
  await waitFor(() => expect(outlinedViews()).toHaveLength(0));
  await user.press(screen.getByText('Clear'));
  await user.press(screen.getByText('Load'));
  await screen.findByText('Hello Grace');
  await waitFor(() =>
    expect(host.entries('actions').slice(-2)).toMatchObject([
      { node: { id: 'clear' }, event: 'press', kind: 'setState', changes: [{ before: '"Ada"', after: '"nobody"' }] },
      { node: { id: 'load' }, kind: 'loadUser', input: '{"known":"nobody"}', changes: [{ after: '"Grace"' }] },
    ]),
  );
  await waitFor(() => expect(stateValue('/name')).toBe('"Grace"'));
  expect(host.entries('calls').at(-1)).toMatchObject({ dependency: 'loadUser' });
});

test('draws a failing or unknown component as a box, and runs native actions in repeated rows', async () => {
  await pairByScanning();
  await inspect();
  const alert = jest.spyOn(Alert, 'alert');
  const rest = {
    chart: { type: 'SalesChart', props: { title: 'May' } },
    photo: { type: 'Image', props: { src: 'https://pictures.test/a.png', alt: 'Photo' } },
    list: { type: 'Column', props: {}, repeat: { statePath: '/rows' }, children: ['row'] },
    row: button({ $item: 'text' }, { action: 'showAlert', params: { title: { $template: 'Row ${text}' } } }),
  };
  host.write('spec.json', specWith({ ...rest, note: paragraph({ not: 'text' }) }));
  await screen.findByText('Paragraph failed');
  for (const text of ['SalesChart', 'May', 'Hello you']) expect(screen.getByText(text)).toBeOnTheScreen();
  await waitFor(() => expect(host.entries('console').at(-1)?.text).toMatch(/^Paragraph “note” failed: /));

  const { uri } = screen.root.findByType('Image').props.source;
  expect(uri).toBe(`${keychain.get('companion-url')}remote/https/pictures.test/a.png`);
  await user.press(screen.getByText('Two'));
  expect(alert).toHaveBeenCalledWith('Row Two', undefined, undefined);

  host.write('spec.json', specWith({ ...rest, note: paragraph('Mended') }));
  await screen.findByText('Mended');
  expect(screen.queryByText('Paragraph failed')).toBeNull();
});

test('explains another QR code, an invitation that is out of date, and a camera that is not allowed', async () => {
  render(<App />);
  await press('Scan the QR code');
  scan('exp://127.0.0.1:8081');
  expect(screen.getByText(/That is another QR code/)).toBeOnTheScreen();
  scan(host.sharing.url.replace(/[\w-]{22}/, 'x'.repeat(22)));
  await screen.findByText('No longer paired');

  await press('Pair again');
  useCameraPermissions.mockReturnValueOnce([{ granted: false }]);
  await press('Scan the QR code');
  expect(screen.getByText('The camera is not allowed')).toBeOnTheScreen();
});
