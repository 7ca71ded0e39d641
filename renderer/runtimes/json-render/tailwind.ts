import { useLayoutEffect, useState } from 'react';

/** What shadcn's components need, compiled by the build. */
declare const SHADCN_CSS: string;

const MAX_CLASS_LENGTH = 200;

const sheet = document.head.appendChild(document.createElement('style'));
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
  useLayoutEffect(() => {
    if (text === '') return;
    const classes = [...new Set(text.split(/[\s"`]+/))].filter((word) => word.length < MAX_CLASS_LENGTH);
    compiler ??= import('./tailwind-compiler').then(({ startCompiler }) => startCompiler());
    void compiler.then((build) => applyCss(build(classes))).finally(() => setReady(true));
  }, [text]);
  return isReady;
}
