import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EditRefused } from '#shared/document/json-edit';
import { allLayers } from '#shared/formats/interface/outline';
import { stemJson } from '#shared/testing/formats';
import { anyFormatting } from '#shared/testing/any-formatting';
import { projectOf } from '#shared/testing/projects';
import { DocumentStore } from './document-store';
import { canDuplicate, canRemove, duplicateLayers, moveLayers, removeLayers } from './layer-edits';

const FILE = 'main.json';

const { component } = fc.letrec((tie) => ({
  component: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.record({ type: fc.constant('text'), context: fc.record({ _text: fc.constantFrom('a', '"]},', 'é😀\\') }) }),
    fc.record(
      { type: fc.constant('vstack'), children: fc.array(tie('component'), { maxLength: 4 }) },
      { requiredKeys: ['type'] },
    ),
    fc.record({ prototype: tie('component'), type: fc.constant('dynamic') }, { requiredKeys: ['type'] }),
  ),
}));

const anyModule = fc.record({
  children: fc.array(component, { minLength: 1, maxLength: 4 }),
  type: fc.constant('module'),
  dependencies: fc.array(fc.oneof(fc.record({ component }), fc.constant({ service: { audio: {} } })), { maxLength: 3 }),
});

const anyStep = fc.record({
  kind: fc.constantFrom('move', 'move', 'move', 'remove', 'duplicate', 'set'),
  subject: fc.nat(),
  target: fc.nat(),
  position: fc.nat(),
  value: fc.oneof(fc.integer(), fc.string({ unit: 'grapheme', maxLength: 4 })),
});

// The same edits on plain data, written with no knowledge of text, paths or addresses.

const wrapped = (owner) => (owner.dependencies ?? []).flatMap((entry) => entry.component ?? []);
const childrenOf = (owner) => [
  ...(owner.children ?? []),
  ...(owner.prototype ? [owner.prototype] : []),
  ...wrapped(owner),
];
const everything = (root) => [root, ...childrenOf(root).flatMap(everything)];
const find = (root, id) => everything(root).find((node) => node.id === id);
const ownerOf = (root, node) => everything(root).find((owner) => childrenOf(owner).includes(node));

function put(owner, slot, node, before) {
  if (slot === 'prototype') return void (owner.prototype = node);
  const list = (owner[slot] ??= []);
  const index = before ? list.findIndex((entry) => (entry.component ?? entry) === before) : list.length;
  list.splice(index, 0, slot === 'dependencies' ? { component: node } : node);
}

function take(owner, node) {
  if (owner.prototype === node) delete owner.prototype;
  if (owner.children) owner.children = owner.children.filter((child) => child !== node);
  if (owner.dependencies) owner.dependencies = owner.dependencies.filter((entry) => entry.component !== node);
}

const STEPS = {
  move(store, data, node, { target, position }) {
    const { outline } = store.selected;
    const slots = [...allLayers(outline)].flatMap((found) => found.layer.slots.map((slot) => ({ ...found, slot })));
    const { layer, address, slot } = slots[target % slots.length];
    const index = position % (slot.layers.length + 1);
    const [owner, before, after] = [layer, slot.layers[index], slot.layers[index - 1]].map(
      (it) => it && find(data, it.id),
    );
    const move = () => moveLayers(store, store.selected, [...address, { slot: slot.name, index }]);

    if (before === node || after === node) return move();
    if (everything(node).includes(owner) || (slot.name === 'prototype' && owner.prototype)) {
      return expect(move).toThrow(EditRefused);
    }
    move();
    take(ownerOf(data, node), node);
    put(owner, slot.name, node, before);
    expect(store.selected.layer.id).toBe(node.id);
  },

  remove(store, data, node) {
    expect(canRemove(store.selected)).toBe(node !== data);
    if (node === data) return;
    removeLayers(store, store.selected);
    take(ownerOf(data, node), node);
  },

  duplicate(store, data, node) {
    const owner = ownerOf(data, node);
    expect(canDuplicate(store.selected)).toBe(owner !== undefined && owner.prototype !== node);
    if (!canDuplicate(store.selected)) return;
    duplicateLayers(store, store.selected);

    const copy = structuredClone(node);
    const taken = new Set(everything(data).map(({ id }) => id));
    for (const part of everything(copy)) {
      const base = `${part.id.split('_')[0]}_copy`;
      part.id = base;
      for (let number = 2; taken.has(part.id); number++) part.id = `${base}_${number}`;
      taken.add(part.id);
    }
    const slot = wrapped(owner).includes(node) ? 'dependencies' : 'children';
    const siblings = slot === 'children' ? owner.children : wrapped(owner);
    put(owner, slot, copy, siblings[siblings.indexOf(node) + 1]);
  },

  set(store, _data, node, { value }) {
    const path = [
      ...store.format.structure.pathOf(store.selected.json.root, store.selected.address),
      'style',
      'layout',
      'width',
    ];
    store.edit(FILE, () => [{ op: 'set', path, source: JSON.stringify(value) }], { label: 'Width' });
    node.style = { layout: { width: value } };
  },
};

test('any tree edits, on text in any formatting, match the same edits on plain data, and undo restores the bytes', () => {
  const property = fc.property(
    anyModule,
    anyFormatting,
    fc.array(anyStep, { maxLength: 12 }),
    (module, write, steps) => {
      const data = JSON.parse(JSON.stringify(module));
      everything(data).forEach((node, index) => (node.id = `n${index}`));
      const store = new DocumentStore('project', stemJson, projectOf({ [FILE]: write(data) }));
      const currentText = () => store.project.sources.get(FILE).text;
      const versions = [currentText()];

      for (const step of steps) {
        const nodes = everything(data);
        const node = nodes[step.subject % nodes.length];
        const before = store.project;
        store.selectNode({ file: FILE, id: node.id });
        STEPS[step.kind](store, data, node, step);
        expect(JSON.parse(currentText())).toEqual(data);
        if (store.project !== before) versions.push(currentText());
      }

      for (const version of versions.toReversed()) {
        expect(currentText()).toBe(version);
        store.undo();
      }
      for (const version of versions) {
        expect(currentText()).toBe(version);
        store.redo();
      }
    },
  );
  fc.assert(property, { seed: 20261220, numRuns: 1500 });
});
