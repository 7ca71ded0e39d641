import './canvas.css';
import { BatteryFull, Signal, Wifi } from 'lucide-react';
import { type ReactNode, type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { readMessage } from '#shared/protocol/common';
import { fromDevice, type ToDevice } from '#shared/protocol/device';
import { CANVAS_SHORTCUTS, runShortcut } from '../commands/input';
import { CANVAS, CANVAS_SCREEN } from '../connection/devices';
import { useHost, useOpenProject, useWorkbench } from '../context';

const BEZEL = 12;
const MARGIN = 16;
const SCREEN_RADIUS = 54;
const PHONE = { width: CANVAS_SCREEN.width + 2 * BEZEL, height: CANVAS_SCREEN.height + 2 * BEZEL };

export function CanvasPanel(): ReactNode {
  const { devices, document: store } = useOpenProject();
  const url = useHost(({ previewUrl }) => previewUrl) ?? '';
  const colorScheme = useStore(devices.state, (state) => state.colorScheme);
  const stage = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  const scale = useScaleToFit(stage);
  const screen = { width: Math.round(CANVAS_SCREEN.width * scale), height: Math.floor(CANVAS_SCREEN.height * scale) };
  useFrameLink(frame, url);

  return (
    <div
      ref={stage}
      className="stage"
      onClick={(event) => event.target === event.currentTarget && store.select(undefined)}
    >
      <div className="phone" style={{ ...PHONE, scale }} />
      <iframe
        ref={frame}
        title="Preview"
        src={url}
        sandbox="allow-scripts allow-same-origin"
        style={{ ...screen, borderRadius: SCREEN_RADIUS * scale }}
      />
      <div className="status-bar" data-scheme={colorScheme} style={{ ...PHONE, scale }} aria-hidden>
        <span>9:41</span>
        <span className="island" />
        <span>
          <Signal />
          <Wifi />
          <BatteryFull />
        </span>
      </div>
      <div className="home-indicator" style={{ ...PHONE, scale }} />
      <span className="zoom">{Math.round(scale * 100)}%</span>
    </div>
  );
}

function useScaleToFit(stage: RefObject<HTMLElement | null>): number {
  const [scale, setScale] = useState(1);
  useLayoutEffect(() => {
    const element = stage.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const fits = [
        (element.clientWidth - 2 * MARGIN) / PHONE.width,
        (element.clientHeight - 2 * MARGIN) / PHONE.height,
      ];
      // A whole number of pixels across, since that is what the frame scales itself to.
      setScale(Math.floor(Math.max(0.2, Math.min(1, ...fits)) * CANVAS_SCREEN.width) / CANVAS_SCREEN.width);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [stage]);
  return scale;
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
      if (message.type === 'picked' && devices.state.getState().mode === 'design') {
        document.querySelector<HTMLElement>('[role=tree]')?.focus();
      }
      devices.hear(CANVAS, message);
    };
    window.addEventListener('message', receive);
    return () => window.removeEventListener('message', receive);
  }, [frame, url, devices, workbench]);
}
