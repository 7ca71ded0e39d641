import { useEffect, useState } from 'react';
import { connectPreview } from './connect-preview.js';

/** Undefined until Tendril has sent a spec. */
export function usePreview(setup) {
  const [view, setView] = useState();
  useEffect(() => {
    const connection = connectPreview(setup, setView);
    return () => connection.close();
  }, [setup]);
  return view;
}
