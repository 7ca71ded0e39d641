import { LineIndex } from '#shared/document/line-index';
import { ParseError, tryParse } from '#shared/document/parse-error';
import { InputError } from '#shared/package/input-error';
import type { StoredProject } from './stored-project';

/**
 * Which spec of a script a location means. Several selectors can lead to one literal, and this gives the same one for
 * all, so that they share side files. A script with a syntax error opens as it is, to be corrected.
 */
export async function selectSpec(
  file: string,
  text: string,
  wanted: string | undefined,
): Promise<Pick<StoredProject, 'selector' | 'choices'>> {
  const { ScriptFile } = await import('#shared/document/script/script-file');
  const { chooseSpec } = await import('#shared/document/script/choose-spec');
  const script = tryParse(() => new ScriptFile(file, text));
  if (script instanceof ParseError) return { selector: wanted };

  const found = tryParse(() => ({ chosen: chooseSpec(script, wanted), specs: script.specs() }));
  if (found instanceof ParseError)
    throw new InputError('no-spec', found.message, { file, position: new LineIndex(text).positionAt(found.start) });
  const { chosen, specs } = found;
  const { selector } = specs.find(({ start }) => start === chosen.start) ?? chosen;
  return wanted === undefined && specs.length > 1
    ? { selector, choices: specs.map((spec) => spec.selector) }
    : { selector };
}
