import { useLayoutEffect, useState } from 'react';
import { classCandidates } from '#shared/formats/json-render/styles/class-candidates';

/** What shadcn's components need, compiled by the build. */
declare const SHADCN_CSS: string;

const sheet = document.createElement('style');
let appliedCss = '';
let compiler: Promise<(classes: string[]) => string> | undefined;

/** The canvas simulates a screen whose size differs from its window's, so viewport sizes become container sizes. */
function applyCss(css: string): void {
  if (css === appliedCss) return;
  appliedCss = css;
  sheet.textContent = css
    .replace(/@media (?=\(width)/g, '@container screen ')
    .replace(/(?<=[\s(]\d*\.?\d+)[dsl]?v([hw])\b/g, 'cq$1');
}

applyCss(SHADCN_CSS);

/**
 * Compiles the Tailwind classes in `text`, and loads the compiler only if there is any text. Returns false until the
 * initial classes apply.
 */
export function useClassesIn(text: string): boolean {
  const [isReady, setReady] = useState(text === '');
  // A project's own styles take this sheet's place.
  useLayoutEffect(() => {
    document.head.append(sheet);
    return () => sheet.remove();
  }, []);
  useLayoutEffect(() => {
    if (text === '') return;
    const classes = classCandidates(text);
    compiler ??= import('./tailwind-compiler').then(({ startCompiler }) => startCompiler());
    void compiler.then((build) => applyCss(build(classes))).finally(() => setReady(true));
  }, [text]);
  return isReady;
}
