import { type ComponentType, lazy, type ReactNode, Suspense, useState } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { asString, isTruthy, valueAt } from '#shared/formats/stemjson/language/value';
import { type ContentProps, type ComponentRenderer, FILLS } from '../../component-renderer';
import { useSourceUrl, useRenderContext } from '../../render-context';
import { MediaFallback, imageRenderer } from './images';

const VIDEO_FITS = { resizeAspectFill: 'cover', resize: 'fill' } as const;

function Video({ view }: ContentProps): ReactNode {
  const url = useSourceUrl(view);
  const poster = useSourceUrl(view, asString(view.props.get('placeholder')) ?? '');
  const [failedUrl, setFailedUrl] = useState<string>();
  if (url === undefined || url === failedUrl) return <MediaFallback view={view} symbol="play.circle.fill" />;

  const gravity = valueAt(view.style, 'video', 'gravity');
  return (
    <div className="embedded">
      <video
        src={url}
        poster={poster}
        playsInline
        controls={valueAt(view.style, 'video', 'controls') !== false}
        autoPlay={isTruthy(view.props.get('autoplay'))}
        loop={isTruthy(view.props.get('loop'))}
        muted={isTruthy(view.props.get('muted'))}
        style={{ objectFit: gravity === 'resizeAspectFill' || gravity === 'resize' ? VIDEO_FITS[gravity] : 'contain' }}
        onError={() => setFailedUrl(url)}
      />
    </div>
  );
}

function Web({ view }: ContentProps): ReactNode {
  const { sources } = useRenderContext();
  const source = asString(view.props.get('source')) ?? '';
  if (useSourceUrl(view) === undefined) return <MediaFallback view={view} symbol="globe" />;

  const sandbox = valueAt(view.style, 'web', 'javaScript') === false ? '' : 'allow-scripts';
  const scrolling = view.props.get('scrollEnabled') === false ? 'no' : undefined;
  return (
    <div className="embedded">
      {/* A page of another origin cannot be stopped from following its links, only from being touched. */}
      <iframe
        key={sandbox}
        title={source}
        src={sources.pageUrlOf(source)}
        sandbox={sandbox}
        scrolling={scrolling}
        inert={view.props.get('allowsNavigation') === false}
      />
    </div>
  );
}

/** A renderer whose library is loaded the first time that a module needs it. */
function onDemand(load: () => Promise<{ default: ComponentType<ContentProps> }>): ComponentRenderer {
  const Loaded = lazy(load);
  function OnDemand(props: ContentProps): ReactNode {
    return (
      <Suspense fallback={<div className="embedded bone" />}>
        <Loaded {...props} />
      </Suspense>
    );
  }
  return { Content: OnDemand, flexibility: () => FILLS };
}

export const EMBEDDED = {
  image: imageRenderer,
  video: { Content: Video, flexibility: () => FILLS },
  web: { Content: Web, flexibility: () => FILLS },
  pdf: onDemand(() => import('./pdf')),
  chart: onDemand(() => import('./chart')),
  map: onDemand(() => import('./map')),
} satisfies Record<string, ComponentRenderer>;

/** The kind of a `media` component. A source with no known extension is treated as an image. */
export function mediaKindOf(view: View): 'image' | 'video' | 'pdf' {
  const hint = view.props.get('kind');
  if (hint === 'image' || hint === 'video' || hint === 'pdf') return hint;
  const path = asString(view.props.get('source'))?.replace(/^sf:.*|[?#].*/, '') ?? '';
  if (/\.(mp4|mov|m4v|avi|mkv|m3u8|webm)$/i.test(path)) return 'video';
  return /\.pdf$/i.test(path) ? 'pdf' : 'image';
}
