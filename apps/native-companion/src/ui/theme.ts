import { useColorScheme } from 'react-native';

/** The editor's design tokens. */
const LIGHT = {
  surface: '#ffffff',
  field: '#f3f4f5',
  border: '#e5e7e9',
  text: '#1a1d21',
  muted: '#656b74',
  faint: '#a3a8af',
  accent: '#0f7a57',
  accentFill: '#12805c',
  danger: '#d02f34',
};

type Colors = typeof LIGHT;

const DARK: Colors = {
  surface: '#1b1c1f',
  field: '#292b2f',
  border: '#34373c',
  text: '#e8eaed',
  muted: '#9ba1aa',
  faint: '#5f646c',
  accent: '#46d19e',
  accentFill: '#12805c',
  danger: '#ff7578',
};

export const SELECTION_COLOR = '#16b981';

export function useColors(): Colors {
  return useColorScheme() === 'dark' ? DARK : LIGHT;
}
