import { readFile } from 'node:fs/promises';
import { LineIndex } from '#shared/document/line-index';
import { parseJson } from '#shared/document/parse-json';
import { tryParse, ParseError } from '#shared/document/parse-error';
import { evaluateStandalone } from '#shared/formats/stemjson/evaluate-standalone';
import type { JsonNode } from '#shared/document/json-tree';
import { decodeFile } from '../host/storage/code-pages';
import { OperationError } from '../host/system-error';
import { CommandFailure, EXIT, type ExitCode } from './exit';

export async function evaluate(value: string, options: { state?: string; context?: string }): Promise<ExitCode> {
  const [state, context] = await Promise.all([options.state, options.context].map(readObject));
  const { json, diagnostics } = evaluateStandalone(value, { state, context });

  for (const { severity, message, start } of diagnostics)
    console.error(`${formatLocation('value', value, start)}: ${severity}: ${message}`);
  if (json === undefined) return EXIT.inputHasErrors;
  console.log(json);
  return EXIT.success;
}

async function readObject(file: string | undefined): Promise<JsonNode | undefined> {
  if (file === undefined) return undefined;
  const bytes = await readFile(file).catch((error: unknown) => {
    throw new OperationError(`read ${file}`, error);
  });
  const text = decodeFile(bytes)?.text;
  if (text === undefined)
    throw badInput(file, 'This is not a text file, or its encoding is damaged. Save the file as UTF-8.');

  const document = tryParse(() => parseJson(text));
  if (document instanceof ParseError) throw badInput(formatLocation(file, text, document.start), document.message);
  if (document.root.kind === 'object') return document.root;
  throw badInput(formatLocation(file, text, document.start), 'Expected an object of keys and values.');
}

function formatLocation(file: string, text: string, offset: number): string {
  const { line, column } = new LineIndex(text).positionAt(offset);
  return `${file}:${line}:${column}`;
}

function badInput(location: string, message: string): CommandFailure {
  return new CommandFailure(`${location}: error: ${message}`, EXIT.inputHasErrors);
}
