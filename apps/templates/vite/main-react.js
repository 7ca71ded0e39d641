import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import Preview from 'PREVIEW';

createRoot(document.querySelector('[data-tendril-root]')).render(createElement(Preview));
