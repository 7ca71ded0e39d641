import type { DefineComponent } from 'vue';

declare const TendrilPreview: DefineComponent;
export default TendrilPreview;
