import { BatteryFull, Signal, Wifi } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DeviceModel, Screen } from '#shared/formats/interface/device-frames';

export const BEZEL = 12;

interface Props {
  readonly model: DeviceModel;
  readonly screen: Screen;
  readonly scale: number;
  readonly colorScheme: string;
  readonly children: ReactNode;
}

/** Draws the device's body behind the preview, and the system bars in front of it. */
export function DeviceFrame({ model, screen, scale, colorScheme, children }: Props): ReactNode {
  const { width, height, safeArea } = screen;
  const body = {
    width: width + 2 * BEZEL,
    height: height + 2 * BEZEL,
    borderRadius: model.cornerRadius + BEZEL,
    scale,
  };
  if (model.body === 'window') {
    const edge = { width: width * scale + 2, height: height * scale + 2, borderRadius: model.cornerRadius * scale + 1 };
    return (
      <>
        <div className="window-body" style={edge} />
        {children}
      </>
    );
  }
  const bars = { width, height, scale };
  return (
    <>
      <div className="device-body" style={body} />
      {children}
      <div
        className="system-bars"
        data-scheme={colorScheme}
        data-camera={width < height ? model.camera : 'none'}
        style={bars}
        aria-hidden
      >
        {safeArea.top > 0 && (
          <div className="status-bar" style={{ height: safeArea.top }}>
            <span>9:41</span>
            <span className="camera" />
            <span>
              <Signal />
              <Wifi />
              <BatteryFull />
            </span>
          </div>
        )}
      </div>
      {safeArea.bottom > 0 && <div className="home-indicator" style={bars} />}
    </>
  );
}
