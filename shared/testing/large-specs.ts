const GROUP_SIZE = 20;
const range = (length) => [...Array(length).keys()];

function groupsOf(count) {
  return range(count / GROUP_SIZE).map((group) => [
    `g${group}`,
    range(GROUP_SIZE - 1).map((index) => `t${group}_${index}`),
  ]);
}

function stemModule(count) {
  const text = (id) => ({ id, type: 'text', context: { _text: 'x' }, style: { common: { foreground: 'systemBlue' } } });
  const children = groupsOf(count).map(([id, texts]) => ({ id, type: 'vstack', children: texts.map(text) }));
  return JSON.stringify({ id: 'root', type: 'module', version: '1.2', state: {}, children }, undefined, 2);
}

function elementsOf(count) {
  const stack = (children) => ({ type: 'Stack', props: { direction: 'vertical' }, children });
  const text = (isWrong) => ({
    type: 'Text',
    props: { text: 'x', variant: 'body', ...(isWrong && { visible: { $state: '/on' } }) },
    children: [],
  });
  const groups = groupsOf(count);
  return [
    ['page', stack(groups.map(([id]) => id))],
    ...groups.flatMap(([id, texts]) => [[id, stack(texts)], ...texts.map((key, index) => [key, text(index < 5)])]),
  ];
}

function yamlSpec(count) {
  const linesOf = ([key, { type, props, children }]) => [
    `  ${key}:`,
    `    type: ${type}`,
    '    props:',
    ...Object.entries(props).map(([name, value]) => `      ${name}: ${JSON.stringify(value)}`),
    `    children: [${children.join(', ')}]`,
  ];
  return ['root: page', 'elements:', ...elementsOf(count).flatMap(linesOf)].join('\n');
}

function patchStream(count) {
  const values = [['/root', 'page'], ...elementsOf(count).map(([key, element]) => [`/elements/${key}`, element])];
  return values.map(([path, value]) => JSON.stringify({ op: 'add', path, value })).join('\n');
}

/**
 * Specs of `count` layers in groups of twenty, with mistakes that have a fix: on every text of the module, and on a
 * quarter of the layers of the others.
 */
export const LARGE_SPECS = [
  { name: 'StemJSON', file: 'main.json', textOf: stemModule },
  {
    name: 'json-render as JSON',
    file: 'main.json',
    textOf: (count) => JSON.stringify({ root: 'page', elements: Object.fromEntries(elementsOf(count)) }, undefined, 2),
  },
  { name: 'json-render as YAML', file: 'main.yaml', textOf: yamlSpec },
  { name: 'json-render as JSONL', file: 'main.jsonl', textOf: patchStream },
];
