import './canvas.css';
import { type ReactNode, type RefObject, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { readMessage } from '#shared/protocol/common';
import { fromDevice, type ToDevice } from '#shared/protocol/device';
import { useSize } from '../../common/use-size';
import { CANVAS_SHORTCUTS, runShortcut } from '../commands/input';
import { CANVAS } from '../connection/devices';
import { useHost, useOpenProject, useWorkbench } from '../context';
import { BEZEL, DeviceFrame } from './device-frame';
import { HostPrompt } from './host-prompt';
import { screenOf } from './screens';

const MARGIN = 16;
const SMALLEST_SCALE = 0.1;

export function CanvasPanel(): ReactNode {
  const { devices, document: store } = useOpenProject();
  const url = useHost(({ previewUrl }) => previewUrl) ?? '';
  const { model, isLandscape, colorScheme } = useStore(devices.state, (state) => state.canvas);
  const screen = screenOf(model, isLandscape);
  const stage = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  useFrameLink(frame, url);

  const room = useSize(stage);
  const fits = (['width', 'height'] as const).map((side) => (room[side] - 2 * MARGIN) / (screen[side] + 2 * BEZEL));
  // A whole number of pixels across, since that is what the frame scales itself to.
  const width = Math.floor(Math.max(SMALLEST_SCALE, Math.min(1, ...fits)) * screen.width);
  const scale = width / screen.width;
  const style = { width, height: Math.floor(screen.height * scale), borderRadius: model.cornerRadius * scale };

  return (
    <>
      <div
        ref={stage}
        className="stage"
        onClick={(event) => event.target === event.currentTarget && store.select(undefined)}
      >
        <DeviceFrame model={model} screen={screen} scale={scale} colorScheme={colorScheme}>
          <iframe ref={frame} title="Preview" src={url} sandbox="allow-scripts allow-same-origin" style={style} />
        </DeviceFrame>
        <span className="zoom">{Math.round(scale * 100)}%</span>
      </div>
      <HostPrompt />
    </>
  );
}

function useFrameLink(frame: RefObject<HTMLIFrameElement | null>, url: string): void {
  const workbench = useWorkbench();
  const { devices } = useOpenProject();

  useEffect(() => {
    const { origin } = new URL(url);
    const post = (message: ToDevice): void => frame.current?.contentWindow?.postMessage(message, origin);
    const receive = (event: MessageEvent): void => {
      const isFromFrame = event.source === frame.current?.contentWindow && event.origin === origin;
      const message = isFromFrame ? readMessage(fromDevice, event.data) : undefined;
      if (!message) return;
      if (message.type === 'hello') {
        devices.attachCanvas(post);
        post({ type: 'shortcuts', shortcuts: CANVAS_SHORTCUTS });
      }
      if (message.type === 'shortcut') runShortcut(workbench, message.shortcut);
      // Picking a layer in Design mode makes the layer keys work, as picking it in the tree does.
      if (message.type === 'picked' && devices.canvas.mode === 'design') {
        document.querySelector<HTMLElement>('[role=tree]')?.focus();
      }
      devices.hear(CANVAS, message);
    };
    window.addEventListener('message', receive);
    return () => window.removeEventListener('message', receive);
  }, [frame, url, devices, workbench]);
}
