import { type ReactNode, useState } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { asNumber, asString, valueAt } from '#shared/formats/stemjson/language/value';
import { afterScheme, filePathOf } from '#shared/formats/stemjson/sources';
import { classNames } from '../../../common/class-names';
import { type Appetite, type ContentProps, type Drawing, HUGS } from '../drawing';
import { useStage } from '../stage';
import { paddingOf } from '../style/box';
import { Icon } from './icon';

function symbolOf(view: View): string | undefined {
  return afterScheme('sf', view.props.get('source'));
}

function hasHeight(view: View): boolean {
  return ['height', 'maxHeight'].some((key) => valueAt(view.style, 'layout', key) !== undefined);
}

/** A picture takes the width on offer. With no height to fill, it keeps its own proportions. */
function appetite(view: View): Appetite {
  return symbolOf(view) === undefined ? { x: true, y: hasHeight(view) } : HUGS;
}

/** The largest square in the frame, less its padding. */
function iconSize(view: View): number | undefined {
  const layout = view.style.get('layout');
  const { top, bottom, leading, trailing } = paddingOf(layout);
  const width = (asNumber(valueAt(layout, 'width')) ?? Infinity) - leading - trailing;
  const height = (asNumber(valueAt(layout, 'height')) ?? Infinity) - top - bottom;
  const size = Math.min(width, height);
  return size === Infinity ? undefined : Math.max(0, size);
}

function Picture({ view }: ContentProps): ReactNode {
  const { assetUrl } = useStage();
  const [failedUrl, setFailedUrl] = useState<string>();
  const symbol = symbolOf(view);
  if (symbol !== undefined) return <Icon symbol={symbol} size={iconSize(view)} />;

  const source = asString(view.props.get('source')) ?? '';
  const url = /^https?:\/\//.test(source) ? source : assetUrl(filePathOf(source) ?? '');
  const className = classNames('picture', hasHeight(view) && 'framed');
  if (url === undefined || url === failedUrl) {
    return (
      <div className={`${className} absent`}>
        <Icon symbol={afterScheme('sf', view.props.get('placeholder')) ?? 'photo'} />
      </div>
    );
  }

  const objectFit = view.props.get('contentMode') === 'fill' ? 'cover' : 'contain';
  return (
    <div className={className}>
      <img src={url} alt="" draggable={false} style={{ objectFit }} onError={() => setFailedUrl(url)} />
    </div>
  );
}

const picture: Drawing = { Content: Picture, appetite };

export const PICTURES: Record<string, Drawing> = { image: picture, media: picture };
