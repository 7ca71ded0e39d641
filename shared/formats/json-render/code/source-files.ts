import type { ProjectBundle } from '../project-modules';
import { writtenComponent } from './component-origins';

/** The project's own file at a line of the bundle. Undefined within an installed package. */
function fileAtLine({ files }: ProjectBundle, line: number): string | undefined {
  return files.findLast(([start]) => start <= line)?.[1] ?? undefined;
}

/** The innermost of the project's files in an error's stack. `scriptName` is how the stack names the bundle. */
export function fileOfError(bundle: ProjectBundle, scriptName: string, error: unknown): string | undefined {
  const frames = (error instanceof Error ? (error.stack ?? '') : '').split(`${scriptName}:`).slice(1);
  return frames.map((frame) => fileAtLine(bundle, parseInt(frame))).find((file) => file !== undefined);
}

/** The project's file that holds a component's text. */
export function fileOfComponent(bundle: ProjectBundle, component: object): string | undefined {
  const written = writtenComponent(component);
  if (typeof written !== 'function') return undefined;
  const text = String(bundle.load);
  const offset = text.indexOf(Function.prototype.toString.call(written));
  return offset < 0 ? undefined : fileAtLine(bundle, text.slice(0, offset).split('\n').length);
}
