import * as Device from 'expo-device';
import { Dimensions, Platform } from 'react-native';

/** The host refuses a longer name or model. */
const MAX_LENGTH = 80;

/** Since iOS 16, an app is told one of these in place of the name that the owner chose. */
const GENERIC_NAMES = ['iPhone', 'iPad'];

interface DeviceDescription {
  readonly name: string;
  readonly device: { model: string; screen: { width: number; height: number }; locale: string };
}

/** What Tendril's device list shows. */
export function describeDevice(): DeviceDescription {
  const system = Platform.OS === 'android' ? 'Android' : (Device.osName ?? 'iOS');
  const model = Device.modelName ?? `${system} device`;
  const { deviceName } = Device;
  const name = deviceName && !GENERIC_NAMES.includes(deviceName) ? deviceName : model;
  const { width, height } = Dimensions.get('screen');

  return {
    name: name.slice(0, MAX_LENGTH),
    device: {
      model: `${model}, ${system} ${Device.osVersion ?? Platform.Version}, Expo Go`.slice(0, MAX_LENGTH),
      screen: { width: Math.round(width), height: Math.round(height) },
      locale: Intl.DateTimeFormat().resolvedOptions().locale,
    },
  };
}
