import postcss, { type AtRule, type ChildNode, type Root } from 'postcss';
import parseValue from 'postcss-value-parser';

export const REMOTE_URL = /^(https?:)?\/\//i;

/** The path that an at-rule such as `@import` or `@plugin` names, and what follows it. */
export function targetOf({ params }: AtRule): { target: string; rest: string } | undefined {
  const [first, ...rest] = parseValue(params).nodes;
  if (first?.type === 'string') return { target: first.value, rest: parseValue.stringify(rest) };
  const target = first?.type === 'function' && first.value === 'url' ? first.nodes[0]?.value : undefined;
  return target === undefined ? undefined : { target, rest: parseValue.stringify(rest) };
}

/** Replaces each local `@import` with its sheet. Tailwind 4 does this itself. */
export function inlineImports(css: string, imported: ReadonlyMap<string, string>, from?: string): Root {
  const root = postcss.parse(css, { from, map: false });
  root.walkAtRules('import', (rule) => {
    const { target = '', rest = '' } = targetOf(rule) ?? {};
    const text = imported.get(target);
    if (text !== undefined) rule.replaceWith(withConditions(inlineImports(text, imported, target).nodes, rest));
  });
  return root;
}

function withConditions(nodes: ChildNode[], conditions: string): ChildNode[] {
  const wrappers: AtRule[] = [];
  const media = parseValue(conditions).nodes.filter((node) => {
    if (node.value !== 'layer' && node.value !== 'supports') return true;
    const inner = node.type === 'function' ? parseValue.stringify(node.nodes) : '';
    wrappers.push(postcss.atRule({ name: node.value, params: node.value === 'layer' ? inner : `(${inner})` }));
    return false;
  });
  const query = parseValue.stringify(media).trim();
  if (query !== '') wrappers.push(postcss.atRule({ name: 'media', params: query }));
  return wrappers.reduce<ChildNode[]>((inner, wrapper) => [wrapper.append(inner)], nodes);
}
