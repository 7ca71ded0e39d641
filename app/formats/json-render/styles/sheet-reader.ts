import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import postcss, { type AtRule, type Declaration } from 'postcss';
import parseValue from 'postcss-value-parser';
import { MEDIA_OR_FONT_NAME } from '#shared/protocol/pictures';
import { BUILT_IN_SHEETS } from './built-in-sheets';
import { bundleModule } from './bundle-module';
import { REMOTE_URL, targetOf } from './imports';
import { resolveFile } from './resolve';
import { blaming, StyleError } from './style-error';

/** Reads sheets with all that they name, and makes their paths absolute. It runs none of the project's code. */
export class SheetReader {
  readonly imported = new Map<string, string>();
  readonly modules = new Map<string, string>();
  /** The fonts and pictures that the sheets name, by the names under which they are served. */
  readonly files = new Map<string, string>();
  readonly watched = new Set<string>();

  constructor(private readonly folder: string) {}

  /** `importers` are the sheets that led to this one. */
  read(file: string, importers: readonly string[] = []): Promise<string> {
    this.watched.add(file);
    return blaming(this.folder, file, async () => {
      const root = postcss.parse(await readFile(file, 'utf8'), { from: file, map: false });
      const nodes: (AtRule | Declaration)[] = [];
      root.walk((node) => {
        if (node.type === 'comment') node.remove();
        else if (node.type !== 'rule') nodes.push(node);
      });
      for (const node of nodes) {
        if (node.type === 'atrule') await this.#follow(node, file, [...importers, file]);
        else if (/url\(/i.test(node.value)) node.value = await this.#withServedUrls(node.value, path.dirname(file));
      }
      return root.toString();
    });
  }

  async readModule(file: string): Promise<void> {
    const { code, files, error } = await bundleModule(file);
    for (const input of files) this.watched.add(input);
    if (error) throw new StyleError(this.folder, error.file, error);
    this.modules.set(file, code);
  }

  async #follow(rule: AtRule, file: string, importers: readonly string[]): Promise<void> {
    const isSheet = rule.name === 'import' || rule.name === 'reference';
    const { target, rest } = targetOf(rule) ?? {};
    if (!isSheet && rule.name !== 'plugin' && rule.name !== 'config') return;
    if (target === undefined || REMOTE_URL.test(target)) return;

    const from = path.dirname(file);
    const found = await resolveFile(target, from, isSheet ? 'import-rule' : 'import-statement');
    const builtIn = target.replace(/\.css$/, '');
    const key = found?.replaceAll(path.sep, '/') ?? builtIn;
    if (found === undefined) {
      const text = isSheet ? BUILT_IN_SHEETS.get(builtIn) : undefined;
      this.watched.add(path.resolve(from, target));
      const advice = target.startsWith('.') ? '' : ' Install the app’s packages.';
      if (text === undefined) throw rule.error(`“${target}” cannot be found.${advice}`);
      this.imported.set(key, text);
    } else if (!isSheet) {
      await this.readModule(path.normalize(key));
    } else if (importers.includes(found)) {
      // Browsers ignore a circular import too.
      rule.remove();
    } else if (!this.imported.has(key)) {
      this.imported.set(key, await this.read(found, importers));
    }
    rule.params = `"${key}"${rest}`;
  }

  /** Addresses on the web and in `public/` are left for the page to resolve. */
  async #withServedUrls(value: string, from: string): Promise<string> {
    const parsed = parseValue(value);
    const urls: parseValue.Node[] = [];
    parsed.walk((node) => {
      if (node.type === 'function' && node.value.toLowerCase() === 'url') urls.push(...node.nodes.slice(0, 1));
    });
    for (const url of urls) {
      const [, name = '', fragment = ''] = /^([^?#]*)[^#]*(.*)$/s.exec(url.value) ?? [];
      if (/^(\/|[a-z]+:)/i.test(name) || !MEDIA_OR_FONT_NAME.test(name)) continue;
      const file = await resolveFile(name.replaceAll('%20', ' '), from, 'url-token');
      if (file === undefined) continue;
      const hash = createHash('sha256').update(`${file} ${statSync(file).mtimeMs}`);
      const served = hash.digest('hex').slice(0, 32) + path.extname(file);
      this.files.set(served, file);
      this.watched.add(file);
      url.value = `style-files/${served}${fragment}`;
    }
    return parseValue.stringify(parsed.nodes);
  }
}
