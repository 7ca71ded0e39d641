import { JSONUIProvider, Renderer } from '@json-render/react';
import { createElement, Fragment } from 'react';
import { isRenderer, NO_REGISTRY, registryOf, WAITING } from './connect-preview.js';
import { tagRegistry } from './json-render.js';
import { setup } from './setup.js';
import { usePreview } from './use-preview.js';

const Wrapper = setup.wrapper ?? Fragment;
const own = registryOf(setup);
const registry = own && !isRenderer(own) ? tagRegistry(own, createElement) : undefined;

export default function TendrilPreview() {
  const view = usePreview(setup);
  if (!own) return <p>{NO_REGISTRY}</p>;
  if (!view) return <p>{WAITING}</p>;
  if (!registry) return <Wrapper key={view.key}>{createElement(own, view.rendererProps)}</Wrapper>;
  return (
    <Wrapper key={view.key}>
      <JSONUIProvider registry={registry} {...view.providerProps}>
        <Renderer spec={view.spec} registry={registry} fallback={setup.fallback} />
      </JSONUIProvider>
    </Wrapper>
  );
}
