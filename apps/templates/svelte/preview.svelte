<script>
  import { JsonUIProvider, Renderer } from '@json-render/svelte';
  import { onMount } from 'svelte';
  import { connectPreview, isRenderer, NO_REGISTRY, registryOf, WAITING } from './connect-preview.js';
  import { setup } from './setup.js';
  import Tagged from './tagged.svelte';

  const Own = registryOf(setup);
  const registry = Object.fromEntries(Object.keys(Own ?? {}).map((type) => [type, Tagged]));
  let view = $state.raw();

  onMount(() => {
    const connection = connectPreview(setup, (next) => (view = next));
    return () => connection.close();
  });
</script>

{#snippet screen()}
  {#key view.key}
    {#if isRenderer(Own)}
      <Own {...view.rendererProps} />
    {:else}
      <JsonUIProvider {registry} {...view.providerProps}>
        <Renderer spec={view.spec} {registry} fallback={setup.fallback} />
      </JsonUIProvider>
    {/if}
  {/key}
{/snippet}

{#if !Own}
  <p>{NO_REGISTRY}</p>
{:else if !view}
  <p>{WAITING}</p>
{:else if setup.wrapper}
  <setup.wrapper>{@render screen()}</setup.wrapper>
{:else}
  {@render screen()}
{/if}
