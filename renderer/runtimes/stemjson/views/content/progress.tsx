import type { ReactNode } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { asNumber } from '#shared/formats/stemjson/language/value';
import { type ContentProps, type ComponentRenderer, HUGS, WIDE } from '../../component-renderer';

function valueOf(view: View): number | undefined {
  return asNumber(view.props.get('value'));
}

export function Spinner(): ReactNode {
  return <span className="spinner" role="progressbar" />;
}

function Progress({ view }: ContentProps): ReactNode {
  const value = valueOf(view);
  if (value === undefined) return <Spinner />;
  const percent = 100 * Math.min(1, Math.max(0, value / (asNumber(view.props.get('total')) ?? 1) || 0));
  return (
    <div className="progress-bar" role="progressbar" aria-valuenow={Math.round(percent)}>
      <div style={{ width: `${percent}%` }} />
    </div>
  );
}

export const progress: ComponentRenderer = {
  Content: Progress,
  flexibility: (view) => (valueOf(view) === undefined ? HUGS : WIDE),
};
