import { createElement } from 'react';
import { asNumber, asText } from '#shared/formats/mythik/language/values';
import type { Primitives } from '../render-context';
import { withDefaultStyle } from '../style';
import { Icon } from './icon';

const TEXT_TAGS = new Map(Object.entries({ heading: 'h2', caption: 'span', label: 'label', mono: 'code' }));
const MAX_SKELETON_ROWS = 100;

export const CONTENT: Primitives = {
  text: ({ view: { props }, box }) => {
    const variant = TEXT_TAGS.has(asText(props.variant)) ? asText(props.variant) : 'body';
    return createElement(TEXT_TAGS.get(variant) ?? 'p', { ...box, className: `my-${variant}` }, asText(props.content));
  },
  image: ({ view: { props }, renderContext, box }) => (
    <img
      {...withDefaultStyle(box, { maxWidth: '100%', objectFit: 'cover', aspectRatio: props.aspectRatio })}
      src={renderContext.media.imageUrl(asText(props.src))}
      alt={asText(props.alt)}
    />
  ),
  icon: ({ view: { props }, box }) => (
    <span {...withDefaultStyle(box, { display: 'inline-flex', color: props.color })}>
      <Icon name={props.name} size={asNumber(props.size ?? 24)} />
    </span>
  ),
  skeleton: ({ view: { props }, box }) => {
    const rowProps = withDefaultStyle(
      { style: {} },
      { width: props.width, height: props.height ?? 16, borderRadius: props.variant === 'circle' ? '50%' : 6 },
    );
    return (
      <div {...withDefaultStyle(box, { display: 'grid', gap: props.gap ?? 8 })} aria-busy>
        {Array.from({ length: Math.min(asNumber(props.count ?? 1), MAX_SKELETON_ROWS) }, (_, index) => (
          <div key={index} className="my-bone" {...rowProps} />
        ))}
      </div>
    );
  },
  'audio-player': ({ view: { props }, renderContext, box }) => (
    <div {...box} className="my-field">
      {asText(props.label)}
      <audio controls src={renderContext.media.mediaUrl(asText(props.src))} />
    </div>
  ),
};
