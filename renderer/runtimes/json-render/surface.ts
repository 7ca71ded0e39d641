import type { ComponentType } from 'react';
import type { Prepared } from '#shared/formats/json-render/prepare';
import type { Inputs, RuntimeHost } from '../runtime';
import type { JsonState } from '../kit/json-state';
import type { Outside } from '../kit/outside';
import type { Doings } from './doings';
import type { OwnParts } from './own-parts';

/** What stays the same for a whole run. */
export interface Stage {
  readonly host: RuntimeHost;
  readonly state: JsonState;
  readonly outside: Outside;
  readonly doings: Doings;
  readonly own: OwnParts;
  readonly file: string;
}

export interface SurfaceProps {
  readonly stage: Stage;
  readonly spec: Prepared;
  readonly inputs: Inputs;
}

export type SurfaceView = ComponentType<SurfaceProps>;
