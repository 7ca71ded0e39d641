import { type RefObject, useEffectEvent, useLayoutEffect } from 'react';
import type { FromDevice } from '#shared/protocol/device';
import { useHost, useOpenProject } from '../../state/context';

/** Puts the frame of one of the canvas's views into `holder`. */
export function useFrame(
  container: RefObject<HTMLElement | null>,
  { id, title }: { id: string; title: string },
  onMessage: (message: FromDevice) => void,
): void {
  const { canvas } = useOpenProject();
  const url = useHost(({ previewUrl }) => previewUrl) ?? '';
  const handleMessage = useEffectEvent(onMessage);

  useLayoutEffect(() => {
    if (!container.current) return;
    const link = canvas.linkFor(id, url);
    link.mountIn(container.current, (message) => handleMessage(message));
    return () => link.close();
  }, [canvas, container, id, url]);

  useLayoutEffect(
    () => container.current?.firstElementChild?.setAttribute('title', title),
    [canvas, container, title, url],
  );
}
