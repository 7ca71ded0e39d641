import './canvas.css';
import './app-canvas.css';
import './code-prompt.css';
import { Braces, Columns3, CopyPlus, Minus, Plus, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { screenOf } from '#shared/formats/interface/device-frames';
import { CANVAS } from '#shared/protocol/sharing';
import { type Size, useSize } from '../../../common/use-size';
import { CommandButton } from '../../commands/command-controls';
import { runCommand } from '../../commands/registry';
import { useOpenProject, useWorkbench } from '../../state/context';
import { IconButton } from '../../ui/icon-button';
import { AddressBar } from './address-bar';
import { CodePrompt } from './code-prompt';
import { BEZEL } from './device-frame';
import { DeviceView } from './device-view';
import { HostPrompt } from './host-prompt';
import { fillingView, useFillsPanel } from './panel-view';
import { ViewControls } from './view-controls';
import type { ViewSettings } from '../../state/canvas/view-settings';

const MARGIN = 16;
const CAPTION_HEIGHT = 64;
const MIN_FIT_ZOOM = 0.1;

function zoomToFit(views: readonly ViewSettings[], available: Size): number {
  const screens = views.map(({ model, isLandscape }) => screenOf(model, isLandscape));
  const width = screens.reduce((total, screen) => total + screen.width + 2 * BEZEL, 0);
  const height = Math.max(...screens.map((screen) => screen.height + 2 * BEZEL));
  const captions = views.length > 1 ? CAPTION_HEIGHT : 0;
  const fits = [
    (available.width - (views.length + 1) * MARGIN) / width,
    (available.height - 2 * MARGIN - captions) / height,
  ];
  return Math.max(MIN_FIT_ZOOM, Math.min(1, ...fits));
}

export function CanvasPanel(): ReactNode {
  const workbench = useWorkbench();
  const { canvas, document: store } = useOpenProject();
  const chosenViews = useStore(canvas.state, (state) => state.views);
  const zoom = useStore(canvas.state, (state) => state.zoom);
  const viewport = useRef<HTMLDivElement>(null);
  const available = useSize(viewport);
  const { fills } = useFillsPanel();
  const views = fills ? new Map([[CANVAS, fillingView(canvas.settings, available, MARGIN)]]) : chosenViews;
  const fittedZoom = zoomToFit([...views.values()], available);
  useEffect(() => canvas.state.setState({ fittedZoom }), [canvas, fittedZoom]);
  const scale = zoom ?? fittedZoom;
  const isMatrix = views.size > 1;
  const tallest = Math.max(
    ...Array.from(views.values(), ({ model, isLandscape }) => screenOf(model, isLandscape).height),
  );
  const height = isMatrix ? (tallest + 2 * BEZEL) * scale + CAPTION_HEIGHT : undefined;

  return (
    <>
      <AddressBar />
      <div
        ref={viewport}
        className={zoom === undefined ? 'stage is-fitted' : 'stage'}
        onClick={(event) => event.target === event.currentTarget && store.select(undefined)}
      >
        {Array.from(views, ([id, settings], index) => {
          const name = id === CANVAS ? 'Preview' : `View ${index + 1}`;
          return (
            <div key={id} className="view" style={{ height }}>
              <DeviceView id={id} name={name} settings={settings} zoom={scale} />
              {isMatrix && (
                <div className="view-caption" style={{ height: CAPTION_HEIGHT }}>
                  <ViewControls id={id} name={`View ${index + 1}`} />
                  {id !== CANVAS && (
                    <IconButton icon={X} label={`Remove ${name}`} onClick={() => canvas.removeView(id)} />
                  )}
                </div>
              )}
            </div>
          );
        })}
      </div>
      <CodePrompt />
      <HostPrompt />
      <footer className="canvas-bar">
        <CommandButton id="zoom-out" icon={Minus} />
        <button
          type="button"
          className="button quiet zoom"
          title="Zoom to fit"
          onClick={() => runCommand(workbench, 'zoom-fit')}
        >
          {Math.round(scale * 100)}%
        </button>
        <CommandButton id="zoom-in" icon={Plus} />
        <span className="grow clipped muted caveat" title={store.format.preview.caveat}>
          {store.format.preview.caveat}
        </span>
        {isMatrix && <IconButton icon={CopyPlus} label="Add a view" onClick={() => canvas.addView({})} />}
        <CommandButton id="toggle-matrix" icon={Columns3} label={isMatrix ? 'Show one view' : 'Compare views'} />
        <CommandButton id="toggle-code" icon={Braces} />
      </footer>
    </>
  );
}
