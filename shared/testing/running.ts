import { Engine } from '../formats/stemjson/engine/engine';
import { toJson } from '../formats/stemjson/language/json';
import { DEFAULT_ENVIRONMENT } from '../formats/stemjson/language/scope';
import { toText } from '../formats/stemjson/language/text';
import { parseMocks } from '../package/mocks';
import { projectOf } from './projects';

/** A clock that moves only when told to. */
function manualClock() {
  let now = 0;
  const tasks = new Set();
  const nextBy = (end) => [...tasks].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at)[0];
  const settle = () => new Promise((resolve) => setTimeout(resolve));
  return {
    later(seconds, run) {
      const task = { at: now + seconds, run };
      tasks.add(task);
      return () => tasks.delete(task);
    },
    /** Lets answers arrive, and runs what falls due in that many seconds. */
    async pass(seconds = 0) {
      const end = now + seconds;
      await settle();
      for (let task = nextBy(end); task; task = nextBy(end)) {
        tasks.delete(task);
        now = task.at;
        task.run();
        await settle();
      }
      now = end;
    },
  };
}

/** Runs a module with no screen. `serve` stands in for the network, and `stored` for the project's storage. */
export function start(main, others = {}, { locale = 'en-US', mocks = [], serve = undefined, stored = new Map() } = {}) {
  const [log, said, requests, sensed] = [[], [], [], []];
  const calls = new Map();
  const { later, pass } = manualClock();
  const answers = {
    fetch: (request) => serve(request, requests.push(request)),
    read: ({ key }) => stored.get(key) ?? null,
    write: ({ key, json }) => (json === null ? stored.delete(key) : stored.set(key, json)),
  };
  const effects = {
    later,
    ask: async (name, input) => answers[name](input),
    resources: () => ({ allowedHosts: [], ...parseMocks(JSON.stringify({ version: 1, mocks })) }),
    afterDraw: (task) => task(),
    pickMedia: async (limit) => ['file://a.png', 'file://b.png'].slice(0, limit),
    play: (...what) => sensed.push(what),
    announce: (...what) => sensed.push(what),
    trace: (call) => calls.set(call.id, call),
    log: (_, line) => said.push(line),
  };

  let project = projectOf({ 'main.json': main, ...others });
  const environment = { ...DEFAULT_ENVIRONMENT, locale };
  const engine = new Engine(project, environment, effects, {
    onChange: ({ fault }) => fault !== undefined && fault !== said.at(-1) && said.push(fault),
    onAction: (record) => log.push(record),
  });

  const shown = (view = engine.root) => {
    const children = view.activeChild === undefined ? view.children : [view.children[view.activeChild]];
    return [view, ...children.flatMap((child) => shown(child))];
  };
  const view = (id) => shown().find((candidate) => candidate.id === id);
  return {
    engine,
    log,
    said,
    requests,
    sensed,
    pass,
    view,
    calls: () => [...calls.values()],
    tap: (id) => engine.dispatch(view(id), 'onTap'),
    state: (key) => JSON.parse(toJson(engine.modules[0].module.get(key))),
    texts: () => shown().flatMap(({ type, props }) => (type === 'text' ? [toText(props.get('text'), locale)] : [])),
    resize: (width, height) => engine.update(project, { ...environment, width, height }),
    edit: (from, to, path = 'main.json') => {
      const texts = Object.fromEntries([...project.sources].map(([name, file]) => [name, file.text]));
      project = projectOf({ ...texts, [path]: texts[path].replace(from, to) }, project);
      engine.update(project);
    },
  };
}
