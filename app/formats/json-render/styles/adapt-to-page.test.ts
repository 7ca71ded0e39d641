import postcss from 'postcss';
import { expect, test } from 'vitest';
import { adaptToPage } from './adapt-to-page';

const adapted = (css) =>
  adaptToPage(postcss.parse(css))
    .replace(/:where\(:not\(body.*?\)\)/g, ':APP')
    .replace(/\s+/g, '');

test.each([
  ['p, .card, .notice::after { top: 0 }', 'p:APP, .card, .notice:APP::after { top: 0 }'],
  ['*, :before { top: 0 }', '*:APP, :APP:before { top: 0 }'],
  ['body > div { top: 0 }', 'body > div:APP { top: 0 }'],
  ['@keyframes spin { to { top: 0 } }', '@keyframes spin { to { top: 0 } }'],
  [':root { --a: 1; overflow: scroll }', ':root { --a: 1 }'],
  [
    'body { color: red; background: blue; margin: 9px }',
    'body { color: red } body :where(.page-surface) { background: blue } body :where(.app-body) { margin: 9px }',
  ],
  ['body { &:is(.dark *) { background: blue } }', 'body :where(.page-surface) { &:is(.dark *) { background: blue } }'],
  ['body::before { top: 0 }', 'body :where(.app-body)::before { top: 0 }'],
  ['.h-\\[100vh\\] { top: calc(100dvh - 1px) }', '.h-\\[100vh\\] { top: calc(calc(100 * var(--screen-vh)) - 1px) }'],
  ['.a { background: url(10vh.png) }', '.a { background: url(10vh.png) }'],
  ['.a { font-family: var(--geist-mono) }', '.a { font-family: var(--geist-mono, ui-monospace, monospace) }'],
  ['.a { --font-sans: var(--geist) }', '.a { --font-sans: var(--geist, ui-sans-serif, system-ui, sans-serif) }'],
  ['.a { font-family: var(--lora), Georgia }', '.a { font-family: var(--lora, "--lora"), Georgia }'],
  ['.a { --font-weight-bold: var(--b) }', '.a { --font-weight-bold: var(--b) }'],
])('%s', (css, expected) => {
  expect(adapted(css)).toBe(expected.replace(/\s+/g, ''));
});
