import { JSONUIProvider, Renderer, standardComponents } from '@json-render/react-native';
import { type ReactNode, useMemo } from 'react';
import { reachOf } from '../kit/outside';
import { type Drawing, elementView, registryOf } from './registry';
import type { SurfaceProps } from './surface';

export function NativeSurface({ stage, spec, inputs }: SurfaceProps): ReactNode {
  const { state, doings, own } = stage;
  const reach = reachOf(inputs);
  const view = useMemo(() => {
    const drawings = new Map(Object.entries({ ...standardComponents, ...own.registry } as Record<string, Drawing>));
    return elementView(stage, ({ type }) => drawings.get(type));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Pictures are looked up again only if all is drawn anew.
  }, [stage, own, reach]);
  const registry = useMemo(() => registryOf(view), [view]);

  return (
    <div className="native-surface">
      <JSONUIProvider store={state} handlers={doings.handlers} navigate={doings.navigate}>
        <Renderer spec={spec} registry={registry} includeStandard={false} fallback={view as never} />
      </JSONUIProvider>
    </div>
  );
}
