import { useLayoutEffect, useState } from 'react';

/** What shadcn's components need, compiled by the build. */
declare const SHADCN_CSS: string;

const MAX_CLASS_LENGTH = 200;

const sheet = document.head.appendChild(document.createElement('style'));
let shown = '';
let compiler: Promise<(classes: string[]) => string> | undefined;

/** The canvas stands in for a screen of another size than its own window, so sizes are taken from the body. */
function show(css: string): void {
  if (css === shown) return;
  shown = css;
  sheet.textContent = css
    .replace(/@media (?=\(width)/g, '@container screen ')
    .replace(/(?<=[\s(]\d*\.?\d+)[dsl]?v([hw])\b/g, 'cq$1');
}

show(SHADCN_CSS);

/**
 * A class that a spec names does nothing unless it is compiled, so the compiler is fetched for any text that has words.
 * False until the classes that it started with apply.
 */
export function useClassesIn(text: string): boolean {
  const [isReady, setReady] = useState(text === '');
  useLayoutEffect(() => {
    if (text === '') return;
    const classes = [...new Set(text.split(/[\s"`]+/))].filter((word) => word.length < MAX_CLASS_LENGTH);
    compiler ??= import('./tailwind-compiler').then(({ startCompiler }) => startCompiler());
    void compiler.then((build) => show(build(classes))).finally(() => setReady(true));
  }, [text]);
  return isReady;
}
