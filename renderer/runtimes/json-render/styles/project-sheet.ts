import './project-sheet.css';
import { replaceUrls } from './css-urls';
import { queryFor, type Screen } from './media-queries';

const DARK_ATTRIBUTE = /\[(data-[\w-]+|theme)[~*|^]?=["']?dark["']?\]/g;
const DARK_CLASS = /\.(dark|dark-(?:mode|theme)|theme-dark)(?![\w\\-])/g;
/** The companion defines these too, between the root and the app. */
const SHADOWED_VARIABLES = ['--ink', '--page'];

export interface PageSettings {
  readonly colorScheme: Screen['colorScheme'];
  readonly textScale: number;
}

function mediaRulesIn(rules: CSSRuleList): CSSMediaRule[] {
  return [...rules].flatMap((rule) => [
    ...(rule instanceof CSSMediaRule ? [rule] : []),
    ...('cssRules' in rule ? mediaRulesIn(rule.cssRules as CSSRuleList) : []),
  ]);
}

const firstGroups = (css: string, pattern: RegExp): string[] => [
  ...new Set([...css.matchAll(pattern)].map(([, name = '']) => name)),
];

/** A project's CSS in the page, kept in step with the simulated screen and its theme. */
export class ProjectSheet {
  readonly #element = document.head.appendChild(document.createElement('style'));
  readonly #observer = new ResizeObserver(() => this.#fitScreen());
  #css = '';
  /** The queries as they were written. */
  #queries = new Map<CSSMediaRule, string>();
  #darkClasses: string[] = [];
  #darkAttributes: string[] = [];
  #settings: PageSettings = { colorScheme: 'light', textScale: 1 };

  constructor() {
    document.documentElement.toggleAttribute('data-project-styles', true);
    this.#observer.observe(document.body);
  }

  setCss(written: string, resolveUrl: (url: string) => string): void {
    const css = replaceUrls(written, resolveUrl);
    if (css === this.#css) return;
    this.#clearTheme();
    this.#css = css;
    this.#element.textContent = css;
    const rules = this.#element.sheet ? mediaRulesIn(this.#element.sheet.cssRules) : [];
    this.#queries = new Map(rules.map((rule) => [rule, rule.media.mediaText]));
    this.#darkClasses = firstGroups(css, DARK_CLASS);
    this.#darkAttributes = firstGroups(css, DARK_ATTRIBUTE);
    this.setSettings(this.#settings);
  }

  /** Marks the theme on the root in each way that the CSS looks for, as the app's theme switch would. */
  setSettings(settings: PageSettings): void {
    this.#settings = settings;
    this.#clearTheme();
    for (const element of this.#themedElements()) {
      element.classList.add(...this.#darkClasses.map((name) => name.replace('dark', settings.colorScheme)));
      for (const name of this.#darkAttributes) element.setAttribute(name, settings.colorScheme);
    }
    this.#fitScreen();
  }

  remove(): void {
    this.#observer.disconnect();
    this.#element.remove();
    this.#clearTheme();
    document.documentElement.removeAttribute('data-project-styles');
    document.documentElement.removeAttribute('style');
  }

  #themedElements(): HTMLElement[] {
    return /\bbody[.[]/.test(this.#css) ? [document.documentElement, document.body] : [document.documentElement];
  }

  #clearTheme(): void {
    for (const element of this.#themedElements()) {
      element.classList.remove(...this.#darkClasses.flatMap((name) => [name, name.replace('dark', 'light')]));
      for (const name of this.#darkAttributes) element.removeAttribute(name);
    }
  }

  #fitScreen(): void {
    const { colorScheme, textScale } = this.#settings;
    const { offsetWidth: width, offsetHeight: height } = document.body;
    for (const [rule, query] of this.#queries) {
      const fitted = queryFor(query, { width, height, colorScheme });
      if (rule.media.mediaText !== fitted) rule.media.mediaText = fitted;
    }

    const root = document.documentElement;
    const { style } = root;
    const units = { vw: width, vh: height, vmin: Math.min(width, height), vmax: Math.max(width, height) };
    for (const [unit, size] of Object.entries(units)) style.setProperty(`--screen-${unit}`, `${size / 100}px`);

    // The app's own values are read with these overrides removed.
    style.fontSize = style.colorScheme = '';
    const own = getComputedStyle(root);
    const hasThemeSwitch = this.#darkClasses.length + this.#darkAttributes.length > 0;
    if (hasThemeSwitch || /light dark|dark light/.test(own.colorScheme)) style.colorScheme = colorScheme;
    if (textScale !== 1) style.fontSize = `${Number.parseFloat(own.fontSize) * textScale}px`;
    const inherited = getComputedStyle(document.body);
    const appBody = document.querySelector<HTMLElement>('.app-body');
    for (const name of SHADOWED_VARIABLES) appBody?.style.setProperty(name, inherited.getPropertyValue(name));
  }
}
