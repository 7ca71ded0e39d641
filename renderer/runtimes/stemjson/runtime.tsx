import '@fontsource-variable/inter';
import '@fontsource-variable/nunito';
import '@fontsource-variable/roboto';
import './style/theme.css';
import './style/layout.css';
import './style/content.css';
import './style/controls.css';
import './style/lists.css';
import './style/bars.css';
import './style/modals.css';
import './style/android.css';
import { createStore } from 'zustand';
import type { Effects } from '#shared/formats/stemjson/engine/effects';
import { Engine } from '#shared/formats/stemjson/engine/engine';
import { getElementDetails } from '#shared/formats/stemjson/engine/element-details';
import { answerPrompt } from '#shared/formats/stemjson/engine/prompt';
import { toJson, valueOfJson } from '#shared/formats/stemjson/language/json';
import { DEFAULT_ENVIRONMENT, type Environment } from '#shared/formats/stemjson/language/scope';
import { later } from '../kit/later';
import { RunLogger } from '../kit/run-logger';
import type { Device, Inputs, Run, RuntimeHost } from '../runtime';
import { pickMedia, play } from './browser-effects';
import { flexibilityOf } from './renderers';
import { toActionEntry, nodeOf, stateScopesOf } from './inspection';
import { drawView } from './node-view';
import { ModuleScreen, type ScreenState } from './screen';
import { Sources } from './sources';
import { styleContextOf } from './style/style-context';

const BANNER_SECONDS = 4;

export function runStemJson(first: Inputs, host: RuntimeHost): Run {
  const store = createStore<ScreenState>(() => ({ waiting: [] }));
  const picked = new Map<string, string>();
  const modalLayer = document.createElement('div');
  const logger = new RunLogger(host);
  let inputs = first;
  let environment = environmentOf(first.device);

  const effects: Effects = {
    ask: host.ask,
    resources: () => inputs.resources,
    later,
    play,
    afterDraw: (task) => store.setState(({ waiting }) => ({ waiting: [...waiting, task] })),
    pickMedia: (limit, kinds) => pickMedia(picked, limit, kinds),
    log: (level, text, view) => logger.log(level, text, view && nodeOf(view)),
    trace: (call, view) => logger.logCall({ ...call, node: nodeOf(view) }),
    announce: (title, body) => {
      const banner = { title, body };
      store.setState({ banner });
      later(BANNER_SECONDS, () => store.getState().banner === banner && store.setState({ banner: undefined }));
    },
  };

  const engine: Engine = new Engine(first.project, environment, effects, {
    onAction: (record) => logger.logAction(toActionEntry(record, engine.secrets)),
    onChange: ({ root, fault }) => {
      store.setState({ root });
      logger.reportFault(fault ?? (root ? undefined : 'There is no module to show. Fix the syntax error first.'));
      host.onStateChange();
    },
  });

  function setRenderContext(): void {
    const sources = new Sources(inputs, host, picked, logger);
    store.setState({
      renderContext: {
        ...styleContextOf(inputs.device),
        engine,
        environment,
        sources,
        modalLayer,
        draw: drawView,
        flexibilityOf,
      },
    });
  }
  setRenderContext();

  return {
    Screen: () => <ModuleScreen store={store} />,
    update: (next) => {
      const before = inputs;
      inputs = next;
      if (next.device !== before.device) environment = environmentOf(next.device);
      const hasNewContext = next.device !== before.device || next.resources !== before.resources;
      if (hasNewContext || next.project.assets !== before.project.assets) setRenderContext();
      engine.update(next.project, environment);
    },
    state: () => ({ scopes: stateScopesOf(engine), hostEvents: engine.hostEvents }),
    setState: (scope, key, json) => {
      const value = valueOfJson(json);
      if (value !== undefined) engine.setState(scope, key, value);
    },
    sendHostEvent: (name, json) => engine.sendHostEvent(name, valueOfJson(json) ?? null),
    reveal: (node) => engine.reveal(node),
    evaluate: (node, json) => {
      const value = engine.evaluate(node, valueOfJson(json) ?? null);
      return value === undefined ? undefined : toJson(value);
    },
    describe: (node) => {
      const viewPath = engine.viewPathTo(node);
      return viewPath && getElementDetails(viewPath);
    },
    evaluatePrompt: (input, node) => answerPrompt(input, engine.scopeAt(node)),
    capture: () => engine.capture(),
    restore: (stateSnapshot) => engine.restore(stateSnapshot),
    stop: () => {
      engine.stop();
      for (const url of picked.values()) URL.revokeObjectURL(url);
    },
  };
}

function environmentOf({ locale, platform, width, height }: Device): Environment {
  return { ...DEFAULT_ENVIRONMENT, locale, platform, width, height };
}
