import { JSONUIProvider, Renderer } from '@json-render/vue';
import { defineComponent, h, onMounted, onUnmounted, shallowRef } from 'vue';
import { connectPreview, isRenderer, NO_REGISTRY, registryOf, WAITING } from './connect-preview.js';
import { tagRegistry } from './json-render.js';
import { setup } from './setup.js';

const own = registryOf(setup);
const registry = own && !isRenderer(own) ? tagRegistry(own, h) : undefined;

function draw({ key, spec, providerProps, rendererProps }) {
  if (!registry) return h(own, { key, ...rendererProps });
  const renderer = () => h(Renderer, { spec, registry, fallback: setup.fallback });
  return h(JSONUIProvider, { key, registry, ...providerProps }, renderer);
}

export default defineComponent(() => {
  const view = shallowRef();
  let connection;
  onMounted(() => (connection = connectPreview(setup, (next) => (view.value = next))));
  onUnmounted(() => connection?.close());
  return () => {
    if (!own) return h('p', NO_REGISTRY);
    if (!view.value) return h('p', WAITING);
    return setup.wrapper ? h(setup.wrapper, null, () => draw(view.value)) : draw(view.value);
  };
});
