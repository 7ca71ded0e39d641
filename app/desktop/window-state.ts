import path from 'node:path';
import type { Rectangle } from 'electron';
import { z } from 'zod';
import { readDataFile, writeDataFile } from '../host/data-file';
import type { WindowApi } from './electron-api';

const FILE = 'window.json';
const DEFAULT_SIZE = { width: 1440, height: 900 };

const storedState = z.object({
  version: z.literal(1),
  /** The bounds when the window is not maximised. */
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }),
  isMaximized: z.boolean(),
});

export interface WindowState {
  /** With no position, the system centres the window. */
  readonly bounds: Pick<Rectangle, 'width' | 'height'> & Partial<Rectangle>;
  readonly isMaximized: boolean;
}

/** The last window bounds, moved and shrunk to fit the current screens. `workAreas` starts with the primary screen. */
export function readWindowState(home: string, workAreas: readonly Rectangle[]): WindowState {
  const stored = readDataFile(path.join(home, FILE), storedState);
  const isMaximized = stored?.isMaximized ?? false;
  const byOverlap = (first: Rectangle, second: Rectangle): number =>
    overlap(second, stored?.bounds) - overlap(first, stored?.bounds);
  const [area] = workAreas.toSorted(byOverlap);
  const wanted = stored?.bounds ?? DEFAULT_SIZE;
  if (!area) return { bounds: DEFAULT_SIZE, isMaximized };

  const size = { width: Math.min(wanted.width, area.width), height: Math.min(wanted.height, area.height) };
  if (!stored || overlap(area, stored.bounds) === 0) return { bounds: size, isMaximized };
  const x = Math.min(Math.max(stored.bounds.x, area.x), area.x + area.width - size.width);
  const y = Math.min(Math.max(stored.bounds.y, area.y), area.y + area.height - size.height);
  return { bounds: { x, y, ...size }, isMaximized };
}

export function writeWindowState(home: string, window: WindowApi): void {
  const state: z.infer<typeof storedState> = {
    version: 1,
    bounds: window.getNormalBounds(),
    isMaximized: window.isMaximized(),
  };
  writeDataFile(path.join(home, FILE), state);
}

function overlap(first: Rectangle, second: Rectangle | undefined): number {
  if (!second) return 0;
  const width = Math.min(first.x + first.width, second.x + second.width) - Math.max(first.x, second.x);
  const height = Math.min(first.y + first.height, second.y + second.height) - Math.max(first.y, second.y);
  return Math.max(0, width) * Math.max(0, height);
}
