import type { ReactNode } from 'react';
import { createStore } from 'zustand';

export interface Toast {
  readonly id: number;
  readonly message: string;
  readonly tone: 'done' | 'failed';
}

/** Closes a dialog with its answer, or with none if it was dismissed. */
export type Close<Answer> = (answer?: Answer) => void;

const TOAST_MS = { done: 3000, failed: 9000 };

/** Shows one dialog at a time, and toasts. */
export class Overlays {
  readonly state = createStore<{ dialog?: ReactNode; toast?: Toast }>(() => ({}));
  #dismiss: (() => void) | undefined;
  #nextToastId = 0;

  get hasDialog(): boolean {
    return this.#dismiss !== undefined;
  }

  openDialog<Answer>(render: (close: Close<Answer>) => ReactNode): Promise<Answer | undefined> {
    this.dismiss();
    return new Promise((resolve) => {
      const close: Close<Answer> = (answer) => {
        this.#dismiss = undefined;
        this.state.setState({ dialog: undefined });
        resolve(answer);
      };
      this.#dismiss = close;
      this.state.setState({ dialog: render(close) });
    });
  }

  dismiss(): void {
    this.#dismiss?.();
  }

  notify(message: string, tone: Toast['tone'] = 'done'): void {
    const toast = { id: this.#nextToastId++, message, tone };
    this.state.setState({ toast });
    setTimeout(() => {
      if (this.state.getState().toast === toast) this.state.setState({ toast: undefined });
    }, TOAST_MS[tone]);
  }

  /** Runs a user action, and shows an error toast if it fails. */
  attempt(task: () => unknown): void {
    const run = async (): Promise<unknown> => await task();
    run().catch((error: unknown) => this.notify(error instanceof Error ? error.message : String(error), 'failed'));
  }
}
