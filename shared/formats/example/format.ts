// A complete small format, to read and to copy from. It is not in the registry, so the product never loads it.
//
//   { "root": "page", "elements": { "page": { "type": "Column", "children": ["hi"] }, "hi": { "type": "Label", "text": "Hi" } } }
import { z } from 'zod';
import { stringAt } from '../../document/json-tree';
import type { Project } from '../../package/project';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { withBasePath } from '../diagnostics/node-diagnostic';
import { resolveDiagnostics, schemaDiagnostics } from '../diagnostics/resolve-diagnostics';
import { flatStructure } from '../flat/editing';
import { elementsOf } from '../flat/outline';
import { layerAround, structureDiagnostics } from '../flat/structure-checks';
import { WHOLE_FILE } from '../flat/trees';
import { type Catalog, type ComponentKind, field } from '../interface/catalog';
import { defineFormat, inOneSlice } from '../kit/define-format';

// 1. Describe each component once. Its form, its completions and the checks of its values all come from the schema.
const COLUMN: ComponentKind = {
  type: 'Column',
  title: 'Column',
  description: 'Stacks its children.',
  glyph: 'column',
  schema: z.looseObject({ align: field('Alignment', z.enum(['start', 'center', 'end'])).optional() }),
};

const LABEL: ComponentKind = {
  type: 'Label',
  title: 'Label',
  description: 'A line of text.',
  glyph: 'text',
  schema: z.looseObject({ text: field('Text', z.string()) }),
};

const catalog: Catalog = {
  kinds: [COLUMN, LABEL],
  actions: [],
  errorCodes: [],
  exampleExpression: '',
  icons: [],
  colors: new Map(),
  kindOf: (type) => (type === LABEL.type ? LABEL : COLUMN),
  isBinding: () => false,
};

// 2. Say how layers nest. A file with `root` and `elements` gets its outline, edits and clipboard from `flat`.
const structure = flatStructure({
  appOf: () => undefined,
  slotsOf: (type) => (type === COLUMN.type ? ['children'] : []),
  summaryOf: (element) => stringAt(element, ['text']) ?? '',
  templateFor: (type) => ({
    key: type.toLowerCase(),
    members: { type, ...(type === LABEL.type && { text: 'Label' }) },
  }),
});

// 3. Report problems by path. `resolveDiagnostics` turns the paths into text ranges, and the quick fixes into edits.
function validate({ sources, entry }: Project): Diagnostic[] {
  const document = sources.get(entry)?.good.json;
  if (!document) return [];
  const ofElements = [...elementsOf(document.root, WHOLE_FILE)].flatMap(([key, element]) => {
    const { schema } = catalog.kindOf(stringAt(element, ['type']) ?? '');
    return schemaDiagnostics(catalog, schema, element).map((diagnostic) => withBasePath(['elements', key], diagnostic));
  });
  const found = [...structureDiagnostics(document.root, WHOLE_FILE), ...ofElements];
  return resolveDiagnostics(entry, document, found, layerAround(document.root, undefined));
}

// 4. Put the parts together. What is left out gets its default.
const palette = catalog.kinds.map(({ type, title, description, glyph }) => ({
  id: type,
  type,
  title,
  description,
  glyph,
  group: 'Basics',
}));

export const exampleFormat = defineFormat({
  id: 'example',
  catalog,
  structure,
  authoring: { palette, wrappers: [COLUMN.type] },
  validation: { validate: inOneSlice(validate) },
});
