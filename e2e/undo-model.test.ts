import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hashOf } from '../app/host/storage/stored-project';
import { addScreen, removeFile, renameFile } from '../renderer/editor/state/document/file-edits';
import { renameEverywhere } from '../renderer/editor/state/document/name-edits';
import { EditRefused } from '../shared/document/json-edit';
import { decodeText, encodeText } from '../shared/package/encoding';
import { moduleOf, part, text } from '../shared/testing/projects';
import { openWindows } from './support/windows';

const SEED = Number(process.env.TENDRIL_SEED ?? 15);
const ENCODINGS = [
  { charset: 'utf-8', marks: 0 },
  { charset: 'utf-8', marks: 1 },
  { charset: 'utf-16le', marks: 1 },
];
const SCREENS = ['b.json', 'c.json', 'deep/d.json'];
const PICTURES = ['assets/a.png', 'assets/b.png'];

function screen(word) {
  const layers = [text('count', '${key0}'), part('picture', 'image', { _source: 'file://assets/a.png' })];
  const module = moduleOf([...layers, text('late', word)], { state: { key0: 1 } });
  return JSON.stringify(module, undefined, 2);
}

const FIRST_FILES = {
  'main.json': Buffer.from(screen('first')),
  'b.json': Buffer.from(encodeText(screen('second'), ENCODINGS[2])),
  'assets/a.png': Buffer.from('picture'),
};

/** What a folder of these bytes opens as. */
function stateOfBytes(files) {
  const entry = 'main.json' in files ? 'main.json' : 'main.yaml';
  const contentOf = ([path, bytes]) => {
    const decoded = path === entry || path.endsWith('.json') ? decodeText(bytes) : undefined;
    return [path, decoded ? { text: decoded.text } : { hash: hashOf(bytes) }];
  };
  return { entry, files: Object.fromEntries(Object.entries(files).map(contentOf)) };
}

/** Unsaved files stay, and the rest follow the disk. */
function afterDiskChange(state, before, after) {
  const paths = Object.keys({ ...state.files, ...before.files, ...after.files });
  const unsaved = paths.filter((path) => !isDeepStrictEqual(state.files[path], before.files[path]));
  const entries = [state.entry, after.entry];
  const keepsEntry = entries.some((entry) => unsaved.includes(entry));
  const kept = keepsEntry ? [...unsaved, ...entries] : unsaved;
  const files = paths.map((path) => [path, (kept.includes(path) ? state : after).files[path]]);
  return {
    entry: keepsEntry ? state.entry : after.entry,
    files: Object.fromEntries(files.filter(([, content]) => content)),
  };
}

const pick = (items, choice) => items[choice % items.length];
const sourcesOf = (store) => [...store.project.sources.keys()].sort();
const othersOf = (store) =>
  [...sourcesOf(store), ...store.project.assets.keys()].filter((it) => it !== store.project.entry);

/** What a window can do. `choice` picks a file, and `serial` is a number that was not used before. */
const EDITS = {
  type({ store }, choice, serial) {
    const path = pick(sourcesOf(store), choice);
    const offset = Math.max(0, store.project.sources.get(path).text.lastIndexOf('"'));
    const gesture = Symbol('typing');
    for (const typed of [`${serial}`, 'é'])
      store.change(path, [{ offset, length: 0, text: typed }], { label: 'Typing', origin: 'code', gesture });
  },
  set({ store }, choice, serial) {
    const edit = { op: 'set', path: ['children', 0, 'id'], source: `"layer${serial}"` };
    store.edit(pick(sourcesOf(store), choice), () => [edit], { label: 'Set' });
  },
  renameKey({ store }, choice, serial) {
    const [key] = /key\d+/.exec(store.project.sources.get(pick(sourcesOf(store), choice)).text) ?? [];
    if (key) renameEverywhere(store, 'state', key, `key${serial}000`);
  },
  addScreen: ({ store }, choice) => addScreen(store, pick(['b', 'c', 'e'], choice)),
  addPicture({ store }, choice, serial, host) {
    const content = { hash: host.manager.copy.receive(Buffer.from(`added ${serial}`)) };
    store.changeFiles([{ path: pick(PICTURES, choice), content }], { label: 'Add image', origin: 'workbench' });
  },
  renameFile({ store }, choice) {
    const from = pick(othersOf(store), choice);
    if (from) renameFile(store, from, pick(from.endsWith('.png') ? PICTURES : SCREENS, choice >> 2));
  },
  removeFile({ store }, choice) {
    if (othersOf(store).length > 0) removeFile(store, pick(othersOf(store), choice));
  },
};

/** What another program can do, as the new content of files. */
const DISK_CHANGES = {
  write: (files, choice, serial) => ({
    [pick([stateOfBytes(files).entry, ...SCREENS], choice)]: encodeText(
      screen(`disk${serial}`),
      pick(ENCODINGS, serial),
    ),
  }),
  picture: (_, choice, serial) => ({ [pick(PICTURES, choice)]: `disk ${serial}` }),
  remove: (_, choice) => ({ [pick([...SCREENS, ...PICTURES], choice)]: undefined }),
  damage: (_, choice) => ({ [pick(SCREENS, choice)]: Buffer.from([1, 2, 0, 0xff, 0xfe]) }),
  rename(files, choice) {
    const names = pick([SCREENS, PICTURES, ['main.json', 'main.yaml']], choice);
    const [from, to] = [names.find((name) => name in files), names.find((name) => !(name in files))];
    return from && to ? { [from]: undefined, [to]: files[from] } : {};
  },
};

