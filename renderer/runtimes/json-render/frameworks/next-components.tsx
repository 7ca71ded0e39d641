import { type ComponentProps, type ComponentType, type CSSProperties, lazy, type ReactNode, Suspense } from 'react';
import { useStore } from 'zustand';
import { previewStore } from './preview-store';

interface ImageProps extends Omit<ComponentProps<'img'>, 'src'> {
  readonly src: string | { readonly src: string };
  readonly fill?: boolean;
  readonly layout?: string;
  readonly objectFit?: CSSProperties['objectFit'];
}

const OPTIMIZER_PROPS = new Set([
  'priority',
  'preload',
  'quality',
  'placeholder',
  'blurDataURL',
  'loader',
  'unoptimized',
  'overrideSrc',
  'onLoadingComplete',
]);
const FILL: CSSProperties = { position: 'absolute', inset: 0, width: '100%', height: '100%' };

function Image({ src, fill, layout, objectFit, style, ...rest }: ImageProps): ReactNode {
  const imageUrl = useStore(previewStore, (preview) => preview.imageUrl);
  const attributes = Object.fromEntries(Object.entries(rest).filter(([name]) => !OPTIMIZER_PROPS.has(name)));
  return (
    <img
      {...attributes}
      src={imageUrl(typeof src === 'string' ? src : src.src)}
      style={{ ...((fill || layout === 'fill') && FILL), objectFit, ...style }}
    />
  );
}

type Loaded = ComponentType<object> | { readonly default: ComponentType<object> };

function dynamic(
  load: () => Promise<Loaded>,
  { loading: Loading }: { loading?: ComponentType } = {},
): ComponentType<object> {
  const Lazy = lazy(async () => {
    const loaded = await load();
    return { default: 'default' in loaded ? loaded.default : loaded };
  });
  return function Dynamic(props: object): ReactNode {
    return (
      <Suspense fallback={Loading && <Loading />}>
        <Lazy {...props} />
      </Suspense>
    );
  };
}

export const nextImage = { default: Image };
export const nextDynamic = { default: dynamic };

/** The preview has no document head of the app's, and loads no third-party scripts. */
export const drawsNothing = { default: (): ReactNode => null };
