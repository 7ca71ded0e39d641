import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createElement, forwardRef } from 'react';
import satori from 'satori';
import { expect, test } from 'vitest';
import { escapedForSvg } from './svg-escaping';

const data = readFileSync(
  createRequire(import.meta.url).resolve('@fontsource/inter/files/inter-latin-400-normal.woff'),
);
const draw = (tree) => satori(escapedForSvg(tree), { width: 100, height: 50, fonts: [{ name: 'Inter', data }] });
const box = (style) => createElement('div', { style: { display: 'flex', width: 100, height: 50, ...style } }, 'Words');

const MARKUP = 'red"data-x="<&\0';
const ATTRIBUTE = / [\w:-]+="(?:[^"<&\0]|&(?:amp|lt|gt|quot);)*"/g;
/** Nothing is left of well-formed SVG without text once its attributes and its tags are gone. */
const strayText = (svg) => svg.replace(ATTRIBUTE, '').replace(/<\/?\w+ *\/?>/g, '');

const STYLES = `backgroundColor color borderColor borderTopColor textDecorationColor textDecorationStyle opacity filter
  WebkitTextStrokeColor clipPath boxShadow textShadow transform borderStyle borderRadius overflow fontFamily fontWeight
  backgroundImage maskImage objectFit letterSpacing`.split(/\s+/);

test.each(STYLES)('%s is escaped or refused', async (name) => {
  const around = { borderWidth: 1, borderStyle: 'solid', textDecorationLine: 'underline' };
  for (const value of [MARKUP, [MARKUP], `0 0 1px ${MARKUP}`, `linear-gradient(${MARKUP}, blue)`]) {
    const svg = await draw(box({ ...around, [name]: value })).catch(() => '');
    expect(strayText(svg)).toBe('');
    expect(svg).not.toContain('data-x="');
  }
});

test('a colour stays its text, in a project’s own components too', async () => {
  const Plain = () => box({ backgroundColor: 'a"<b' });
  const Outer = ({ children }) => createElement('div', { style: { display: 'flex' } }, children);
  for (const type of [Plain, forwardRef(Plain), () => Promise.resolve(Plain())]) {
    expect(await draw(createElement(Outer, {}, createElement(type)))).toContain('fill="a&quot;&lt;b"');
  }
});

test('a data address stays in its attribute, and quotes keep their meaning in CSS', async () => {
  const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>';
  const src = `data:image/svg+xml;utf8,${picture}`;
  const image = (address) => createElement('img', { src: address, width: 4, height: 4 });
  expect(await draw(image(src))).toContain(btoa(picture));
  expect(await draw(box({ backgroundImage: `url('${src}')`, fontFamily: '"Inter"' }))).toContain(btoa(picture));
  expect(await draw(image('data:image/png;x="y,AAAA'))).toContain('href="data:image/png;x=%22y,AAAA"');
});
