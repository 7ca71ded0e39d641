import { useStore } from 'zustand';
import { windowFrame } from '#shared/formats/interface/device-frames';
import type { Size } from '../../../common/use-size';
import type { ViewSettings } from '../../state/canvas/view-settings';
import { useAccess, useOpenProject } from '../../state/context';
import { BEZEL } from './device-frame';

export const FILL_PANEL = 'Fill the panel';
const MIN_SIDE = 200;

/** Whether an app could fill the panel, and whether it does. */
export function useFillsPanel(): { canFill: boolean; fills: boolean } {
  const { canvas } = useOpenProject();
  const hasApp = useAccess().app !== undefined;
  const canFill = useStore(canvas.state, ({ views }) => views.size === 1) && hasApp;
  return { canFill, fills: useStore(canvas.state, ({ fillsPanel }) => fillsPanel) && canFill };
}

/** The view in a window that is as large as the space for it. */
export function fillingView(settings: ViewSettings, { width, height }: Size, margin: number): ViewSettings {
  const inside = (side: number): number => Math.max(MIN_SIDE, Math.floor(side) - 2 * (margin + BEZEL));
  return { ...settings, isLandscape: false, model: windowFrame(FILL_PANEL, inside(width), inside(height)) };
}
