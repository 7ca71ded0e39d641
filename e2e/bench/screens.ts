/** `size` nodes in groups of ten: a container and nine texts. */
export function groupsOf(size) {
  return Array.from({ length: size / 10 }, (_, group) => ({
    id: `g${group}`,
    texts: Array.from({ length: 9 }, (_, row) => ({ id: `t${group}_${row}`, text: `Row ${group}.${row}` })),
  }));
}

export const EDITED = { id: 't0_1', text: 'Row 0.1' };

export const SCREENS = {
  StemJSON: (size) => {
    const stacks = groupsOf(size).map(({ id, texts }) => ({
      id,
      type: 'vstack',
      children: texts.map(({ id, text }) => ({ id, type: 'text', context: { _text: text } })),
    }));
    const page = { id: 'page', type: 'vstack', children: stacks };
    return {
      id: 'screen',
      type: 'module',
      version: '1.2',
      children: [{ id: 'scroller', type: 'scroll', children: [page] }],
    };
  },

  'json-render': (size) => {
    const stack = (parts) => ({ type: 'Stack', props: { direction: 'vertical' }, children: parts.map(({ id }) => id) });
    const groups = groupsOf(size);
    const elements = groups.flatMap(({ id, texts }) => [
      [id, stack(texts)],
      ...texts.map(({ id, text }) => [id, { type: 'Text', props: { text }, children: [] }]),
    ]);
    return { root: 'page', elements: Object.fromEntries([['page', stack(groups)], ...elements]) };
  },
};
