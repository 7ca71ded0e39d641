import { HAS_DOM } from '../../common/page/has-dom';

interface RenderProps {
  readonly element?: { readonly id?: string };
}

type CreateElement = (type: unknown, props: object, children?: unknown) => unknown;

/** Vue passes its slots beside the props. */
interface VueContext {
  readonly slots?: object;
}

export function tagRegistry<Registry extends object>(
  registry: Registry,
  createElement: (type: never, props: never, children: never) => unknown,
): Registry {
  if (!HAS_DOM) return registry;
  const create = createElement as CreateElement;
  const tagged = Object.entries(registry).map(([type, component]) => {
    const Tagged = (props: RenderProps, context?: VueContext): unknown => {
      const drawn = context?.slots ? create(component, props, context.slots) : create(component, props);
      return create('span', { 'data-jr-key': props.element?.id, style: { display: 'contents' } }, drawn);
    };
    return [type, Object.assign(Tagged, { displayName: type, inheritAttrs: false })] as const;
  });
  return Object.fromEntries(tagged) as Registry;
}
