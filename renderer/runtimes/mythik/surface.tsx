import '@fontsource-variable/inter';
import { type ReactNode, useState } from 'react';
import { type Json, memberOf, membersOf } from '#shared/document/plain-json';
import { valueAt } from '#shared/formats/flat/state-paths';
import type { Scope } from '#shared/formats/mythik/language/scope';
import { asText, atDots } from '#shared/formats/mythik/language/values';
import type { View } from '#shared/formats/mythik/views';
import { LabelledBox, NodeTag } from '../kit/node-tag';
import { CHARTS } from './primitives/charts';
import { CONTAINERS, Toasts } from './primitives/containers';
import { CONTENT } from './primitives/content';
import { INPUTS } from './primitives/inputs';
import { LAYOUT } from './primitives/layout';
import { SpatialMap } from './primitives/spatial-map';
import { Table } from './primitives/table';
import type { PrimitiveProps, Stage } from './stage';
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
const EMPTY_WHEN_BARE = new Set(['box', 'stack', 'grid', 'scroll', 'list', 'touchable']);

export function Surface({ views, scope, stage }: { views: readonly View[]; scope: Scope; stage: Stage }): ReactNode {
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
  const hasToasts = (view: View): boolean => view.type === 'toast-container' || view.children.some(hasToasts);
  return (
    <div className="page-surface mythik" data-surface={asText(token('identity.surface'))} style={variables}>
      <div className="mythik-page">{views.map((view) => drawView(view, stage))}</div>
      {!views.some(hasToasts) && <Toasts state={state} stage={stage} />}
    </div>
  );
}

function drawView(view: View, stage: Stage): ReactNode {
  return <ElementView key={view.key} view={view} stage={stage} />;
}

function ElementView({ view, stage }: { view: View; stage: Stage }): ReactNode {
  const { id, file, type, looks } = view;
  const [doing, setDoing] = useState({ hover: false, focus: false, active: false });
  const drawing = { Primitive: PRIMITIVES.get(type) ?? Unknown };
  const follow = (change: Partial<typeof doing>) => (): void => setDoing((before) => ({ ...before, ...change }));
  const states = (['hover', 'focus', 'active'] as const).filter((state) => membersOf(looks[state]).length > 0);
  const style = cssOf(looks.style, ...states.filter((state) => doing[state]).map((state) => looks[state]));
  const following = {
    onPointerEnter: follow({ hover: true }),
    onPointerLeave: follow({ hover: false, active: false }),
    onPointerDown: follow({ active: true }),
    onPointerUp: follow({ active: false }),
    onFocus: follow({ focus: true }),
    onBlur: follow({ focus: false }),
    style: { transition: 'all 0.15s', ...style },
  };
  const isEmpty =
    EMPTY_WHEN_BARE.has(type) && view.children.length === 0 && memberOf(view.written, 'repeat') === undefined;

  return (
    <NodeTag id={id} file={file} type={type} version={view} isWords={type === 'text'} isEmpty={isEmpty}>
      <drawing.Primitive view={view} stage={stage} box={states.length > 0 ? following : { style }}>
        {view.children.map((child) => drawView(child, stage))}
      </drawing.Primitive>
    </NodeTag>
  );
}

function Unknown({ view, stage, children }: PrimitiveProps): ReactNode {
  return (
    <LabelledBox
      type={view.type}
      props={view.props}
      onPress={view.on.press ? () => stage.fire(view, 'press') : undefined}
    >
      {children}
    </LabelledBox>
  );
}
