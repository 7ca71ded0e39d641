import '@fontsource-variable/inter';
import { type ReactNode, useState } from 'react';
import { type Json, memberOf, membersOf } from '#shared/document/plain-json';
import { valueAt } from '#shared/formats/flat/state-paths';
import type { MythikScope } from '#shared/formats/mythik/language/scope';
import { asText, atDots } from '#shared/formats/mythik/language/values';
import type { MythikView } from '#shared/formats/mythik/views';
import { LabelledBox, NodeTag } from '../kit/node-tag';
import { CHARTS } from './primitives/charts';
import { CONTAINERS, Toasts } from './primitives/containers';
import { CONTENT } from './primitives/content';
import { INPUTS } from './primitives/inputs';
import { LAYOUT } from './primitives/layout';
import { SpatialMap } from './primitives/spatial-map';
import { Table } from './primitives/table';
import type { PrimitiveProps, MythikRenderContext } from './render-context';
import { cssOf } from './style';
import './mythik.css';

const PRIMITIVES = new Map(
  Object.entries({
    ...LAYOUT,
    ...CONTENT,
    ...INPUTS,
    ...CONTAINERS,
    ...CHARTS,
    table: Table,
    'spatial-map': SpatialMap,
  }),
);
const CONTAINER_TYPES = new Set(['box', 'stack', 'grid', 'scroll', 'list', 'touchable']);

export function Surface({
  views,
  scope,
  renderContext,
}: {
  views: readonly MythikView[];
  scope: MythikScope;
  renderContext: MythikRenderContext;
}): ReactNode {
  const { tokens, state } = scope;
  const token = (path: string): Json => atDots(tokens, path);
  const variables = {
    ...Object.fromEntries(membersOf(tokens.colors).map(([name, color]) => [`--${name}`, asText(color)])),
    '--radius': `${asText(token('shape.radius.md'))}px`,
    '--card-radius': `${asText(token('shape.radius.lg'))}px`,
    '--shadow': asText(token('elevation.md')),
    colorScheme: valueAt(state, '/preferences/theme') === 'dark' ? 'dark' : 'light',
    background: asText(token('identity.background.color') ?? token('colors.background')),
  };
  const hasToasts = (view: MythikView): boolean => view.type === 'toast-container' || view.children.some(hasToasts);
  return (
    <div className="page-surface mythik" data-surface={asText(token('identity.surface'))} style={variables}>
      <div className="mythik-page">{views.map((view) => drawView(view, renderContext))}</div>
      {!views.some(hasToasts) && <Toasts state={state} renderContext={renderContext} />}
    </div>
  );
}

function drawView(view: MythikView, renderContext: MythikRenderContext): ReactNode {
  return <ElementView key={view.key} view={view} renderContext={renderContext} />;
}

function ElementView({ view, renderContext }: { view: MythikView; renderContext: MythikRenderContext }): ReactNode {
  const { id, file, type, looks } = view;
  const [interaction, setInteraction] = useState({ hover: false, focus: false, active: false });
  const component = { Primitive: PRIMITIVES.get(type) ?? Unknown };
  const track = (change: Partial<typeof interaction>) => (): void =>
    setInteraction((before) => ({ ...before, ...change }));
  const states = (['hover', 'focus', 'active'] as const).filter((state) => membersOf(looks[state]).length > 0);
  const style = cssOf(looks.style, ...states.filter((state) => interaction[state]).map((state) => looks[state]));
  const interactiveBox = {
    onPointerEnter: track({ hover: true }),
    onPointerLeave: track({ hover: false, active: false }),
    onPointerDown: track({ active: true }),
    onPointerUp: track({ active: false }),
    onFocus: track({ focus: true }),
    onBlur: track({ focus: false }),
    style: { transition: 'all 0.15s', ...style },
  };
  const isEmpty =
    CONTAINER_TYPES.has(type) && view.children.length === 0 && memberOf(view.written, 'repeat') === undefined;

  return (
    <NodeTag id={id} file={file} type={type} version={view} isText={type === 'text'} isEmpty={isEmpty}>
      <component.Primitive
        view={view}
        renderContext={renderContext}
        box={states.length > 0 ? interactiveBox : { style }}
      >
        {view.children.map((child) => drawView(child, renderContext))}
      </component.Primitive>
    </NodeTag>
  );
}

function Unknown({ view, renderContext, children }: PrimitiveProps): ReactNode {
  return (
    <LabelledBox
      type={view.type}
      props={view.props}
      onPress={view.on.press ? () => renderContext.fire(view, 'press') : undefined}
    >
      {children}
    </LabelledBox>
  );
}
