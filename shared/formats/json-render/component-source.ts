import type { JsonDocument, JsonNode } from '../../document/json-tree';
import { parseJson } from '../../document/parse-json';
import { plainValue } from '../../document/plain-json';
import { escapeCharacters, printNode } from '../../document/text-style';
import { appOf } from './app';
import { flattened, isNested } from './nested';
import type { ResolvedCatalog } from './catalog/resolved-catalog';

const CORE = `import type { Spec } from '@json-render/core';`;

const SHADCN_REGISTRY = `const catalog = defineCatalog(schema, { components: shadcnComponentDefinitions, actions: {} });
const { registry: standard } = defineRegistry(catalog, { components: shadcnComponents });`;

function forWeb(name: string, spec: string): string {
  return `'use client';

import { defineCatalog, type Spec } from '@json-render/core';
import { defineRegistry, JSONUIProvider, type JSONUIProviderProps, Renderer } from '@json-render/react';
import { schema } from '@json-render/react/schema';
import { shadcnComponents } from '@json-render/shadcn';
import { shadcnComponentDefinitions } from '@json-render/shadcn/catalog';

const spec = ${spec} as Spec;

${SHADCN_REGISTRY}

/** Pass your own \`registry\`, \`handlers\` and \`functions\` for whatever the spec needs of your app. */
export default function ${name}({ registry = standard, ...provided }: Partial<Omit<JSONUIProviderProps, 'children'>>) {
  return (
    <JSONUIProvider registry={registry} initialState={spec.state} {...provided}>
      <Renderer spec={spec} registry={registry} />
    </JSONUIProvider>
  );
}
`;
}

function forNative(name: string, spec: string): string {
  return `${CORE}
import { JSONUIProvider, type JSONUIProviderProps, Renderer } from '@json-render/react-native';

const spec = ${spec} as Spec;

/** Pass your own \`registry\` and \`handlers\` for whatever the spec needs of your app. */
export default function ${name}({ registry, ...provided }: Partial<Omit<JSONUIProviderProps, 'children'>>) {
  return (
    <JSONUIProvider initialState={spec.state} {...provided}>
      <Renderer spec={spec} registry={registry} />
    </JSONUIProvider>
  );
}
`;
}

function forServerRender(name: string, spec: string, module: string, render: string): string {
  return `${CORE}
import { ${render} } from '@json-render/${module}/render';

const spec = ${spec} as Spec;

/** \`options.state\` takes the place of the spec's own values. */
export default function render${name}(options?: Parameters<typeof ${render}>[1]) {
  return ${render}(spec, options);
}
`;
}

function forNext(spec: string): string {
  return `import type { NextAppSpec } from '@json-render/next';
import { createNextApp } from '@json-render/next/server';

const spec = ${spec} as NextAppSpec;

// This is app/[[...slug]]/page.tsx. Give createNextApp your \`loaders\`, and put NextAppProvider in the layout beside it.
const app = createNextApp({ spec });
export const { generateMetadata, generateStaticParams } = app;
export default app.Page;
`;
}

/** In code, `"__proto__":` would set the object's prototype, and some tools end a line at U+2028 or U+2029. */
function literalOf(node: JsonNode): string {
  const json = escapeCharacters(printNode(node), /[\u0085\u2028\u2029]/g);
  return json.replace(/(?<!\\)"__proto__":/g, '["__proto__"]:');
}

/** The source of a module that mounts the spec in an app, using only the upstream packages. */
export function componentSource({ surface }: ResolvedCatalog, { root }: JsonDocument, fileName: string): string {
  const flat = isNested(plainValue(root)) ? parseJson(JSON.stringify(flattened(plainValue(root)))).root : root;
  const spec = literalOf(flat);
  const words = fileName.match(/[a-z][a-z\d]*/gi) ?? ['screen'];
  const name = `${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')}Spec`;
  if (appOf(root)) return forNext(spec);
  switch (surface.id) {
    case 'native':
      return forNative(name, spec);
    case 'email':
      return forServerRender(name, spec, 'react-email', 'renderToHtml');
    case 'pdf':
      return forServerRender(name, spec, 'react-pdf', 'renderToBuffer');
    case 'image':
      return forServerRender(name, spec, 'image', 'renderToSvg');
    default:
      return forWeb(name, spec);
  }
}
