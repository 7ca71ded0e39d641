import type { ReactNode } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { useRenderContext } from '../../render-context';

interface Props {
  readonly view: View;
  readonly slot: 'background' | 'overlay' | 'buttonBackground' | 'buttonOverlay';
}

/** A component behind or in front of a box. It gets the box's size and does not affect it. */
export function Decoration({ view, slot }: Props): ReactNode {
  const { draw } = useRenderContext();
  const [component] = view.attached.get(slot) ?? [];
  const side = /background/i.test(slot) ? 'behind' : 'in-front';
  return component && <span className={`decoration ${side} stack along-z`}>{draw(component, 'z')}</span>;
}
