import './kit.css';
import { Fragment, type FragmentInstance, type ReactNode, useCallback, useState } from 'react';
import { ErrorBoundary } from '../../common/error-boundary';
import { jsonOf } from './json-text';
import { readableMessage } from './react-errors';

interface Props {
  readonly id: string;
  readonly file: string;
  readonly type: string;
  /** After an error, rendering is retried when this changes. */
  readonly version: unknown;
  readonly isEmpty?: boolean;
  readonly isText?: boolean;
  /** What else to say about an error. */
  readonly explain?: (error: unknown) => FaultDetails;
  readonly children: ReactNode;
}

export interface FaultDetails {
  readonly faultFile?: string;
  readonly advice?: string;
}

const MAX_VALUE_LENGTH = 120;

/** A parent is created before its children, so of two nodes that share a box, the inner one has the higher number. */
let lastNumber = 0;
const owners = new WeakMap<Element, number>();

/**
 * Sets the `data-node-*` attributes on the elements that a third-party component renders, and catches its errors. It
 * adds no wrapper element, which would change the layout or have no size to pick.
 */
export function NodeTag(props: Props): ReactNode {
  const { id, file, type, version, isEmpty = false, isText = false, explain, children } = props;
  const [number] = useState(() => ++lastNumber);
  const mark = useCallback(
    (fragment: FragmentInstance) => {
      const observe = (box: Element): void => {
        if (!(box instanceof Element) || (owners.get(box) ?? 0) > number) return;
        owners.set(box, number);
        box.setAttribute('data-node-id', id);
        box.setAttribute('data-node-file', file);
        box.toggleAttribute('data-node-foreign', true);
        box.toggleAttribute('data-node-empty', isEmpty);
        box.toggleAttribute('data-node-words', isText);
      };
      // A fragment passes each of its current and future elements to any object shaped like an observer.
      const observer = { observe, unobserve: () => undefined, disconnect: () => undefined };
      fragment.observeUsing(observer);
      return () => fragment.unobserveUsing(observer);
    },
    [id, file, isEmpty, isText, number],
  );

  return (
    <Fragment ref={mark}>
      <ErrorBoundary
        resetKey={version}
        fallback={(message, error) => (
          <LabelledBox type={type} props={{}} fault={readableMessage(message)} {...explain?.(error)} />
        )}
      >
        {children}
      </ErrorBoundary>
    </Fragment>
  );
}

interface BoxProps extends FaultDetails {
  readonly type: string;
  readonly props: object;
  readonly fault?: string;
  readonly onPress?: () => void;
  readonly children?: ReactNode;
}

/** The placeholder for a component that the preview does not have, or that threw an error. */
export function LabelledBox({ type, props, fault, faultFile, advice, onPress, children }: BoxProps): ReactNode {
  const presentProps = Object.entries(props).filter(([, value]) => value !== null && value !== undefined);
  return (
    <div className={fault === undefined ? 'labelled-box' : 'labelled-box has-failed'} role="group" aria-label={type}>
      <strong>{type || 'No type'}</strong>
      {fault !== undefined && <p>Could not be drawn: {fault}</p>}
      {faultFile !== undefined && <p>In {faultFile}</p>}
      {advice !== undefined && <p>{advice}</p>}
      {presentProps.map(([key, value]) => (
        <p key={key}>
          <span>{key}</span> {(typeof value === 'string' ? value : jsonOf(value)).slice(0, MAX_VALUE_LENGTH)}
        </p>
      ))}
      {onPress && (
        <button type="button" onClick={onPress}>
          Press
        </button>
      )}
      {children}
    </div>
  );
}
