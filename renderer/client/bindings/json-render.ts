import type { Json, JsonObject } from '#shared/document/plain-json';
import { sampleAddress, titleOf } from '#shared/formats/json-render/routes';
import { connect } from '../client';
import { flows } from '../flows';
import type { RouteHooks, SpecInfo } from '../types/client';
import type { JsonRenderConnection, JsonRenderOptions, Spec } from '../types/json-render';
import { JsonRenderActions } from './json-render-actions';
import { describeCatalog } from './json-render-catalog';
import { type FlatSpec, flatSpecOf, patternsOf, routeAt } from './json-render-spec';
import { resolvePictures } from './resolve-pictures';
import { SpecState } from './spec-state';

export { tagRegistry } from './tag-registry';

export function connectJsonRender<Drawn = Spec>(options: JsonRenderOptions<Drawn>): JsonRenderConnection {
  const state = new SpecState();
  const appState = (options.initialState ?? {}) as JsonObject;
  let file: Json = null;
  let info: SpecInfo | undefined;
  let spec: FlatSpec | undefined;
  let address = '/';
  let stopObserving: ((() => void) | undefined)[] | undefined;
  state.seed(appState, true);

  function draw(isRestart: boolean): void {
    if (!info) return;
    const flat = flatSpecOf(file, address);
    const assetUrl = (path: string): string => connection.assetUrl(path);
    spec = flat && resolvePictures(flat, assetUrl);
    state.seed({ ...appState, ...spec?.state }, isRestart);
    options.onSpec((spec ?? resolvePictures(file, assetUrl)) as Drawn, { ...info, isRestart });
  }

  /** As in Next.js, each page starts from its own state. */
  function navigate(to: string): boolean {
    if (patternsOf(file).length === 0 || !/^\/(?!\/)/.test(to)) return false;
    address = to;
    draw(true);
    return true;
  }

  const routes: RouteHooks = {
    get: () => {
      const others = patternsOf(file).map(sampleAddress);
      return others.length > 0 ? { address, title: titleOf(file, routeAt(file, address).route), others } : undefined;
    },
    go: navigate,
  };

  const connection = connect({
    ...options,
    flows,
    state,
    routes,
    // Read only on the canvas, so that a phone and a production build convert nothing.
    get catalog() {
      return describeCatalog(options);
    },
    onSpec: (value, specInfo) => {
      if (specInfo.format !== 'json-render') throw new Error(`This app draws json-render, not ${specInfo.format}.`);
      const { core } = options;
      stopObserving ??= [core?.markDevtoolsActive?.(), core?.registerActionObserver?.(actions)];
      [file, info] = [value as Json, specInfo];
      if (info.isRestart) address = '/';
      draw(info.isRestart);
    },
    onReveal: (id) => {
      options.onReveal?.(id);
      if (spec?.elements[id] || routeAt(file, address).pattern === id) return;
      const pattern = patternsOf(file).find((it) => it === id || flatSpecOf(file, sampleAddress(it))?.elements[id]);
      if (pattern !== undefined) navigate(sampleAddress(pattern));
    },
  });
  const actions = new JsonRenderActions({
    state,
    connection,
    navigate,
    getSpec: () => spec,
    appHandlers: options.handlers,
  });

  return {
    ...connection,
    store: actions.store,
    handlers: actions.handlers,
    navigate,
    close: () => {
      for (const stop of stopObserving?.splice(0) ?? []) stop?.();
      connection.close();
    },
  };
}
