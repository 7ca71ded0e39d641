import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { loadDialect } from '../../../document/dialects';
import { applyEdits } from '../../../document/json-edit';
import { plainValue } from '../../../document/plain-json';
import { ScriptFile } from '../../../document/script/script-file';
import { formatOf } from '../../../testing/formats';
import { projectOf } from '../../../testing/projects';
import { blankJsonRender } from '../../blank-specs';
import { checkProject } from '../../diagnostics/check-project';
import { allLayers, findLayer, layerAt, sibling } from '../../interface/outline';
import { JSON_RENDER_SHAPE } from '../../spec-shapes';

const clip = (id, trackId, from, rest = {}) => {
  return { id, trackId, component: 'TitleCard', props: { title: id }, from, durationInFrames: 60, ...rest };
};
const video = (rest = {}) => ({
  composition: { id: 'promo', fps: 30, width: 1280, height: 720, durationInFrames: 300 },
  tracks: [
    { id: 'main', name: 'Scenes', type: 'video', enabled: true },
    { id: 'overlay', name: 'Captions', type: 'overlay', enabled: true },
  ],
  clips: [clip('a', 'main', 0), clip('note', 'overlay', 15), clip('b', 'main', 60)],
  ...rest,
});
const sound = { id: 'music', src: 'audio/tune.mp3', from: 0, durationInFrames: 900 };

const SYNTAXES = {
  'main.json': (spec) => JSON.stringify(spec, undefined, 2),
  'main.yaml': (spec) => stringify(spec),
  'main.jsonl': (spec) =>
    Object.entries(spec)
      .map(([key, value]) => `${JSON.stringify({ op: 'add', path: `/${key}`, value })}\n`)
      .join(''),
  'main.ts': (spec) => `export const spec = ${JSON.stringify(spec, undefined, 2)};\n`,
};

async function open(spec, file = 'main.json', options = {}) {
  await loadDialect(file);
  const project = projectOf({ [file]: typeof spec === 'string' ? spec : SYNTAXES[file](spec) });
  const format = await formatOf(project, options);
  const json = project.sources.get(file).good.json;
  const outline = format.structure.outline(json.root);
  const after = (edits) => plainValue(applyEdits(json, edits).document.root);
  const at = (id) => findLayer(outline, id);
  const inside = (id, slot, index) => [...at(id), { slot, index }];
  const diagnostics = checkProject(project, format);
  const codes = diagnostics.map(({ severity, code }) => `${severity} ${code}`);
  return { project, format, structure: format.structure, json, outline, after, at, inside, diagnostics, codes };
}

const order = ({ clips }) => clips.map(({ id, trackId }) => `${trackId}/${id}`);

