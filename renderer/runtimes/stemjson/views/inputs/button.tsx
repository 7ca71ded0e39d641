import type { ReactNode } from 'react';
import { asString, valueAt } from '#shared/formats/stemjson/language/value';
import { type Flexibility, type ContentProps, type ComponentRenderer, applyFrame } from '../../component-renderer';
import { useRenderContext } from '../../render-context';
import { boxOf } from '../../style/box';
import { Decoration } from '../layout/decoration';
import { Labelled } from '../content/text';

/** A custom style is a second box inside the component's own. The tap bubbles up to that one. */
function Button({ view, ofChildren, children }: ContentProps): ReactNode {
  const renderContext = useRenderContext();
  const custom = valueAt(view.style, 'button', 'custom');
  const preset = (key: string): string | undefined => asString(valueAt(view.style, 'button', 'standard', key));

  return (
    <button
      type="button"
      className="button stack along-y"
      data-kind={custom === undefined ? preset('type') : 'plain'}
      data-shape={preset('shape')}
      aria-label={asString(valueAt(view.style, 'accessibility', 'label'))}
    >
      <span {...boxOf(custom, ofChildren, renderContext)}>
        <Decoration view={view} slot="buttonBackground" />
        {children.length > 0 ? (
          <span className="stack along-x">{children}</span>
        ) : (
          <Labelled view={view} prop="label" />
        )}
        <Decoration view={view} slot="buttonOverlay" />
      </span>
    </button>
  );
}

export const button: ComponentRenderer = {
  Content: Button,
  childAxis: () => 'x',
  flexibility: (view, ofChildren): Flexibility =>
    applyFrame(ofChildren, valueAt(view.style, 'button', 'custom', 'layout')),
};
