import { ThreeCanvas } from '@json-render/react-three-fiber';
import { Fragment } from 'react';
import { NO_REGISTRY, registryOf, WAITING } from './connect-preview.js';
import { setup } from './setup-3d.js';
import { usePreview } from './use-preview.js';

const Wrapper = setup.wrapper ?? Fragment;
const registry = registryOf(setup);

export default function TendrilPreview() {
  const view = usePreview(setup);
  if (!registry) return <p>{NO_REGISTRY}</p>;
  if (!view) return <p>{WAITING}</p>;
  const { store, handlers, functions } = view.providerProps;
  return (
    <Wrapper key={view.key}>
      <ThreeCanvas {...{ spec: view.spec, registry, store, handlers, functions }} shadows style={{ height: '100vh' }} />
    </Wrapper>
  );
}
