import type { ReactNode } from 'react';
import type { ContentProps, ComponentRenderer } from '../../component-renderer';
import { usePropText } from '../../render-context';

/** The placeholder for a component that the preview does not support. It still shows the children. */
function Placeholder({ view, children }: ContentProps): ReactNode {
  const source = usePropText(view, 'source');
  return (
    <div className="placeholder stack along-y">
      <span className="placeholder-name">
        {view.type === 'missing' ? `${source} is missing` : view.type || 'no type'}
      </span>
      {children}
    </div>
  );
}

export const placeholder: ComponentRenderer = { Content: Placeholder };
