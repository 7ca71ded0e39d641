import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { onTestFinished } from 'vitest';
import { inspect } from '../cli/inspect';
import { addEditingTools } from '../mcp/editing-tools';
import { addReadingTools } from '../mcp/reading-tools';
import { addRunningTools } from '../mcp/running-tools';
import { McpSession } from '../mcp/session';

/** Connects in memory to the MCP tools of a project in a scratch folder. The tools that need a browser do not work. */
export async function connectMcp(disk, name) {
  const session = new McpSession(disk.at(name), disk.at('home'), async () => (await inspect(disk.at(name), {})).module);
  const [server, client] = [new McpServer({ name: 'a', version: '1' }), new Client({ name: 'b', version: '1' })];
  for (const add of [addReadingTools, addEditingTools, addRunningTools]) add(server, session, {});
  const [clientEnd, serverEnd] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(serverEnd), client.connect(clientEnd)]);
  onTestFinished(() => client.close());

  /** Resolves to the tool's text, or rejects with its error. */
  async function call(tool, input = {}) {
    const { content, isError } = await client.callTool({ name: tool, arguments: input });
    if (isError) throw new Error(content[0].text);
    return content[0].text;
  }
  return { session, client, call };
}
