import { JSONUIProvider, Renderer } from '@json-render/vue';
import { createApp, h } from 'vue';
import spec from '../specs/shop.json';
import { registry } from './registry.js';
import './style.css';

const shop = () => h(JSONUIProvider, { registry, initialState: spec.state }, () => h(Renderer, { spec, registry }));

createApp(shop).mount('#app');
