import { type ReactNode, useLayoutEffect, useMemo } from 'react';
import { useStore } from 'zustand';
import { previewStore } from './preview-store';

const THEMES = ['light', 'dark', 'system'];

function useColorScheme(): string {
  return useStore(previewStore, ({ colorScheme }) => colorScheme);
}

/** The preview sets the `dark` class itself, so only a `data-*` attribute is left to set. */
function ThemeProvider({
  attribute = 'data-theme',
  children,
}: {
  attribute?: string | string[];
  children?: ReactNode;
}): ReactNode {
  const colorScheme = useColorScheme();
  useLayoutEffect(() => {
    const names = [attribute].flat().filter((name) => name !== 'class');
    for (const name of names) document.documentElement.setAttribute(name, colorScheme);
    return () => names.forEach((name) => document.documentElement.removeAttribute(name));
  }, [attribute, colorScheme]);
  return children;
}

function useTheme(): object {
  const theme = useColorScheme();
  return useMemo(() => {
    const setTheme = (): void => previewStore.getState().logCall('setTheme');
    return { theme, resolvedTheme: theme, systemTheme: theme, themes: THEMES, setTheme };
  }, [theme]);
}

/** The theme follows the preview's light or dark setting. */
export const nextThemes = { ThemeProvider, useTheme };
