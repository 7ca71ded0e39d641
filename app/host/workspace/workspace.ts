import { EventEmitter } from 'node:events';
import path from 'node:path';
import type { WorkspaceSpec, WorkspaceState } from '#shared/protocol/workspace';
import type { Spec } from './identify-specs';
import { SpecChecker } from './spec-checker';
import { SpecMonitor } from './spec-monitor';

/** The editor is sent this many problems at most, and the first of every spec. */
const MAX_SENT_PROBLEMS = 1000;

/** A folder's specs and their problems. */
export class Workspace extends EventEmitter<{ changed: [] }> {
  readonly monitor: SpecMonitor;
  readonly checker: SpecChecker;

  /** `root` is a real path. */
  constructor(
    readonly root: string,
    home: string,
  ) {
    super();
    this.monitor = new SpecMonitor(root);
    this.checker = new SpecChecker(root, home);
    this.monitor.on('listed', () => {
      this.checker.setSpecs(this.monitor.specs);
      this.emit('changed');
    });
    this.monitor.on('touched', (files) => this.checker.handleChanges(files));
    this.checker.on('checked', () => this.emit('changed'));
  }

  /** The path within the workspace, or undefined for a location outside it. */
  pathOf(location: string): string | undefined {
    const relative = path.relative(this.root, location).replaceAll(path.sep, '/');
    const isOutside = relative === '' || `${relative}/`.startsWith('../') || path.isAbsolute(relative);
    return isOutside ? undefined : relative;
  }

  /** A script with one spec can be open without its selector. */
  specAt(listed: string | undefined): Spec | undefined {
    const { specs } = this.monitor;
    return specs.find((spec) => spec.path === listed) ?? specs.find((spec) => spec.file === listed);
  }

  describe(openLocation: string | undefined): WorkspaceState {
    const { root, monitor, checker } = this;
    let problemsLeft = MAX_SENT_PROBLEMS;
    const specs = monitor.specs.map(({ path: listed, format, kind, title }): WorkspaceSpec => {
      const result = checker.results.get(listed);
      const problems = result?.problems.slice(0, Math.max(1, problemsLeft)) ?? [];
      problemsLeft -= problems.length;
      return { path: listed, format, kind, title, counts: result?.counts, problems };
    });
    return {
      root,
      name: path.basename(root) || root,
      specs,
      current: this.specAt(openLocation && this.pathOf(openLocation))?.path,
      isSearching: monitor.isSearching,
      isTruncated: monitor.isTruncated,
    };
  }

  async close(): Promise<void> {
    this.removeAllListeners();
    this.monitor.close();
    await this.checker.close();
  }
}
