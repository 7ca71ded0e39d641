import type { Json, JsonObject } from '#shared/document/plain-json';
import { HAS_DOM } from '../../common/page/has-dom';
import { connect } from '../client';
import { flows } from '../flows';
import type { Connection, SpecInfo } from '../types/client';
import type { DynamicUiOptions } from '../types/rn-dynamic-ui';
import { resolvePictures } from './resolve-pictures';
import { tagSchema } from './rn-dynamic-ui-schema';
import { SpecState } from './spec-state';

type Handler = (...args: unknown[]) => unknown;

interface ViewProps {
  readonly testID?: string;
  readonly style?: unknown;
}

const OUTLINE = { outlineWidth: 2, outlineColor: '#16b981', outlineOffset: -1 };

/** A touch event has cycles, and is not worth logging. */
const isEvent = (value: unknown): boolean => typeof value === 'object' && value !== null && 'nativeEvent' in value;

export function connectDynamicUi(options: DynamicUiOptions): Connection {
  const members = Object.entries(options.handlers ?? {});
  const appData = Object.fromEntries(members.filter(([, value]) => typeof value !== 'function')) as JsonObject;
  const state = new SpecState();
  let latest: { data: Json[]; info: SpecInfo } | undefined;
  let view = { isPicking: false, selected: [] as string[] };

  function logged(name: string, handler: Handler): Handler {
    return (...args) => {
      if (view.isPicking) return undefined;
      const input = args.filter((value) => !isEvent(value));
      connection.logAction({ name: 'handler', target: name, input });
      return connection.call(name, input, () => handler(...args));
    };
  }

  function pickable(component: unknown): (props: ViewProps) => unknown {
    return (props) => {
      const { testID = '', style } = props;
      const onTouchEnd = (event: { stopPropagation(): void }): void => {
        event.stopPropagation();
        connection.pick(testID);
      };
      const added = {
        ...(view.isPicking && { onTouchEnd }),
        ...(view.selected.includes(testID) && { style: [style, OUTLINE] }),
      };
      return options.createElement?.(component as never, { ...props, ...added } as never);
    };
  }

  const functions = members.flatMap(([name, value]) =>
    typeof value === 'function' ? [[name, logged(name, value as Handler)] as const] : [],
  );
  const components =
    options.createElement && !HAS_DOM
      ? Object.fromEntries(Object.entries(options.components).map(([name, it]) => [name, pickable(it)]))
      : options.components;

  function draw(): void {
    if (!latest) return;
    const handlers = { ...state.get(), ...Object.fromEntries(functions) };
    options.onSpec({ data: [...latest.data], handlers, components }, latest.info);
    latest.info = { ...latest.info, isRestart: false };
  }

  state.subscribe(draw);
  const connection = connect({
    ...options,
    flows,
    state,
    onSpec: (file, info) => {
      if (info.format !== 'rn-dynamic-ui') throw new Error(`This app draws rn-dynamic-ui-render, not ${info.format}.`);
      latest = { data: resolvePictures(tagSchema(file as Json), (path) => connection.assetUrl(path)), info };
      if (info.isRestart) state.seed(appData, true);
      else draw();
    },
    onInspect: (next) => {
      view = next;
      options.onInspect?.(next);
      if (!HAS_DOM) draw();
    },
  });
  return connection;
}
