import { Component, type ReactNode } from 'react';

interface Props {
  /** Rendering is retried whenever this changes. */
  readonly resetKey: unknown;
  readonly fallback: (message: string, error: unknown) => ReactNode;
  readonly children: ReactNode;
}

interface State {
  readonly resetKey: unknown;
  readonly message?: string;
  readonly error?: unknown;
}

/** Keeps a render error in one part of a page from blanking the rest. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { resetKey: this.props.resetKey };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { error, message: error instanceof Error ? error.message : String(error) };
  }

  static getDerivedStateFromProps(props: Props, state: State): State | null {
    return props.resetKey === state.resetKey ? null : { resetKey: props.resetKey, message: undefined };
  }

  override render(): ReactNode {
    const { message, error } = this.state;
    return message === undefined ? this.props.children : this.props.fallback(message, error);
  }
}
