import { isObject, type JsonObject, memberOf } from '#shared/document/plain-json';
import { connect } from '../client';
import { flows } from '../flows';
import type { SpecInfo } from '../types/client';
import type { MythikAction, MythikConnection, MythikInstance, MythikOptions } from '../types/mythik';
import { createFetcher } from './mythik-requests';
import { MythikScreens } from './mythik-screens';
import { MythikState } from './mythik-state';
import { resolvePictures } from './resolve-pictures';

export function connectMythik<Drawn, Instance extends MythikInstance>(
  options: MythikOptions<Drawn, Instance>,
): MythikConnection<Instance> {
  const { instance, fetcher = (url, init) => fetch(url, init) } = options;
  const [state, screens] = [new MythikState(instance.store), new MythikScreens()];
  const { plugins } = instance;
  const getAppActions = plugins.getActions;
  let info: SpecInfo | undefined;
  let appliedTokens: string | undefined;
  /** The screen and its initial actions, as JSON text: those last given to the app, and those that have run. */
  let [givenActions, startedActions] = ['', ''];

  function draw(): void {
    const { spec, file } = screens;
    if (!info) return;
    if (!isObject(spec) || !isObject(spec.elements)) {
      return connection.log('warning', `There is no screen to draw in ${file ?? `${screens.id}.json`}.`);
    }
    // Mythik runs the initial actions of every new spec, which would reset the state on each edit.
    givenActions = JSON.stringify([file, spec.initialActions]);
    const screen: JsonObject = givenActions === startedActions ? { ...spec, initialActions: [] } : spec;
    options.onSpec(resolvePictures(screen, (path) => connection.assetUrl(path)) as Drawn, info);
    info = { ...info, isRestart: false };
  }

  function open(id: string): void {
    screens.open(id);
    draw();
  }

  function goBack(): void {
    screens.goBack();
    draw();
  }

  function applyTokens(): void {
    const tokens = memberOf(screens.app, 'tokens');
    if (!isObject(tokens) || JSON.stringify(tokens) === appliedTokens) return;
    appliedTokens = JSON.stringify(tokens);
    instance.updateTokens({ ...tokens, _replace: true });
  }

  function withMocks({ name, handler }: MythikAction): MythikAction['handler'] {
    return (params, ...rest) => {
      connection.logAction({ name, input: params });
      return connection.call(name, params, () => handler(params, ...rest));
    };
  }

  function takeOverActions(): void {
    // `MythikApp` registers these two, and `MythikRenderer` alone does not.
    const navigation: MythikAction[] = [
      { name: 'navigateScreen', handler: ({ screen }) => open(String(screen)) },
      { name: 'goBackScreen', handler: goBack },
    ];
    // An action cannot be registered twice, so the renderer is given other ones instead.
    plugins.getActions = () => {
      const actions = [...navigation, ...getAppActions().values()];
      return new Map(actions.map((action) => [action.name, { ...action, handler: withMocks(action) }]));
    };
  }

  const connection = connect({
    ...options,
    flows,
    state,
    routes: { get: () => screens.page, go: (address) => open(address.replace(/^\//, '')) },
    fileOf: () => screens.file,
    onSpec: (_, specInfo) => {
      if (specInfo.format !== 'mythik') throw new Error(`This app draws Mythik, not ${specInfo.format}.`);
      if (!info) takeOverActions();
      info = specInfo;
      if (info.isRestart) startedActions = '';
      screens.update(info);
      state.seed(screens.initialState, info.isRestart);
      applyTokens();
      draw();
    },
  });
  // `MythikRenderer` takes no middleware, so its built-in actions show as the state that they write.
  const stopLogging = state.onWrite((target) => connection.logAction({ event: 'screen', name: 'state', target }));

  return {
    ...connection,
    rendererProps: {
      instance,
      fetcher: createFetcher(connection, () => screens.spec, fetcher),
      emitElementIds: true,
      onSpecRuntimeMount: (runtime) => {
        if (runtime) startedActions = givenActions;
      },
    },
    close: () => {
      stopLogging();
      plugins.getActions = getAppActions;
      connection.close();
    },
  };
}