describe.each(Object.keys(SYNTAXES))('a timeline in %s', (file) => {
  test('is json-render on the Video surface, with its times in the tree', async () => {
    const { format, outline, codes, json } = await open(video({ audio: { tracks: [sound] } }), file, {
      surface: 'web',
    });
    expect([format.id, format.preview.surface.id, codes]).toEqual(['json-render', 'video', []]);
    expect([JSON_RENDER_SHAPE.matchesText(json.text), JSON_RENDER_SHAPE.matchesTree(json.root)]).toEqual([true, true]);
    expect(Array.from(allLayers(outline), ({ layer }) => `${layer.id}: ${layer.summary}`)).toEqual([
      'promo: 10 s · 1280 × 720 · 30 fps',
      'main: Scenes',
      'a: 0–2 s · a',
      'b: 2–4 s · b',
      'overlay: Captions',
      'note: 0.5–2.5 s · note',
      'music: 0–30 s · tune.mp3',
    ]);
  });

  test('moves clips within and between tracks', async () => {
    const { structure, json, after, at, inside } = await open(video(), file);
    const moved = (id, to) => order(after(structure.move(json, at(id), to)));
    expect(moved('b', at('a'))).toEqual(['main/b', 'main/a', 'overlay/note']);
    expect(moved('a', inside('overlay', 'clips', 1))).toEqual(['overlay/note', 'overlay/a', 'main/b']);
    expect(moved('b', at('note'))).toEqual(['main/a', 'overlay/b', 'overlay/note']);
    expect(structure.move(json, at('note'), at('b'))).toEqual([
      { op: 'set', path: ['clips', 1, 'trackId'], source: '"main"' },
    ]);
  });

  test('inserts clips, tracks and sounds', async () => {
    const { structure, json, after, inside } = await open(video(), file);
    const added = after(structure.insert(json, 'StatCard', inside('main', 'clips', 2))).clips[3];
    expect(added).toMatchObject({ id: 'stat-card', trackId: 'main', from: 120, durationInFrames: 90 });
    expect(after(structure.insert(json, 'track', inside('promo', 'tracks', 2))).tracks[2].id).toBe('track');
    expect(after(structure.insert(json, 'audio', inside('promo', 'audio', 0))).audio.tracks).toHaveLength(1);
    expect(() => structure.insert(json, 'audio', inside('main', 'clips', 0))).toThrow('under Audio');
  });

  test('keeps ids and trackId right in copies, renames and deletions', async () => {
    const { structure, json, after, at } = await open(video(), file);
    expect(after(structure.duplicate(json, at('b'))).clips[3]).toEqual({ ...clip('b', 'main', 120), id: 'b-2' });
    expect(order(after(structure.duplicate(json, at('main')))).slice(3)).toEqual(['main-2/a-2', 'main-2/b-2']);
    const pasted = after(structure.paste(json, structure.copy(json, [at('a'), at('b')]), at('note')));
    expect(order(pasted)).toEqual(['main/a', 'overlay/a-2', 'overlay/b-2', 'overlay/note', 'main/b']);
    const withTrack = after(structure.paste(json, structure.copy(json, [at('overlay')]), sibling(at('overlay'), 1)));
    expect(order(withTrack).at(-1)).toBe('overlay-2/note-2');
    expect(order(after(structure.keys.rename(json, at('main'), 'base')))).toEqual(['base/a', 'overlay/note', 'base/b']);
    expect(() => structure.keys.rename(json, at('a'), 'b')).toThrow('in use');
    expect(order(after(structure.remove(json, at('main'))))).toEqual(['overlay/note']);
  });
});

test('every layer has its own id and is found from its path, whatever the file holds', async () => {
  const clips = [clip('promo', 'main', 0), clip('main', 'lost', 0), clip('main', 'main', 0), 7, {}];
  const { structure, json, outline } = await open(video({ clips }));
  const layers = [...allLayers(outline)];
  expect(new Set(layers.map(({ layer }) => layer.id)).size).toBe(8);
  for (const { address } of layers)
    expect(structure.addressAt(json.root, structure.pathOf(json.root, address))).toEqual(address);
});

test('an edit leaves the other layers the same objects', async () => {
  const { structure, json, outline, at } = await open(video());
  const { root } = applyEdits(json, [{ op: 'set', path: ['clips', 0, 'from'], source: '5' }]).document;
  for (const id of ['b', 'overlay']) expect(layerAt(structure.outline(root), at(id))).toBe(layerAt(outline, at(id)));
});

test('every palette item, and a new spec beside a timeline, is valid', async () => {
  const { format, structure, json, after, inside } = await open(video({ clips: [] }));
  const gaps = { track: inside('promo', 'tracks', 0), audio: inside('promo', 'audio', 0) };
  for (const { id } of format.authoring.palette) {
    const edited = after(structure.insert(json, id, gaps[id] ?? inside('main', 'clips', 0)));
    expect((await open(edited)).codes, id).toEqual([]);
  }
  const blank = await open(blankJsonRender(json.root));
  expect([blank.format.preview.surface.id, blank.codes]).toEqual(['video', []]);
});

