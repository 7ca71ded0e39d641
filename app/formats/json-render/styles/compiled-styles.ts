import type { ProjectStyles } from '../../node-format';

const compiled = new Map<string, ProjectStyles>();

/** Returns a comment for the bundle's CSS, by which `stylesOf` finds the styles again. */
export function rememberStyles(id: string, styles: ProjectStyles): string {
  compiled.set(id, styles);
  return `/* tendril-styles ${id} */`;
}

export function forgetStyles(id: string): void {
  compiled.delete(id);
}

export function stylesOf(script: string): ProjectStyles | undefined {
  return compiled.get(/\/\* tendril-styles ([\da-f]{64}) \*\//.exec(script)?.[1] ?? '');
}
