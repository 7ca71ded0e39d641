import { Component, type ReactNode } from 'react';

interface Props {
  /** Drawing is tried again whenever this changes. */
  readonly version: unknown;
  readonly fallback: (message: string) => ReactNode;
  readonly children: ReactNode;
}

interface State {
  readonly version: unknown;
  readonly message?: string;
}

/** Keeps a fault in one part of a page from blanking the rest. */
export class FaultBoundary extends Component<Props, State> {
  override state: State = { version: this.props.version };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  static getDerivedStateFromProps(props: Props, state: State): State | null {
    return props.version === state.version ? null : { version: props.version, message: undefined };
  }

  override render(): ReactNode {
    return this.state.message === undefined ? this.props.children : this.props.fallback(this.state.message);
  }
}
