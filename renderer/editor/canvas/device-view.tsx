import { type ReactNode, type RefObject, useEffect, useEffectEvent, useRef, useState } from 'react';
import { screenOf } from '#shared/formats/frames';
import { readMessage } from '#shared/protocol/common';
import { type FromDevice, fromDevice, type ToDevice } from '#shared/protocol/device';
import { CANVAS } from '#shared/protocol/sharing';
import { CANVAS_SHORTCUTS, runShortcut } from '../commands/input';
import { useHost, useOpenProject, useWorkbench } from '../context';
import { focusLayers } from '../layers/focus-layers';
import { BEZEL, DeviceFrame } from './device-frame';
import { InPlaceText, type OpenedText } from './in-place-text';
import { useCanvasDrops } from './use-canvas-drops';
import type { ViewSettings } from './view-settings';

interface Props {
  readonly id: string;
  readonly name: string;
  readonly settings: ViewSettings;
  readonly zoom: number;
}

/** One running copy of the module in its hardware, with the editor's marks on top. */
export function DeviceView({
  id,
  name,
  settings: { model, isLandscape, colorScheme, locale },
  zoom,
}: Props): ReactNode {
  const workbench = useWorkbench();
  const { canvas, devices } = useOpenProject();
  const url = useHost(({ previewUrl }) => previewUrl) ?? '';
  const frame = useRef<HTMLIFrameElement>(null);
  const [opened, setOpened] = useState<OpenedText>();
  const { mark, onPointed } = useCanvasDrops(id, frame);

  useFrameLink(id, frame, url, (message) => {
    if (message.type === 'shortcut') runShortcut(workbench, message.shortcut);
    else if (message.type === 'pointed') onPointed(message);
    else if (message.type === 'double-clicked') setOpened(message);
    else if (message.type === 'evaluated' || message.type === 'design-notes') canvas.hear(message);
    else if (message.type === 'picked') {
      if (canvas.mode === 'design') focusLayers();
      devices.hear(id, message);
    } else if (id === CANVAS) devices.hear(CANVAS, message);
  });

  const screen = screenOf(model, isLandscape);
  // A whole number of pixels across, since that is what the frame scales itself to.
  const width = Math.floor(zoom * screen.width);
  const scale = width / screen.width;
  const size = { width, height: Math.floor(screen.height * scale) };

  return (
    <div className="device-view" style={{ width: width + 2 * BEZEL * scale, height: size.height + 2 * BEZEL * scale }}>
      <DeviceFrame model={model} screen={screen} scale={scale} colorScheme={colorScheme}>
        <iframe
          ref={frame}
          title={name}
          src={url}
          sandbox="allow-scripts allow-same-origin"
          style={{ ...size, borderRadius: model.cornerRadius * scale }}
        />
      </DeviceFrame>
      <div className="view-marks" style={size}>
        {mark && (
          <div
            className={`canvas-${mark.kind}`}
            style={{ left: mark.box.x, top: mark.box.y, width: mark.box.width, height: mark.box.height }}
          />
        )}
        {opened && (
          <InPlaceText
            key={JSON.stringify(opened)}
            opened={opened}
            locale={locale}
            close={() => setOpened(undefined)}
          />
        )}
      </div>
    </div>
  );
}

function useFrameLink(
  id: string,
  frame: RefObject<HTMLIFrameElement | null>,
  url: string,
  onMessage: (message: FromDevice) => void,
): void {
  const { canvas } = useOpenProject();
  const hear = useEffectEvent(onMessage);

  useEffect(() => {
    const { origin } = new URL(url);
    const post = (message: ToDevice): void => frame.current?.contentWindow?.postMessage(message, origin);
    const receive = (event: MessageEvent): void => {
      const isFromFrame = event.source === frame.current?.contentWindow && event.origin === origin;
      const message = isFromFrame ? readMessage(fromDevice, event.data) : undefined;
      if (message?.type === 'hello') {
        canvas.attach(id, post);
        post({ type: 'shortcuts', shortcuts: CANVAS_SHORTCUTS });
      }
      if (message) hear(message);
    };
    window.addEventListener('message', receive);
    return () => window.removeEventListener('message', receive);
  }, [id, frame, url, canvas]);
}