const choice = fc.nat(63);
const side = fc.constantFrom(0, 0, 1);
const diskChange = fc.tuple(fc.constantFrom(...Object.keys(DISK_CHANGES)), choice);
const action = fc.oneof(
  { weight: 5, arbitrary: fc.record({ side, edit: fc.constantFrom(...Object.keys(EDITS)), choice }) },
  { weight: 3, arbitrary: fc.record({ disk: fc.array(diskChange, { minLength: 1, maxLength: 3 }) }) },
  { weight: 5, arbitrary: fc.record({ side, travel: fc.constantFrom('undo', 'undo', 'redo') }) },
  { weight: 2, arbitrary: fc.record({ side, save: fc.constant(true) }) },
);
const actions = fc.array(action, { minLength: 12, maxLength: 30 });

async function start() {
  const scene = await openWindows(FIRST_FILES);
  let serial = 0;
  return Object.assign(scene, {
    edit({ side, edit, choice }) {
      try {
        EDITS[edit](scene.windows[side], choice, ++serial, scene.host);
      } catch (error) {
        if (!(error instanceof EditRefused)) throw error;
      }
    },
    write(changes) {
      for (const [kind, choice] of changes) scene.change(DISK_CHANGES[kind](scene.onDisk(), choice, ++serial));
    },
  });
}

/** The model of one window's history: whole states in a row, and a place among them. */
class Timeline {
  index = 0;

  constructor(first) {
    this.states = [first];
  }

  get now() {
    return this.states[this.index];
  }

  push(state) {
    if (!isDeepStrictEqual(state, this.now)) this.states.splice(++this.index, Infinity, state);
  }

  move(direction) {
    this.index = Math.max(0, Math.min(this.states.length - 1, this.index + (direction === 'undo' ? -1 : 1)));
    return this.now;
  }
}

/** Undoes everything, saves, and redoes everything. Both ways pass through exactly these states. */
async function expectHistory(scene, { store, state, call }, timeline) {
  while (timeline.index > 0) {
    store.undo();
    expect(state()).toEqual(timeline.move('undo'));
  }
  expect(store.state.getState().undoLabel).toBeUndefined();
  await scene.settle();
  await call('save', { replace: true });
  expect(stateOfBytes(scene.onDisk())).toEqual(stateOfBytes(FIRST_FILES));

  while (timeline.index < timeline.states.length - 1) {
    store.redo();
    expect(state()).toEqual(timeline.move('redo'));
  }
}

test('whatever is done in two windows and on disk, undo and redo reach only states that existed', async () => {
  const property = fc.asyncProperty(actions, side, async (planned, last) => {
    const scene = await start();
    const timelines = scene.windows.map((window) => new Timeline(window.state()));
    try {
      for (const step of planned) {
        const [window, timeline] = [scene.windows[step.side], timelines[step.side]];
        let expected = timelines[0].now;
        if (step.edit) {
          scene.edit(step);
          expected = window.state();
        } else if (step.travel) {
          window.store[step.travel]();
          expected = timeline.move(step.travel);
        } else if (step.disk) {
          const before = stateOfBytes(scene.onDisk());
          scene.write(step.disk);
          expected = afterDiskChange(expected, before, stateOfBytes(scene.onDisk()));
          await scene.host.manager.refresh();
        } else {
          expect(await window.call('save', { replace: true })).toBe('saved');
          expect(stateOfBytes(scene.onDisk())).toEqual(expected);
          expect(scene.host.manager.status).toMatchObject({ unsaved: [], conflicts: [] });
        }
        await scene.settle();
        expect(scene.windows[0].state()).toEqual(expected);

        // The other window gets each key of a run of typing as a step.
        if (step.edit === 'type') timelines[1 - step.side].push(withoutLastKey(timeline.now, expected));
        for (const each of timelines) each.push(expected);
      }
      await expectHistory(scene, scene.windows[last], timelines[last]);
    } finally {
      await scene.close();
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 20 });
}, 180_000);

function withoutLastKey(before, after) {
  const [path] = Object.entries(after.files).find(([path, { text }]) => text !== before.files[path].text);
  const { text } = after.files[path];
  const offset = Math.max(0, before.files[path].text.lastIndexOf('"'));
  return { ...after, files: { ...after.files, [path]: { text: text.slice(0, offset) + text.slice(offset + 1) } } };
}

test('when steps cross, the windows and the host come to agree, and each window can undo all that it showed', async () => {
  const property = fc.asyncProperty(actions, side, fc.infiniteStream(fc.nat(3)), async (planned, last, waits) => {
    const scene = await start();
    const window = scene.windows[last];
    const seen = [window.state()];
    const stop = window.store.state.subscribe(() => seen.push(window.state()));
    try {
      for (const step of planned) {
        if (step.edit) scene.edit(step);
        else if (step.travel) scene.windows[step.side].store[step.travel]();
        else if (step.save) await scene.windows[step.side].call('save', { replace: true });
        else {
          scene.write(step.disk);
          await scene.host.manager.refresh();
        }
        if (waits.next().value === 0) await scene.windows[0].call('flush');
      }
      await scene.host.manager.refresh();
      await scene.settle();
      stop();

      while (window.store.state.getState().undoLabel) {
        window.store.undo();
        expect(seen).toContainEqual(window.state());
      }
      await scene.settle();
      await window.call('save', { replace: true });
      expect(stateOfBytes(scene.onDisk())).toEqual(stateOfBytes(FIRST_FILES));
    } finally {
      await scene.close();
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 10 });
}, 180_000);
