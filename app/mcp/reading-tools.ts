import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';
import { EditRefused } from '#shared/document/json-edit';
import { sourceAt } from '#shared/document/text-style';
import type { ActionKind, Catalog } from '#shared/formats/interface/catalog';
import { reportDiagnostics } from '#shared/formats/diagnostics/check-project';
import { type Field, buildForm } from '#shared/formats/forms/form';
import { formatReport } from '#shared/formats/diagnostics/report';
import { pathsOf } from '#shared/package/project';
import { pictureTypesOf } from '../host/pictures/picture-type';
import { textResult } from './results';
import type { McpSession } from './session';
import { FILE, fileOf, ID, layerOf, outlineLines } from './layers';

export const READS = { readOnlyHint: true, openWorldHint: false };
const MAX_CHOICES = 40;

function describeField({ path, control, widget, choices, isRequired, help, label }: Field): string {
  if (control === 'new-key') return `${[...path, '*'].join('/')}: keys of your own.`;
  const named = choices.slice(0, MAX_CHOICES).join(' | ');
  const takes = control === 'choice' ? named : [widget?.kind ?? control, named].filter(Boolean).join(' | ');
  return `${path.join('/')}${isRequired ? ' (required)' : ''}: ${takes}. ${help ?? label}`;
}

function describeKind(catalog: Catalog, { type, description, schema }: ActionKind): string {
  const fields = buildForm(catalog, schema, { kind: 'object', width: 0, entries: [] }).flatMap(
    (section) => section.fields,
  );
  const listed = fields.filter(({ control }) => control !== 'group');
  return [`${type}: ${description}`, ...listed.map(describeField)].join('\n');
}

export function addReadingTools(server: McpServer, session: McpSession): void {
  server.registerTool(
    'outline',
    {
      description: 'Start here. The project’s format and files, and the layers of one file or inside one layer.',
      inputSchema: { file: FILE, id: ID.optional() },
      annotations: READS,
    },
    async ({ file, id }) => {
      const module = await session.read();
      const { format, project } = module;
      const found = id === undefined ? undefined : layerOf(module, id, file);
      const outlined = found ?? fileOf(module, file);
      return textResult(
        `Format: ${[format.id, format.preview.surface?.id].filter(Boolean).join(', ')}\nFiles: ${pathsOf(project).join(', ')}`,
        [`Layers of ${id ?? outlined.file}:`, ...outlineLines(found?.layer ?? outlined.outline)].join('\n'),
      );
    },
  );

  server.registerTool(
    'read_node',
    {
      description: 'The JSON of one layer or, with no id, the text of a whole file.',
      inputSchema: { id: ID.optional(), file: FILE },
      annotations: READS,
    },
    async ({ id, file }) => {
      const module = await session.read();
      const { project, format } = module;
      if (id === undefined)
        return textResult(project.sources.get(file ?? project.entry)?.text ?? fileOf(module, file).json.text);
      const { json, address } = layerOf(module, id, file);
      return textResult(sourceAt(json, format.structure.pathOf(json.root, address)));
    },
  );

  server.registerTool(
    'catalog',
    {
      description: 'Lists the components and actions. With a type, its properties, by the paths that “set” takes.',
      inputSchema: { type: z.string().optional() },
      annotations: READS,
    },
    async ({ type }) => {
      const { catalog, authoring } = (await session.read()).format;
      const { palette } = authoring;
      const brief = (kind: Pick<ActionKind, 'type' | 'description'>): string => `${kind.type}: ${kind.description}`;
      if (type === undefined) {
        const blocks = palette.filter(({ id }) => !catalog.kinds.some((kind) => kind.type === id));
        const lists = {
          Components: catalog.kinds.map(brief),
          'Ready blocks, which “insert” takes as a type': blocks.map(({ id, description }) =>
            brief({ type: id, description }),
          ),
          Actions: catalog.actions.map(brief),
        };
        return textResult(
          ...Object.entries(lists).map(([title, lines]) => (lines[0] ? [`${title}:`, ...lines].join('\n') : '')),
        );
      }
      const kinds = [...catalog.kinds, ...catalog.actions].filter((kind) => kind.type === type);
      if (kinds.length === 0)
        throw new EditRefused(`The catalog has no “${type}”. With no type, it lists what it has.`);
      return textResult(...kinds.map((kind) => describeKind(catalog, kind)));
    },
  );

  server.registerTool(
    'validate',
    { description: 'Every finding in the project, with its location and how to fix it.', annotations: READS },
    async () => {
      const { project, format, files } = await session.read();
      return textResult(formatReport(reportDiagnostics(project, format, pictureTypesOf(files)), project));
    },
  );
}
