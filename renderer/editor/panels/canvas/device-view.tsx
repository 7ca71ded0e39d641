import { type CSSProperties, type ReactNode, useRef, useState } from 'react';
import { screenOf } from '#shared/formats/interface/device-frames';
import { type FromDevice } from '#shared/protocol/device';
import { CANVAS } from '#shared/protocol/sharing';
import { CANVAS_SHORTCUTS, runShortcut } from '../../commands/shortcuts';
import { useAccess, useOpenProject, useWorkbench } from '../../state/context';
import { focusLayers } from '../../ui/focus-layers';
import { AppNotice } from './app-notice';
import { BEZEL, DeviceFrame } from './device-frame';
import { InlineTextEditor, type InlineTextTarget } from './inline-text-editor';
import { useCanvasDrops } from './use-canvas-drops';
import { useFrame } from './use-frame';
import type { ViewSettings } from '../../state/canvas/view-settings';

interface Props {
  readonly id: string;
  readonly name: string;
  readonly settings: ViewSettings;
  readonly zoom: number;
}

/** One running preview in its device frame, with the drop indicator and the inline text editor on top. */
export function DeviceView({
  id,
  name,
  settings: { model, isLandscape, colorScheme, locale },
  zoom,
}: Props): ReactNode {
  const workbench = useWorkbench();
  const { canvas, devices } = useOpenProject();
  const container = useRef<HTMLDivElement>(null);
  const [textTarget, setTextTarget] = useState<InlineTextTarget>();
  const { app } = useAccess();
  const [connectedUrl, setConnectedUrl] = useState<string>();
  const { mark, onPointed } = useCanvasDrops(id, container);

  const onMessage = (message: FromDevice): void => {
    if (message.type === 'hello') canvas.send(id, { type: 'shortcuts', shortcuts: CANVAS_SHORTCUTS });
    if (message.type === 'hello') setConnectedUrl(app?.url);
    if (message.type === 'catalog') workbench.host.notify('useAppCatalog', message.catalog);
    else if (message.type === 'shortcut') runShortcut(workbench, message.shortcut);
    else if (message.type === 'pointed') onPointed(message);
    else if (message.type === 'double-clicked') setTextTarget(message);
    else if (message.type === 'evaluated' || message.type === 'design-notes') canvas.handleMessage(message);
    else if (message.type === 'picked') {
      if (canvas.mode === 'design') focusLayers();
      devices.handleMessage(id, message);
    } else if (id === CANVAS) devices.handleMessage(CANVAS, message);
  };

  const screen = screenOf(model, isLandscape);
  // A whole number of pixels across, since that is what the frame scales itself to.
  const width = Math.floor(zoom * screen.width);
  const scale = width / screen.width;
  const size = { width, height: Math.floor(screen.height * scale) };
  useFrame(container, { id, title: name, scale }, onMessage);
  // A framed page takes its `prefers-color-scheme` from the frame.
  const appStyle = app && ({ '--scale': scale, colorScheme } as CSSProperties);

  return (
    <div className="device-view" style={{ width: width + 2 * BEZEL * scale, height: size.height + 2 * BEZEL * scale }}>
      <DeviceFrame model={model} screen={screen} scale={scale} colorScheme={colorScheme}>
        <div
          ref={container}
          className={app ? 'frame-holder is-app' : 'frame-holder'}
          style={{ ...size, ...appStyle, borderRadius: model.cornerRadius * scale }}
        />
      </DeviceFrame>
      <div className="view-marks" style={size}>
        {app && id === CANVAS && <AppNotice key={app.url} app={app} isConnected={connectedUrl === app.url} />}
        {mark && (
          <div
            className={`canvas-${mark.kind}`}
            style={{ left: mark.box.x, top: mark.box.y, width: mark.box.width, height: mark.box.height }}
          />
        )}
        {textTarget && (
          <InlineTextEditor
            key={JSON.stringify(textTarget)}
            textTarget={textTarget}
            locale={locale}
            close={() => setTextTarget(undefined)}
          />
        )}
      </div>
    </div>
  );
}
