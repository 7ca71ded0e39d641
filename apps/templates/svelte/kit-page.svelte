<script>
  import { onMount } from 'svelte';

  let Preview = $state.raw();

  onMount(async () => {
    // A production build drops the import.
    if (import.meta.env.DEV) Preview = (await import('PREVIEW')).default;
  });
</script>

{#if Preview}<Preview />{/if}
