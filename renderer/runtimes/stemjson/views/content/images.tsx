import { type ReactNode, useState } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { asNumber, asString, valueAt } from '#shared/formats/stemjson/language/value';
import { afterScheme } from '#shared/formats/stemjson/sources';
import { classNames } from '../../../../common/class-names';
import { type Flexibility, type ContentProps, type ComponentRenderer, HUGS } from '../../component-renderer';
import { useSourceUrl } from '../../render-context';
import { insetsOf } from '../../style/box';
import { Icon } from './icon';

function symbolOf(view: View): string | undefined {
  return afterScheme('sf', view.props.get('source'));
}

function hasHeight(view: View): boolean {
  return ['height', 'maxHeight'].some((key) => valueAt(view.style, 'layout', key) !== undefined);
}

/** An image fills the available width. With no height set, it keeps its aspect ratio. */
function flexibility(view: View): Flexibility {
  return symbolOf(view) === undefined ? { x: true, y: hasHeight(view) } : HUGS;
}

/** The largest square in the frame, less its padding. */
function iconSize(view: View): number | undefined {
  const layout = view.style.get('layout');
  const { top, bottom, leading, trailing } = insetsOf(valueAt(layout, 'padding'));
  const width = (asNumber(valueAt(layout, 'width')) ?? Infinity) - leading - trailing;
  const height = (asNumber(valueAt(layout, 'height')) ?? Infinity) - top - bottom;
  const size = Math.min(width, height);
  return size === Infinity ? undefined : Math.max(0, size);
}

/** The fallback for media that cannot be loaded: the view's `placeholder`, or else `symbol`. */
export function MediaFallback({ view, symbol }: { view: View; symbol: string }): ReactNode {
  const placeholder = asString(view.props.get('placeholder')) ?? '';
  const url = useSourceUrl(view, placeholder);
  const [failedUrl, setFailedUrl] = useState<string>();
  return (
    <div className={classNames('picture absent', (hasHeight(view) || view.type !== 'image') && 'framed')}>
      {url === undefined || url === failedUrl ? (
        <Icon symbol={afterScheme('sf', placeholder) ?? symbol} />
      ) : (
        <img src={url} alt="" draggable={false} onError={() => setFailedUrl(url)} />
      )}
    </div>
  );
}

/** The small picture beside a label or over a tab's title. A name with no scheme is a symbol's. */
export function SourceIcon({ view, source, size }: { view: View; source: string; size?: number }): ReactNode {
  const isSymbol = source.startsWith('sf://') || !source.includes('://');
  const url = useSourceUrl(view, isSymbol ? '' : source);
  const [failedUrl, setFailedUrl] = useState<string>();
  if (url === undefined || url === failedUrl) return <Icon symbol={isSymbol ? source : 'photo'} size={size} />;
  return (
    <span className={classNames('icon', size !== undefined && 'sized')} style={{ fontSize: size }}>
      <img src={url} alt="" draggable={false} onError={() => setFailedUrl(url)} />
    </span>
  );
}

function ImageView({ view }: ContentProps): ReactNode {
  const url = useSourceUrl(view);
  const [failedUrl, setFailedUrl] = useState<string>();
  const symbol = symbolOf(view);
  if (symbol !== undefined) return <Icon symbol={symbol} size={iconSize(view)} />;
  // An empty source means that the state is not set yet, which is not an error.
  if (view.props.get('source') === '') return <span />;
  if (url === undefined || url === failedUrl) return <MediaFallback view={view} symbol="photo" />;

  const objectFit = view.props.get('contentMode') === 'fill' ? 'cover' : 'contain';
  return (
    <div className={classNames('picture', hasHeight(view) && 'framed')}>
      <img src={url} alt="" draggable={false} style={{ objectFit }} onError={() => setFailedUrl(url)} />
    </div>
  );
}

export const imageRenderer: ComponentRenderer = { Content: ImageView, flexibility };
