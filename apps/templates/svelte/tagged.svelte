<script>
  import { registryOf } from './connect-preview.js';
  import { setup } from './setup.js';

  const props = $props();
  const Component = $derived(registryOf(setup)[props.element.type]);
</script>

<!-- The tag lets the editor pick what the app's component draws. -->
<span data-jr-key={props.element.id} style="display: contents"><Component {...props} /></span>
