// Stands in for the phone: its network, keychain, camera and identity. Everything else is real.
const { runInThisContext } = require('node:vm');

// The preset replaces these with mocks that reach nothing.
globalThis.fetch = runInThisContext('fetch');
globalThis.WebSocket = require('ws');

jest.mock('react-native-safe-area-context', () => require('react-native-safe-area-context/jest/mock').default);

jest.mock('expo-device', () => ({ deviceName: 'iPhone', modelName: 'iPhone 16', osName: 'iOS', osVersion: '26.1' }));

jest.mock('expo-secure-store', () => {
  const items = new Map();
  return { items, getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
});

jest.mock('expo-camera', () => ({
  useCameraPermissions: jest.fn(() => [{ granted: true }]),
  CameraView: (props) => require('react').createElement('CameraView', { ...props, testID: 'camera' }),
}));
