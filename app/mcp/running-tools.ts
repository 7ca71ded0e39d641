import path from 'node:path';
import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import type { Browser } from 'playwright-core';
import { z } from 'zod';
import { type Flow, type Flows, parseFlows } from '#shared/flows/flows-file';
import { issuesOf } from '#shared/formats/check-project';
import { isError } from '#shared/formats/finding';
import { counted, reportOf } from '#shared/formats/report';
import { listed } from '#shared/formats/words';
import type { NodeRef } from '#shared/protocol/design';
import { HeadlessDevice, type Look } from '../headless/headless-device';
import { fileNameOf, frameNamed } from '../headless/looks';
import { describeResult, type FlowResult, runFlow, tally } from '../headless/results';
import { stage } from '../headless/staged';
import type { Press } from '../host/press';
import type { Module } from '../host/project/module';
import { replaceFiles } from '../host/project/replace-files';
import { folderOf, sideFolderOf } from '../host/project/side-files';
import { packModule, shippedFiles } from '../host/project/stored-project';
import { said } from './answers';
import type { Desk } from './desk';
import { FILE, ID, layerOf } from './layers';
import { READS } from './reading-tools';

export interface Workshop {
  readonly browser: () => Promise<Browser>;
  readonly press: Press;
}

const AFTER_FLOW = z.string().optional().describe('A flow to replay first');

function flowsOf({ sideTexts }: Module, name?: string): Flows {
  const { flows, problem } = parseFlows(sideTexts['flows.json']);
  if (problem !== undefined) throw new Error(`flows.json has a mistake. ${problem}`);
  if (name === undefined) return flows;
  const flow = flows.get(name);
  if (!flow) throw new Error(`There is no flow “${name}”. There is ${listed(flows.keys(), 30) || 'none'}.`);
  return new Map([[name, flow]]);
}

function nodeOf(module: Module, id: string | undefined, file: string | undefined): NodeRef | undefined {
  return id === undefined ? undefined : { id, file: layerOf(module, id, file).file };
}

/** Starts the screen, and takes it through a flow if one is named. Gives what went wrong on the way, or nothing. */
async function arrive(device: HeadlessDevice, module: Module, name: string | undefined, look: Look): Promise<string> {
  const flow: Flow = (name === undefined ? undefined : flowsOf(module, name).get(name)) ?? { steps: [{ do: 'wait' }] };
  const result = await runFlow(device, name ?? 'Start', flow, look);
  return result.failure ? describeResult(result) : result.said.map((text) => `Console: ${text}`).join('\n');
}

export function addRunningTools(server: McpServer, desk: Desk, { browser, press }: Workshop): void {
  async function running<Result>(
    device: string | undefined,
    task: (device: HeadlessDevice, module: Module, look: Look) => Promise<Result>,
  ): Promise<Result> {
    const module = await desk.read();
    const staged = stage(module, press);
    const look: Look = { model: frameNamed(staged.frames, device), colorScheme: 'light' };
    return HeadlessDevice.use(await browser(), staged, (headless) => task(headless, module, look));
  }

  server.registerTool(
    'evaluate',
    {
      description: 'Works out an expression against the running screen’s state, at a layer if one is named.',
      inputSchema: {
        expression: z
          .string()
          .describe('In the format’s own language, such as {{ ${count} + 1 }} or {"$state": "/count"}'),
        id: ID.optional(),
        file: FILE,
        flow: AFTER_FLOW,
      },
      annotations: READS,
    },
    ({ expression, id, file, flow }) =>
      running(undefined, async (device, module, look) => {
        const node = nodeOf(module, id, file);
        const trouble = await arrive(device, module, flow, look);
        const { level, text } = await device.ask(expression, node);
        return { ...said(text, trouble), isError: level === 'error' };
      }),
  );

  server.registerTool(
    'run_flows',
    {
      description: 'Replays the recorded flows with the project’s mocks, and says where each one fails.',
      inputSchema: { name: z.string().optional().describe('Only this flow') },
      annotations: READS,
    },
    ({ name }) =>
      running(undefined, async (device, module, look) => {
        const results: FlowResult[] = [];
        for (const [title, flow] of flowsOf(module, name)) results.push(await runFlow(device, title, flow, look));
        if (results.length === 0)
          return said('The project has no flows. A designer records them in Tendril’s inspector.');
        return said(results.map(describeResult).join('\n'), tally(results));
      }),
  );

  server.registerTool(
    'screenshot',
    {
      description: 'A picture of the screen as Tendril previews it.',
      inputSchema: {
        device: z.string().optional().describe('Such as “iPhone 16” or “Pixel 9”'),
        theme: z.enum(['light', 'dark']).optional(),
        locale: z.string().optional(),
        flow: AFTER_FLOW,
        id: ID.optional().describe('A layer to bring on screen, such as one in a sheet or on another screen'),
        file: FILE,
      },
      annotations: READS,
    },
    ({ device: name, theme = 'light', locale, flow, id, file }) =>
      running(name, async (device, module, look) => {
        const node = nodeOf(module, id, file);
        const trouble = await arrive(device, module, flow, look);
        const picture = await device.screenshot({ ...look, colorScheme: theme, locale }, node);
        const { content } = said(`${look.model.name}, ${theme}`, trouble);
        return { content: [{ type: 'image', mimeType: 'image/png', data: picture.toString('base64') }, ...content] };
      }),
  );

  server.registerTool(
    'pack',
    {
      description: 'Writes the zip module into the project’s own .tendril folder, unless there are errors.',
      annotations: { destructiveHint: false, idempotentHint: true, openWorldHint: false },
    },
    async () => {
      const { project, format, stored, files: all } = await desk.read();
      const files = shippedFiles(all, format);
      const errors = issuesOf(project, format).filter(isError);
      if (errors.length > 0) return { ...said('Nothing was packed.', reportOf(errors, project)), isError: true };
      const root = folderOf(desk.location);
      const zip = path.join(sideFolderOf(desk.location), `${fileNameOf(path.parse(desk.location).name)}.zip`);
      await replaceFiles(root, new Map([[path.relative(root, zip), packModule({ ...stored, files }, project)]]));
      return said(`Packed ${counted(files.size, 'file')} into ${zip}`);
    },
  );
}
