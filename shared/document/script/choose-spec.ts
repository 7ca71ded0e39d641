import { formatList } from '../../util/words';
import { isContainer } from '../json-tree';
import { abbreviate, lockOf } from '../locks';
import { ParseError } from '../parse-error';
import type { ScriptFile, SelectedValue } from './script-file';

export interface ChosenSpec extends SelectedValue {
  readonly selector: string;
}

/** The literal that a selector leads to, or the file's first spec. Throws a `ParseError` that says why there is none. */
export function chooseSpec(script: ScriptFile, wanted: string | undefined): ChosenSpec {
  const selector = wanted ?? script.defaultSelector();
  if (selector === undefined) {
    throw new ParseError(
      'This file has no spec that is written as an object literal. Tendril runs none of its code, so it cannot open one that a function builds.',
      0,
    );
  }
  const selected = script.select(selector);
  if (!selected) throw new ParseError(`This file has no “${selector}”. ${describeChoices(script)}`, 0);
  const { root, start, end } = selected;
  if (isContainer(root) && !lockOf(root)) return { ...selected, selector };
  const source = abbreviate(script.text.slice(start, end));
  throw new ParseError(`“${selector}” is not an object literal, but “${source}”. ${describeChoices(script)}`, start);
}

function describeChoices(script: ScriptFile): string {
  const selectors = script.specs().map(({ selector }) => `#${selector}`);
  return selectors.length === 0
    ? 'No literal in the file looks like a spec.'
    : `The file has ${formatList(selectors)}.`;
}
