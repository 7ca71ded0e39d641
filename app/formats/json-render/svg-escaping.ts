import { cloneElement, createElement, isValidElement, type ReactNode } from 'react';

type Props = Record<string, unknown>;
type Draw = (props: Props) => ReactNode | Promise<ReactNode>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Characters that XML cannot contain. */
const NOT_XML = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const CSS_URL = /(url\((?:"[^"]*"|'[^']*'|[^)]*)\))/;
const PICTURE_STYLE = /^(background|.*[iI]mage)$/;

function escapeText(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '').replace(NOT_XML, '\ufffd');
}

/** Satori decodes a data address and may write it out as well, so this has to keep its meaning as an address. */
function escapeAddress(address: string): string {
  return address.startsWith('data:')
    ? address.replace(NOT_XML, '').replace(/[&<>"]/g, (character) => encodeURIComponent(character))
    : address;
}

function escapeUrl(url: string): string {
  const [, quote = '', address = ''] = /^url\((["']?)(.*)\1\)$/s.exec(url) ?? [];
  return `url(${quote}${escapeAddress(address)}${quote})`;
}

function escapeStyle(name: string, value: unknown): unknown {
  // Letters are drawn as outlines, so a font's name is only looked up.
  if (name === 'fontFamily') return value;
  const text = Array.isArray(value) ? value.join() : value;
  if (typeof text !== 'string') return value;
  if (!PICTURE_STYLE.test(name)) return escapeText(text);
  const parts = text.split(CSS_URL);
  return parts.map((part, index) => (index % 2 === 1 ? escapeUrl(part) : escapeText(part))).join('');
}

function escapeProp(name: string, value: unknown): unknown {
  if (name === 'children') return escapedForSvg(value as ReactNode);
  if (name === 'style' && typeof value === 'object' && value !== null) return mapValues(value as Props, escapeStyle);
  // `nodeId` marks a layer in the preview, and is never written to the SVG.
  if (typeof value !== 'string' || name === 'nodeId') return value;
  return name === 'src' || name === 'href' ? escapeAddress(value) : escapeText(value);
}

function mapValues(props: Props, change: (name: string, value: unknown) => unknown): Props {
  return Object.fromEntries(Object.entries(props).map(([name, value]) => [name, change(name, value)]));
}

/** Satori writes styles and props into SVG attributes as they are, so a quote in a colour would begin markup. */
export function escapedForSvg(node: ReactNode): ReactNode {
  if (Array.isArray(node)) return node.map(escapedForSvg);
  if (!isValidElement<Props>(node)) return node;
  const draw = renderFunctionOf(node.type);
  if (!draw) return cloneElement(node, mapValues(node.props, escapeProp));
  return createElement(async () => escapedForSvg(await draw(node.props)), { key: node.key });
}

/** A project's own component, which satori calls by itself. It may be asynchronous, or made by `forwardRef`. */
function renderFunctionOf(type: unknown): Draw | undefined {
  const draw = typeof type === 'object' && type !== null && 'render' in type ? type.render : type;
  return typeof draw === 'function' ? (draw as Draw) : undefined;
}
