import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { RenderResponse, RenderRequest } from '#shared/protocol/rendering';
import type { SurfaceProps } from './surface';

export type ServerRender = Extract<RenderResponse, { content: string }>;

/** The host's latest successful render of the spec. While a render is in progress, only the newest edit is queued. */
export function useServerRender(
  kind: RenderRequest['kind'],
  { renderContext, spec, inputs }: SurfaceProps,
): ServerRender | undefined {
  const state = useSyncExternalStore(renderContext.state.subscribe, renderContext.state.getSnapshot);
  const [rendered, setRendered] = useState<ServerRender>();
  const queue = useRef(Promise.resolve());
  const { assets } = inputs.project;

  useEffect(() => {
    const { host, logger } = renderContext;
    let isWanted = true;
    queue.current = queue.current.then(async () => {
      if (!isWanted) return;
      const request = {
        kind,
        spec: JSON.stringify({ root: spec.root, elements: spec.elements, state }),
      };
      const answer = await host
        .ask('print', request)
        .catch(() => ({ problem: 'This preview is rendered by Tendril, which cannot be reached.' }));
      host.onFault('problem' in answer ? answer.problem : spec.problem);
      if ('problem' in answer) return;
      for (const warning of answer.warnings) logger.logOnce('warning', warning);
      setRendered(answer);
    });
    return () => void (isWanted = false);
  }, [kind, renderContext, spec, state, assets, inputs.resources]);

  return rendered;
}
