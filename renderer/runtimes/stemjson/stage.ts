import { createContext, use } from 'react';
import type { Engine } from '#shared/formats/stemjson/engine/engine';
import type { View } from '#shared/formats/stemjson/engine/view';
import { toText } from '#shared/formats/stemjson/language/text';
import type { Environment } from '#shared/formats/stemjson/language/scope';

/** What every view can reach. It changes only with the device or the assets, and then everything redraws. */
export interface Stage {
  readonly engine: Engine;
  readonly environment: Environment;
  readonly isDark: boolean;
  readonly assetUrl: (path: string) => string | undefined;
}

export const StageContext = createContext<Stage | undefined>(undefined);

export function useStage(): Stage {
  const stage = use(StageContext);
  if (!stage) throw new Error('A view is being drawn outside its runtime.');
  return stage;
}

export function usePropText(view: View, prop: string): string {
  return toText(view.props.get(prop), useStage().environment.locale);
}
