import { once } from 'node:events';
import path from 'node:path';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import type { Browser } from 'playwright-core';
import { formatReport } from '#shared/formats/diagnostics/report';
import { launchBrowser } from '../headless/browser';
import { dataHome, VERSION } from '../host/locations';
import type { LoadedModule } from '../host/project/loaded-module';
import { locationOf } from '../host/storage/spec-location';
import { McpSession } from '../mcp/session';
import { addEditingTools } from '../mcp/editing-tools';
import { addReadingTools } from '../mcp/reading-tools';
import { addRunningTools } from '../mcp/running-tools';
import { CommandFailure, EXIT, type ExitCode } from './exit';
import { inspect, type InspectOptions, renderWorker } from './inspect';
import { rejectWorkspace } from './targets';

const INSTRUCTIONS =
  'Edits a screen that ships as JSON, which a designer may have open too. Read the outline, look types up in the catalog, and edit in small steps. Each edit returns the findings that it caused: fix those, and then check a screenshot.';

export async function mcp(location: string, options: InspectOptions): Promise<ExitCode> {
  await rejectWorkspace(location, 'mcp');
  const read = async (at: string): Promise<LoadedModule> => {
    const { issues, module } = await inspect(at, options);
    if (!module) throw new CommandFailure(formatReport(issues), EXIT.inputHasErrors);
    return module;
  };
  // In a script, the session stays with one spec even if another is added above it.
  const chosen = locationOf(location, (await read(location)).stored);

  let started: Browser | undefined;
  let starting: Promise<Browser> | undefined;
  const browser = async (): Promise<Browser> => {
    if (started?.isConnected()) return started;
    starting ??= launchBrowser().finally(() => (starting = undefined));
    return (started = await starting);
  };

  const session = new McpSession(path.resolve(chosen), dataHome(), () => read(chosen));
  const server = new McpServer({ name: 'tendril', version: VERSION }, { instructions: INSTRUCTIONS });
  addReadingTools(server, session);
  addEditingTools(server, session);
  addRunningTools(server, session, { browser, renderWorker });
  await server.connect(new StdioServerTransport());

  await once(process.stdin, 'end');
  await (await starting?.catch(() => undefined))?.close();
  await started?.close();
  return EXIT.success;
}
