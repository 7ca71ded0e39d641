import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';

/** The patterns of one ignore file. */
interface PatternList {
  readonly patterns: Ignore;
  /** The path from the ignore file's folder to the folder being listed. Empty, or ends in a slash. */
  readonly prefix: string;
}

/** Git ignores case on the systems whose disks usually do. */
const OPTIONS = { ignorecase: process.platform !== 'linux', allowRelativePaths: true };

/** Git's ignore rules for the entries of one folder. */
export class IgnoreRules {
  /** `lists` has the nearest file first, which is Git's order of precedence. */
  private constructor(private readonly lists: readonly PatternList[]) {}

  /** The rules that `folder` inherits, up to its repository's root. A folder that is itself ignored inherits none. */
  static async inheritedBy(folder: string): Promise<IgnoreRules> {
    const none = new IgnoreRules([]);
    const repository = repositoryRootOf(folder);
    if (repository === undefined || repository === folder) return none;

    let [rules, current] = [none, repository];
    for (const name of path.relative(repository, folder).split(path.sep)) {
      rules = await rules.withFilesIn(current, ignoreFilesIn(current));
      if (rules.ignores(`${name}/`)) return none;
      [rules, current] = [rules.inside(name), path.join(current, name)];
    }
    return rules;
  }

  /** Whether a listing of `root` would leave out this path, which need not exist. A folder's ends in a slash. */
  static async ignoresFile(root: string, file: string): Promise<boolean> {
    const names = file.split('/');
    let [rules, folder] = [await IgnoreRules.inheritedBy(root), root];
    for (const [index, name] of names.entries()) {
      if (name === '') break;
      rules = await rules.withFilesIn(folder, ignoreFilesIn(folder));
      if (rules.ignores(index < names.length - 1 ? `${name}/` : name)) return true;
      [rules, folder] = [rules.inside(name), path.join(folder, name)];
    }
    return false;
  }

  /** Adds the folder's own ignore files, given the names of its entries. A repository inherits no rules. */
  async withFilesIn(folder: string, names: readonly string[]): Promise<IgnoreRules> {
    const inherited = names.includes('.git') ? await readPatterns(await excludeFileOf(folder)) : this.lists;
    const own = names.includes('.gitignore') ? await readPatterns(path.join(folder, '.gitignore')) : [];
    return new IgnoreRules([...own, ...inherited]);
  }

  /** A folder's name ends in a slash. */
  ignores(name: string): boolean {
    for (const { patterns, prefix } of this.lists) {
      const { ignored, unignored } = patterns.test(prefix + name);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The rules that a subfolder inherits. */
  inside(name: string): IgnoreRules {
    const lists = this.lists.map(({ patterns, prefix }) => {
      const folder = `${prefix}${name}/`;
      // A nearer file has included the folder again, so this one must stop ignoring everything in it.
      const current = patterns.ignores(folder) ? ignore(OPTIONS).add([patterns, `!/${escaped(folder)}`]) : patterns;
      return { patterns: current, prefix: folder };
    });
    return new IgnoreRules(lists);
  }
}

/** The nearest folder, at or above this one, that holds `.git`. */
function repositoryRootOf(folder: string): string | undefined {
  if (existsSync(path.join(folder, '.git'))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : repositoryRootOf(parent);
}

function ignoreFilesIn(folder: string): string[] {
  return ['.git', '.gitignore'].filter((name) => existsSync(path.join(folder, name)));
}

/** In a worktree or a submodule, `.git` is a file that names the real folder. */
async function excludeFileOf(repository: string): Promise<string> {
  const [, named = '.git'] = /^gitdir: (.+)/.exec(await readText(path.join(repository, '.git'))) ?? [];
  const gitFolder = path.resolve(repository, named.trim());
  const common = await readText(path.join(gitFolder, 'commondir'));
  return path.resolve(gitFolder, common.trim(), 'info', 'exclude');
}

async function readPatterns(file: string): Promise<PatternList[]> {
  const text = await readText(file);
  return text === '' ? [] : [{ patterns: ignore(OPTIONS).add(text), prefix: '' }];
}

function readText(file: string): Promise<string> {
  return readFile(file, 'utf8').catch(() => '');
}

function escaped(name: string): string {
  return name.replace(/[\\*?[\]]/g, '\\$&');
}
