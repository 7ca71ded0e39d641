import path from 'node:path';
import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import type { Browser } from 'playwright-core';
import { z } from 'zod';
import { type Flow, type Flows, parseFlows } from '#shared/flows/flows-file';
import { reportDiagnostics } from '#shared/formats/diagnostics/check-project';
import { isError } from '#shared/formats/diagnostics/diagnostic';
import { pluralize, formatReport } from '#shared/formats/diagnostics/report';
import { formatList } from '#shared/util/words';
import type { NodeRef } from '#shared/protocol/design';
import { HeadlessDevice, type DeviceAppearance } from '../headless/headless-device';
import { fileNameOf, frameNamed } from '../headless/appearances';
import { describeResult, type FlowResult, runFlow, summarizeResults } from '../headless/results';
import { serveProject } from '../headless/served-project';
import type { RenderWorkerClient } from '../host/render-worker-client';
import type { LoadedModule } from '../host/project/loaded-module';
import { replaceFiles } from '../host/storage/replace-files';
import { folderOf, sideFolderOf } from '../host/project/side-files';
import { fileOf } from '../host/storage/spec-location';
import { packModule, shippedFiles } from '../host/storage/stored-project';
import { textResult } from './results';
import type { McpSession } from './session';
import { FILE, ID, layerOf } from './layers';
import { READS } from './reading-tools';

export interface RunningToolsContext {
  readonly browser: () => Promise<Browser>;
  readonly renderWorker: RenderWorkerClient;
}

const AFTER_FLOW = z.string().optional().describe('A flow to replay first');

function flowsOf({ sideTexts }: LoadedModule, name?: string): Flows {
  const { flows, problem } = parseFlows(sideTexts['flows.json']);
  if (problem !== undefined) throw new Error(`flows.json has a mistake. ${problem}`);
  if (name === undefined) return flows;
  const flow = flows.get(name);
  if (!flow) throw new Error(`There is no flow “${name}”. There is ${formatList(flows.keys(), 30) || 'none'}.`);
  return new Map([[name, flow]]);
}

function nodeOf(module: LoadedModule, id: string | undefined, file: string | undefined): NodeRef | undefined {
  return id === undefined ? undefined : { id, file: layerOf(module, id, file).file };
}

/** Starts the screen and replays the named flow, if any. Returns the failure or the console output, which may be empty. */
async function startScreen(
  device: HeadlessDevice,
  module: LoadedModule,
  name: string | undefined,
  appearance: DeviceAppearance,
): Promise<string> {
  const flow: Flow = (name === undefined ? undefined : flowsOf(module, name).get(name)) ?? { steps: [{ do: 'wait' }] };
  const result = await runFlow(device, name ?? 'Start', flow, appearance);
  return result.failure ? describeResult(result) : result.consoleProblems.map((text) => `Console: ${text}`).join('\n');
}

export function addRunningTools(
  server: McpServer,
  session: McpSession,
  { browser, renderWorker }: RunningToolsContext,
): void {
  async function withDevice<Result>(
    device: string | undefined,
    task: (device: HeadlessDevice, module: LoadedModule, appearance: DeviceAppearance) => Promise<Result>,
  ): Promise<Result> {
    const module = await session.read();
    const served = serveProject(module, renderWorker);
    const appearance: DeviceAppearance = { model: frameNamed(served.frames, device), colorScheme: 'light' };
    return HeadlessDevice.use(await browser(), served, (headless) => task(headless, module, appearance));
  }

  server.registerTool(
    'evaluate',
    {
      description: 'Evaluates an expression against the running screen’s state, at a layer if one is named.',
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
      withDevice(undefined, async (device, module, appearance) => {
        const node = nodeOf(module, id, file);
        const problems = await startScreen(device, module, flow, appearance);
        const { level, text } = await device.ask(expression, node);
        return { ...textResult(text, problems), isError: level === 'error' };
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
      withDevice(undefined, async (device, module, appearance) => {
        const results: FlowResult[] = [];
        for (const [title, flow] of flowsOf(module, name)) results.push(await runFlow(device, title, flow, appearance));
        if (results.length === 0)
          return textResult('The project has no flows. A designer records them in Tendril’s inspector.');
        return textResult(results.map(describeResult).join('\n'), summarizeResults(results));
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
      withDevice(name, async (device, module, appearance) => {
        const node = nodeOf(module, id, file);
        const problems = await startScreen(device, module, flow, appearance);
        const picture = await device.screenshot({ ...appearance, colorScheme: theme, locale }, node);
        const { content } = textResult(`${appearance.model.name}, ${theme}`, problems);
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
      const { project, format, stored, files: all } = await session.read();
      const files = shippedFiles(all, format, project.entry);
      const errors = reportDiagnostics(project, format).filter(isError);
      if (errors.length > 0)
        return { ...textResult('Nothing was packed.', formatReport(errors, project)), isError: true };
      const root = folderOf(session.location);
      const zip = path.join(
        sideFolderOf(session.location),
        `${fileNameOf(path.parse(fileOf(session.location)).name)}.zip`,
      );
      await replaceFiles(root, new Map([[path.relative(root, zip), packModule({ ...stored, files }, project)]]));
      return textResult(`Packed ${pluralize(files.size, 'file')} into ${zip}`);
    },
  );
}
