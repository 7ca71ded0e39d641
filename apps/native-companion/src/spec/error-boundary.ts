import { Component, type ReactNode } from 'react';
import { messageOf } from '../error-message';

interface Props {
  /** The children are tried again when this changes. */
  readonly resetKey: unknown;
  readonly fallback: (message: string) => ReactNode;
  readonly onError: (message: string) => void;
  readonly children: ReactNode;
}

interface State {
  readonly resetKey?: unknown;
  readonly message?: string;
}

/** json-render's own boundary draws nothing, and does not try again after an edit. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};
  private reported: string | undefined;

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { resetKey, message: undefined };
  }

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    const message = messageOf(error);
    // Each change of state tries the children again, which would repeat the same error.
    if (message !== this.reported) this.props.onError(message);
    this.reported = message;
  }

  override render(): ReactNode {
    const { message } = this.state;
    return message === undefined ? this.props.children : this.props.fallback(message);
  }
}
