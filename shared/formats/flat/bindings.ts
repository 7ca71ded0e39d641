import { z } from 'zod';
import { isObject, type Json, memberOf } from '../../document/plain-json';
import { field, withHints, type Variant } from '../interface/catalog';
import type { Shape } from '../forms/schema-shapes';
import { CONDITION, pointer } from './conditions';

/** The props that an input writes back to. */
const TWO_WAY = new Set(['value', 'checked', 'pressed', 'selected', 'page']);

export function bindingVariant(key: string, title: string, shape: z.ZodRawShape, starter: Variant['starter']): Variant {
  return { title, schema: z.looseObject(shape), matches: (value) => memberOf(value, key) !== undefined, starter };
}

function pathIn(before: Json | undefined, fallback: string): Json {
  return memberOf(before, '$state') ?? memberOf(before, '$bindState') ?? `/${fallback}`;
}

/** The expressions that json-render and Mythik share, likeliest first. `schema` describes the bound value. */
export function commonBindings(schema: Shape, key: string): Variant[] {
  const branch = (label: string): z.ZodType =>
    withHints(
      z.lazy(() => schema),
      { label },
    );
  const plain = (before: Json | undefined): Json => (typeof before === 'object' || before === undefined ? '' : before);
  const reading = bindingVariant('$state', 'State', { $state: pointer('Path') }, (before) => ({
    $state: pathIn(before, key),
  }));
  const writing = bindingVariant('$bindState', 'State, both ways', { $bindState: pointer('Path') }, (before) => ({
    $bindState: pathIn(before, key),
  }));
  return [
    ...(TWO_WAY.has(key) ? [writing, reading] : [reading, writing]),
    bindingVariant('$template', 'Text with values', { $template: pointer('Text') }, (before) => {
      const path = memberOf(before, '$state');
      return { $template: typeof path === 'string' ? `\${${path}}` : plain(before) };
    }),
    bindingVariant(
      '$cond',
      'If… then…',
      { $cond: field('If', CONDITION), $then: branch('Then'), $else: branch('Otherwise') },
      (before) => ({
        $cond: { $state: pathIn(before, key) },
        $then: plain(before),
        $else: plain(before),
      }),
    ),
    bindingVariant('$item', 'Item', { $item: pointer('Field') }, (before) => ({
      $item: memberOf(before, '$bindItem') ?? key,
    })),
    bindingVariant('$bindItem', 'Item, both ways', { $bindItem: pointer('Field') }, (before) => ({
      $bindItem: memberOf(before, '$item') ?? key,
    })),
    bindingVariant('$index', 'Index', {}, () => ({ $index: true })),
    bindingVariant(
      '$computed',
      'Function',
      {
        $computed: pointer('Name'),
        args: withHints(z.looseObject({}), { label: 'Arguments', isOpen: true }).optional(),
      },
      () => ({ $computed: '' }),
    ),
  ];
}

/** Also true for a custom expression that only the app defines. */
export function isExpression(value: Json): boolean {
  return isObject(value) && Object.keys(value).some((key) => key.startsWith('$'));
}
