import { useSyncExternalStore } from 'react';
import { useHost } from './context';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function subscribe(onChange: () => void): () => void {
  prefersDark.addEventListener('change', onChange);
  return () => prefersDark.removeEventListener('change', onChange);
}

export function useTheme(): 'light' | 'dark' {
  const system = useSyncExternalStore(subscribe, () => (prefersDark.matches ? 'dark' : 'light'));
  const chosen = useHost(({ preferences }) => preferences.theme) ?? 'system';
  return chosen === 'system' ? system : chosen;
}
