import { createApp } from 'vue';
import Preview from 'PREVIEW';

createApp(Preview).mount('[data-tendril-root]');
