import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { RenderResponse, RenderRequest } from '#shared/protocol/rendering';
import type { SurfaceProps } from './surface';

export type ServerRender = Extract<RenderResponse, { content: string }>;

/** The host's newest drawing of the spec. While one is being made only the latest edit waits, and the last good one shows. */
export function useServerRender(
  kind: RenderRequest['kind'],
  { renderContext, spec, inputs }: SurfaceProps,
): ServerRender | undefined {
  const state = useSyncExternalStore(renderContext.state.subscribe, renderContext.state.getSnapshot);
  const [print, setPrint] = useState<ServerRender>();
  const turn = useRef(Promise.resolve());
  const { assets } = inputs.project;

  useEffect(() => {
    const { host, logger } = renderContext;
    let isWanted = true;
    turn.current = turn.current.then(async () => {
      if (!isWanted) return;
      const request = {
        kind,
        spec: JSON.stringify({ root: spec.root, elements: spec.elements, state }),
      };
      const answer = await host
        .ask('print', request)
        .catch(() => ({ problem: 'Tendril draws this, and cannot be reached.' }));
      host.onFault('problem' in answer ? answer.problem : spec.problem);
      if ('problem' in answer) return;
      for (const warning of answer.warnings) logger.logOnce('warning', warning);
      setPrint(answer);
    });
    return () => void (isWanted = false);
  }, [kind, renderContext, spec, state, assets, inputs.resources]);

  return print;
}
