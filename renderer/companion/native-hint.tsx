import { type ReactNode, useState } from 'react';
import { IS_CANVAS } from './link';

const DISMISSED_KEY = 'tendril-native-hint';

function isWanted(): boolean {
  if (IS_CANVAS || !matchMedia('(pointer: coarse)').matches) return false;
  try {
    return localStorage.getItem(DISMISSED_KEY) === null;
  } catch {
    return true;
  }
}

/** Tells a phone that shows a React Native spec of the native companion. */
export function NativeHint(): ReactNode {
  const [isShown, setShown] = useState(isWanted);
  const dismiss = (): void => {
    setShown(false);
    try {
      localStorage.setItem(DISMISSED_KEY, 'dismissed');
    } catch {
      // Without storage, the hint returns with the next load.
    }
  };

  if (!isShown) return null;
  return (
    <aside className="notice hint">
      <span>
        This is a web preview. For native views in Expo Go, run <code>tendril native-companion</code> on your computer.
      </span>
      <button type="button" onClick={dismiss}>
        Dismiss
      </button>
    </aside>
  );
}
