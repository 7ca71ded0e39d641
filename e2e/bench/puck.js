import { Puck } from '@puckeditor/core';
import '@puckeditor/core/no-external.css';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { groupsOf } from './screens';

const config = {
  components: {
    Group: { fields: { items: { type: 'slot' } }, render: ({ items }) => h(items) },
    Text: { fields: { text: { type: 'text' } }, render: ({ id, text }) => h('p', { 'data-node-id': id }, text) },
  },
};

const content = groupsOf(Number(new URLSearchParams(location.search).get('size'))).map(({ id, texts }) => ({
  type: 'Group',
  props: { id, items: texts.map((props) => ({ type: 'Text', props })) },
}));

createRoot(document.getElementById('root')).render(h(Puck, { config, data: { root: {}, content } }));
