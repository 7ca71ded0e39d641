import type { AtRule, ChildNode, Root, Rule } from 'postcss';
import selectorParser, { type Node } from 'postcss-selector-parser';

/** The companion's own elements are the top four levels from `#root`. `:where` adds no specificity. */
const NOT_COMPANION = ':where(:not(body, #root, #root > *, #root > * > *, #root > * > * > *))';
const COMPANION_CLASSES = new Set(['device', 'device-screen', 'notice', 'idle', 'lost', 'fault', 'paused', 'dark']);
const INHERITED =
  /^(--|color|font|line-height|(letter|word)-|text-|white-space|overflow-wrap|hyphens|tab-size|direction|cursor|(accent|caret|scrollbar)-color|-(webkit|moz)-(font|osx|text|tab|tap))/;

/** One class with a dash or an escape, as most utilities are. These skip the parser, for speed. */
const UTILITY_SELECTOR = /^\.(?!device-)(?=.*[-\\])(?:[\w-]|\\.)+$/;

type Subject = 'html' | 'body';

/**
 * Keeps an app's rules off the companion's elements. The real `html` and `body` belong to the companion, so they get
 * only what is inherited, which also reaches dialogs and menus. Backgrounds go to the scrolling surface, and the rest
 * of a `body` rule goes to the element that stands for the app's body.
 */
export function scopeRules(root: Root): void {
  for (const rule of topLevelRules(root.nodes)) {
    const scoped = rule.selectors.flatMap((selector) => {
      const parts = parseSelector(selector);
      if (!parts) return [selector];
      if (parts.subject === undefined) return [parts.scoped];
      splitRule(rule, selector, parts.subject, parts.pseudoElement);
      return [];
    });
    if (scoped.length === 0) rule.remove();
    else rule.selectors = scoped;
  }
}

/** Leaves out nested rules and keyframes. */
function topLevelRules(nodes: readonly ChildNode[]): Rule[] {
  return nodes.flatMap((node) => {
    if (node.type === 'rule') return [node];
    return node.type === 'atrule' && !node.name.endsWith('keyframes') ? topLevelRules(node.nodes ?? []) : [];
  });
}

function subjectOf({ type, value }: Node): Subject | undefined {
  if (type === 'tag' && (value === 'html' || value === 'body')) return value;
  return type === 'pseudo' && value === ':root' ? 'html' : undefined;
}

/** Undefined if the selector needs no change, or is invalid and so left for the browser to drop. */
function parseSelector(selector: string): { subject?: Subject; pseudoElement: string; scoped: string } | undefined {
  if (UTILITY_SELECTOR.test(selector)) return undefined;
  let nodes: Node[];
  try {
    nodes = selectorParser().astSync(selector).first.nodes;
  } catch {
    return undefined;
  }
  const compound = nodes.slice(nodes.findLastIndex(({ type }) => type === 'combinator') + 1);
  const subject = compound.map(subjectOf).find(Boolean);
  const isAppClass = ({ type, value = '' }: Node): boolean => type === 'class' && !COMPANION_CLASSES.has(value);
  if (subject === undefined && compound.some(isAppClass)) return undefined;

  const pseudoAt = nodes.findIndex(selectorParser.isPseudoElement);
  const pseudoElement = pseudoAt === -1 ? '' : nodes.slice(pseudoAt).join('');
  const element = selector.slice(0, selector.length - pseudoElement.length);
  return { subject, pseudoElement, scoped: element + NOT_COMPANION + pseudoElement };
}

function splitRule(rule: Rule, selector: string, subject: Subject, pseudoElement: string): void {
  const element = selector.slice(0, selector.length - pseudoElement.length);
  const copy = (to: string, keeps: (property: string) => boolean, keepsDescendants = false): void => {
    const clone = rule.clone({ selector: to });
    keepOnly(clone, keeps, keepsDescendants);
    if (clone.nodes.length > 0) rule.before(clone);
  };
  const isBackground = (property: string): boolean => property.startsWith('background');

  if (pseudoElement !== '') {
    copy(`${element} :where(.app-body)${pseudoElement}`, () => true);
    return;
  }
  copy(selector, (property) => INHERITED.test(property), true);
  copy(`${element} :where(.page-surface)`, isBackground);
  if (subject === 'body')
    copy(`${element} :where(.app-body)`, (property) => !INHERITED.test(property) && !isBackground(property));
}

/** Looks inside nested conditions, such as `@media` and `&:is(.dark *)`, which style the same element. */
function keepOnly(container: Rule | AtRule, keeps: (property: string) => boolean, keepsDescendants: boolean): void {
  container.each((node) => {
    if (node.type === 'comment') return;
    if (node.type === 'decl') {
      if (!keeps(node.prop)) node.remove();
    } else if (node.type === 'rule' && !/^&[^\s>+~]*$/.test(node.selector.replace(/\(.*\)/s, ''))) {
      if (!keepsDescendants) node.remove();
    } else {
      keepOnly(node, keeps, keepsDescendants);
      if (node.nodes?.length === 0) node.remove();
    }
  });
}
