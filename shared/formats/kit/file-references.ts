import { entriesOf, isContainer, type JsonNode, type JsonPath } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import type { Project } from '../../package/project';
import type { SourceFile } from '../../package/source-file';
import { MEDIA_OR_FONT_NAME, PICTURE_NAME } from '../../protocol/pictures';
import { hostOf } from '../../protocol/resources';
import type { AuditEntry } from '../interface/audit';
import type { NameOccurrence, FileReferences } from '../interface/authoring';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { rangeOf } from '../diagnostics/node-diagnostic';
import { KNOWN_KEYS, maskSecret } from './secrets';

/** For formats that name a picture as a web page would: by its path, perhaps from `/` or `./`. */
export const REFERENCES_BY_PATH: FileReferences = {
  toFile: (path) => path,
  fileIn: (value) =>
    PICTURE_NAME.test(value) && !/[:$\s{]/.test(value.replaceAll(' ', '')) ? value.replace(/^\.?\//, '') : undefined,
  textIn: () => undefined,
  imagePath: (name) => `assets/${name}`,
  reachesBeside: true,
};

/** The file that an address such as `/img/my%20logo.png?v=2` names in an app's `public` folder. */
export function publicPathIn(address: string): string | undefined {
  const [, path = ''] = /^\/(?!\/)([^?#]+)/.exec(address) ?? [];
  if (!MEDIA_OR_FONT_NAME.test(path)) return undefined;
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The strings in a node that may be a picture, an address or a secret. */
const notableTexts = memoize((node: JsonNode): readonly { value: string; path: JsonPath }[] =>
  (isContainer(node) ? entriesOf(node, node.kind) : []).flatMap(({ key, node: inner }) => {
    if (isContainer(inner)) return notableTexts(inner).map(({ value, path }) => ({ value, path: [key, ...path] }));
    if (inner.kind !== 'string') return [];
    const { value } = inner;
    const isNotable =
      PICTURE_NAME.test(value) || hostOf(value) !== undefined || KNOWN_KEYS.some((key) => key.test(value));
    return isNotable ? [{ value, path: [key] }] : [];
  }),
);

function textsOf(project: Project): (NameOccurrence & { value: string; path: JsonPath })[] {
  return [...project.sources.values()].flatMap(({ path: file, good: { json } }) =>
    (json ? notableTexts(json.root) : []).map((text) => {
      const { start, end } = json ? rangeOf(json, text.path) : { start: 0, end: 0 };
      return { ...text, kind: 'file' as const, name: text.value, file, isDeclaration: false, start, end };
    }),
  );
}

export const pictureMentions = memoize((project: Project): readonly NameOccurrence[] =>
  textsOf(project).flatMap(({ value, file, start, end }) => {
    const name = REFERENCES_BY_PATH.fileIn(value);
    const written = project.sources.get(file)?.good.json?.text.slice(start, end) ?? '';
    const at = start + Math.max(0, written.lastIndexOf(name ?? ''));
    return name === undefined
      ? []
      : { kind: 'file', name, file, isDeclaration: false, start: at, end: at + name.length };
  }),
);

/** The addresses and secrets that are written anywhere in the project. */
export function auditTexts(project: Project): AuditEntry[] {
  return textsOf(project).flatMap(({ value, path, file, start, end }): AuditEntry[] => {
    const place = { file, start, end, detail: path.slice(-3).join(' › ') };
    const secret = KNOWN_KEYS.map((key) => key.exec(value)?.[0]).find(Boolean);
    if (secret !== undefined) return [{ ...place, kind: 'secret', subject: maskSecret(secret) }];
    const [host, key] = [hostOf(value), String(path.at(-1))];
    if (host === undefined) return [];
    if (key === 'href' || key === 'link') return [{ ...place, kind: 'link', subject: value }];
    return [{ ...place, kind: key === 'url' ? 'endpoint' : 'media', subject: value, host }];
  });
}

/** Most disks ignore the case of a name, and phones and servers do not. */
export function pictureDiagnostics(project: Project): Diagnostic[] {
  if (project.assets.size === 0) return [];
  const byLowerCase = new Map([...project.assets.keys()].map((path) => [path.toLowerCase(), path]));
  return pictureMentions(project).flatMap(({ name, file, start, end }): Diagnostic[] => {
    const real = byLowerCase.get(name.toLowerCase());
    if (real === undefined || project.assets.has(name)) return [];
    const message = `The file is called ${real}, and file names on phones are case-sensitive.`;
    const rewrite = ({ text }: SourceFile): string =>
      text.slice(start, end) === name ? text.slice(0, start) + real + text.slice(end) : text;
    const fix = { title: `Change it to ${real}`, file, rewrite };
    return [{ severity: 'warning', code: 'file-case', message, file, start, end, fix }];
  });
}
