import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { dialectNameOf } from '#shared/document/dialects';
import type { JsonNode } from '#shared/document/json-tree';
import { parseJson } from '#shared/document/parse-json';
import { FORMATS } from '#shared/formats/registry';
import { isModulePath } from '#shared/package/package-paths';
import { ENTRY_NAMES } from '#shared/package/project';
import type { NewSpec } from '#shared/protocol/workspace';
import { withExtension } from '../storage/file-extensions';
import { findSymlinkInPath } from '../storage/symlinks';
import { errorCode, OperationError } from '../system-error';
import { isCandidate } from './identify-specs';
import { IgnoreRules } from './ignore-rules';

const RESERVED_CHARACTERS = /[<>:"|?*#\\]/;

/** Writes a new spec, and returns its path in the workspace. Throws, with a message for the user, if it cannot. */
export async function createSpecFile(root: string, request: NewSpec, sibling: JsonNode | undefined): Promise<string> {
  const json = FORMATS.find(({ id }) => id === request.format)?.blank?.(sibling);
  if (json === undefined) throw new Error(`There is no format “${request.format}”.`);
  const file = checkedPath(request);
  const target = path.join(root, file);
  if (findSymlinkInPath(root, path.dirname(target)))
    throw new Error('That folder is a link, and links are not followed.');
  if (await IgnoreRules.ignoresFile(root, file)) throw new Error(`Git ignores ${file}, so it would not be listed.`);

  const text = dialectNameOf(file) === 'yaml' ? await asYaml(json) : json;
  await mkdir(path.dirname(target), { recursive: true }).catch((error: unknown) => {
    throw new OperationError(`create ${path.posix.dirname(file)}`, error);
  });
  await writeFile(target, text, { flag: 'wx' }).catch((error: unknown) => {
    if (errorCode(error) === 'EEXIST') throw new Error(`${file} already exists. Choose another name.`);
    throw new OperationError(`create ${file}`, error);
  });
  return file;
}

function checkedPath(request: NewSpec): string {
  const typedName = request.name.trim();
  const name = withExtension(typedName, ['json', 'yaml', 'yml']);
  const folders = request.folder.split(/[/\\]/).map((part) => part.trim());
  const file = [...folders.filter((part) => part !== '' && part !== '.'), name].join('/');
  if (typedName === '') throw new Error('Give the spec a name.');
  if (name.includes('/') || RESERVED_CHARACTERS.test(file))
    throw new Error('A name cannot contain any of / \\ < > : " | ? * #.');
  if (folders.includes('..')) throw new Error('Choose a folder inside the workspace.');
  if (!isModulePath(file) || !isCandidate(name)) throw new Error(`${file} would not be listed. Choose another name.`);
  if (ENTRY_NAMES.includes(name.toLowerCase()))
    throw new Error(`${name} would turn its whole folder into one module. Choose another name.`);
  return file;
}

async function asYaml(json: string): Promise<string> {
  const { printYamlFile } = await import('#shared/document/yaml/print-yaml');
  return printYamlFile(parseJson(json).root);
}
