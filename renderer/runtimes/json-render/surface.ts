import type { ComponentType } from 'react';
import type { PreparedSpec } from '#shared/formats/json-render/prepare';
import type { Inputs, RuntimeHost } from '../runtime';
import type { JsonState } from '../kit/json-state';
import type { RunServices } from '../kit/run-services';
import type { ActionDispatcher } from './action-dispatcher';
import type { LoadedProjectCode } from './project-code';

/** What stays the same for a whole run. */
export interface SurfaceContext extends RunServices {
  readonly host: RuntimeHost;
  readonly state: JsonState;
  readonly dispatcher: ActionDispatcher;
  readonly projectCode: LoadedProjectCode;
  readonly file: string;
}

export interface SurfaceProps {
  readonly renderContext: SurfaceContext;
  readonly spec: PreparedSpec;
  readonly inputs: Inputs;
}

export type SurfaceView = ComponentType<SurfaceProps>;
