import { type RefObject, useEffectEvent, useLayoutEffect, useRef } from 'react';
import type { FromDevice } from '#shared/protocol/device';
import type { FrameLink } from '../../state/canvas/frame-link';
import { useAccess, useHost, useOpenProject } from '../../state/context';

interface FrameOptions {
  readonly id: string;
  readonly title: string;
  readonly scale: number;
}

/** Puts the frame of one of the canvas's views into `container`. An app that is not running has no frame. */
export function useFrame(
  container: RefObject<HTMLElement | null>,
  { id, title, scale }: FrameOptions,
  onMessage: (message: FromDevice) => void,
): void {
  const { canvas } = useOpenProject();
  const previewUrl = useHost((host) => host.previewUrl) ?? '';
  const { url: appUrl, assetsUrl = '', status = 'running' } = useAccess().app ?? {};
  const isRunning = status === 'running';
  const handleMessage = useEffectEvent(onMessage);
  const current = useRef<FrameLink>(undefined);

  useLayoutEffect(() => {
    if (!container.current || !isRunning) return;
    const link =
      appUrl === undefined ? canvas.linkFor(id, previewUrl) : canvas.linkToApp(id, { url: appUrl, assetsUrl });
    link.mountIn(container.current, (message) => handleMessage(message));
    current.current = link;
    return () => link.close();
  }, [canvas, container, id, previewUrl, appUrl, assetsUrl, isRunning]);

  useLayoutEffect(() => {
    current.current?.frame.setAttribute('title', title);
    current.current?.adapter?.setScale(scale);
  });
}
