import { mount } from 'svelte';
import Preview from 'PREVIEW';

mount(Preview, { target: document.querySelector('[data-tendril-root]') });
