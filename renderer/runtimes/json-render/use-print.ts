import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { PrintAnswer, PrintRequest } from '#shared/protocol/printing';
import type { SurfaceProps } from './surface';

export type Print = Extract<PrintAnswer, { content: string }>;

/** The host's newest drawing of the spec. While one is being made only the latest edit waits, and the last good one shows. */
export function usePrint(kind: PrintRequest['kind'], { stage, spec, inputs }: SurfaceProps): Print | undefined {
  const state = useSyncExternalStore(stage.state.subscribe, stage.state.getSnapshot);
  const [print, setPrint] = useState<Print>();
  const turn = useRef(Promise.resolve());
  const { assets } = inputs.project;

  useEffect(() => {
    const { host, outside } = stage;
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
      for (const warning of answer.warnings) outside.sayOnce('warning', warning);
      setPrint(answer);
    });
    return () => void (isWanted = false);
  }, [kind, stage, spec, state, assets, inputs.resources]);

  return print;
}
