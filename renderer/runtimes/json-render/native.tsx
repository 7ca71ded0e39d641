import { JSONUIProvider, Renderer, standardComponents } from '@json-render/react-native';
import { type ReactNode, useMemo } from 'react';
import { reachOf } from '../kit/outside';
import { drawnInParts, type RendererProps } from './parts';
import { type Drawing, elementView } from './registry';
import type { SurfaceProps } from './surface';

const OwnRenderer = (props: RendererProps): ReactNode => <Renderer {...props} includeStandard={false} />;

export function NativeSurface({ stage, spec, inputs }: SurfaceProps): ReactNode {
  const { state, doings, own } = stage;
  const reach = reachOf(inputs);
  const drawing = useMemo(() => {
    const drawings = new Map(Object.entries({ ...standardComponents, ...own.registry } as Record<string, Drawing>));
    return {
      Spec: drawnInParts(
        OwnRenderer,
        elementView(stage, ({ type }) => drawings.get(type)),
      ),
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Pictures are looked up again only if all is drawn anew.
  }, [stage, own, reach]);

  return (
    <div className="native-surface">
      <JSONUIProvider store={state} handlers={doings.handlers} navigate={doings.navigate}>
        <drawing.Spec spec={spec} />
      </JSONUIProvider>
    </div>
  );
}