test('a pasted timeline replaces the file, and is not read as layers', async () => {
  const { format, structure, json, after } = await open(video());
  const other = video({ clips: [clip('new', 'main', 0)], audio: { tracks: [] } });
  expect(structure.typesIn(JSON.stringify(other))).toEqual([]);
  expect(after(format.authoring.importText(json, JSON.stringify(other)).edits)).toEqual(other);
});

test('other data with clips is not taken for a timeline', () => {
  const script = `const edit = { clips: [{ trackId: 't', src: 'a.mp4' }] }; const spec = ${JSON.stringify(video())};`;
  expect(new ScriptFile('data.ts', script).specs().map(({ selector }) => selector)).toEqual(['spec']);
});

describe('validation', () => {
  const one = (rest) => video({ clips: [clip('a', 'main', 0, rest)] });
  test.each([
    ['clips alone', { clips: [clip('a', 'main', 0), clip('b', 'overlay', 0)] }, []],
    ['a negative start, and null props', one({ from: -10.5, props: { title: 'A', subtitle: null } }), []],
    ['a cut of no frames', one({ transitionIn: { type: 'none', durationInFrames: 0 } }), []],
    ['an unknown track', one({ trackId: 'extra' }), ['error unknown-track']],
    ['a third track', { ...one({ trackId: 'extra' }), tracks: [{ id: 'extra' }] }, ['warning track-not-drawn']],
    ['a repeated id', video({ clips: [clip('a', 'main', 0), clip('a', 'main', 60)] }), ['error duplicate-id']],
    ['no length', one({ durationInFrames: 0 }), ['error invalid-value']],
    ['a null start', one({ from: null }), ['error invalid-value']],
    ['no props', one({ props: undefined }), ['error missing-key']],
    ['a clip past the end', one({ from: 280 }), ['warning past-end']],
    ['a wrong prop', one({ props: { title: 3, colour: 'red' } }), ['error invalid-value', 'warning unknown-prop']],
    [
      'a wrong transition',
      one({ transitionOut: { type: 'spin', durationInFrames: 5 } }),
      ['warning unknown-transition'],
    ],
    ['a component of the app', one({ component: 'Globe' }), ['warning supplied-by-app']],
    ['clips that are no list', video({ clips: {} }), ['error invalid-value']],
  ])('%s', async (_, spec, expected) => {
    expect((await open(spec)).codes.sort()).toEqual(expected);
  });

  test('quick fixes repair the file', async () => {
    const clips = [clip('a', 'Main', 0), clip('a', 'main', 280)];
    const { json, after, diagnostics } = await open(video({ clips }));
    const fixed = after(diagnostics.flatMap(({ fix }) => fix.edits(json)));
    expect([order(fixed), fixed.composition.durationInFrames]).toEqual([['main/a', 'main/a-2'], 340]);
  });

  test('values that a script computes are not faults', async () => {
    const text = SYNTAXES['main.ts'](video())
      .replace('"from": 60', '"from": start()')
      .replace('"trackId": "overlay"', '"trackId": track()');
    expect((await open(text, 'main.ts')).codes.filter((code) => !code.startsWith('note'))).toEqual([]);
  });

  test('a project’s catalog wins, unless it is for the app’s screens', async () => {
    const props = { type: 'object', properties: { title: { type: 'number' } }, additionalProperties: false };
    const component = (type) => ({ type, description: '', slots: [], props });
    const catalog = { components: [component('TitleCard')], actions: [], prompt: 'Make a video.' };
    const own = await open(
      video({ clips: [clip('a', 'main', 0), clip('b', 'main', 0, { component: 'Globe' })] }),
      'main.json',
      { catalog },
    );
    expect(own.codes).toEqual(['error invalid-value', 'error unknown-component']);
    expect(own.format.authoring.palette.map(({ id }) => id)).toEqual(['TitleCard', 'track', 'audio']);
    const ofScreens = { ...catalog, platform: 'web', components: [component('Card')] };
    expect((await open(video(), 'main.json', { catalog: ofScreens })).format.authoring.usesCode).toBe(false);
  });
});
