import type { CallEntry } from '../../../protocol/inspection';
import type { AskHost, Resources } from '../../../protocol/resources';
import type { Cancel } from './cancel';
import type { View } from './view';

/** All side effects of a running module. Tests and headless runs supply their own implementation. */
export interface Effects {
  readonly ask: AskHost;
  readonly resources: () => Resources;
  readonly later: (seconds: number, task: () => void) => Cancel;
  /** Runs the task once the current views are on screen, so that its changes can be animated. */
  readonly afterDraw: (task: () => void) => void;
  /** Resolves to `file://` sources, or to none if the user cancels. */
  readonly pickMedia: (limit: number, kinds: readonly string[]) => Promise<string[]>;
  readonly play: (sound: string | undefined, haptic: string | undefined) => void;
  /** Shows a banner, as a notification does. */
  readonly announce: (title: string, body: string) => void;
  /** Reports a call to a dependency. Called again whenever its entry gains details. */
  readonly trace: (call: CallEntry, view: View) => void;
  /** Writes to the console. */
  readonly log: (level: 'note' | 'warning' | 'error', text: string, view?: View) => void;
}
