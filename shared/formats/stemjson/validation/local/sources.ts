import { type JsonNode, type JsonPath, stringAt } from '../../../../document/json-tree';
import { hostOf } from '../../../../protocol/resources';
import { error, type NodeDiagnostic, replaceValueFix, warning } from '../../../diagnostics/node-diagnostic';
import { textOutcomesOf } from '../../language/expression';
import { formOfString } from '../../language/value-form';
import { contextPath } from '../../structure/parts';
import { typeOf } from '../../structure/slots';

const PICTURES = ['sf', 'asset', 'file', 'rs', 'http', 'https'];
const STREAMS = ['file', 'rs', 'asset', 'http', 'https'];
const ICON = { image: PICTURES };

/** For each type, its context keys that take a source, and the schemes that each allows. */
const SOURCE_KEYS = new Map<string, Readonly<Record<string, readonly string[]>>>([
  ['image', { source: PICTURES, placeholder: PICTURES }],
  ['media', { source: PICTURES, placeholder: PICTURES }],
  ['video', { source: STREAMS, placeholder: PICTURES }],
  ['pdf', { source: STREAMS }],
  ['web', { source: ['https', 'http', 'file'] }],
  ['template', { source: ['dp', 'file', 'rs', 'http', 'https'] }],
  ['label', ICON],
  ['button', ICON],
  ['toggle', ICON],
]);

export function sourceDiagnostics(component: JsonNode): NodeDiagnostic[] {
  return Object.entries(SOURCE_KEYS.get(typeOf(component)) ?? {}).flatMap(([key, schemes]) => {
    const path = contextPath(component, key);
    return path ? checkSource(stringAt(component, path), path, schemes) : [];
  });
}

export function checkSource(value: string | undefined, path: JsonPath, schemes: readonly string[]): NodeDiagnostic[] {
  const form = formOfString(value ?? '');
  if (form.kind === 'computed') {
    return textOutcomesOf(form.expression)
      .filter((outcome) => outcome !== '' && !outcome.includes('://'))
      .map((outcome) => warning('missing-scheme', `This can evaluate to “${outcome}”, which has no scheme.`, path));
  }
  if (!value || form.kind !== 'text') return [];
  const [, scheme, rest] = /^([a-z][a-z\d]*):\/\/(.*)$/is.exec(value) ?? [];
  const allowed = schemes.map((name) => `${name}://`).join(', ');

  if (scheme === undefined) {
    const guess = guessScheme(value.replace(/^sf:/, ''), schemes);
    const fix = replaceValueFix(path, guess && `${guess}://${value.replace(/^sf:|^\.\//, '')}`);
    return [warning('missing-scheme', `A source must start with its scheme: one of ${allowed}.`, path, { fix })];
  }
  if (!schemes.includes(scheme))
    return [error('invalid-source', `This source must start with one of ${allowed}.`, path)];
  const isComplete = scheme.startsWith('http') ? hostOf(value) !== undefined : rest !== '';
  return isComplete ? [] : [error('invalid-source', `“${value}” is not a complete address.`, path)];
}

function guessScheme(value: string, schemes: readonly string[]): string | undefined {
  const guesses: [string, RegExp][] = [
    ['https', /^(www\.[\w.-]+|[\w.-]+\.(com|org|net|io|dev))(\/|$)/],
    ['file', /^[^:]+\.(json|png|jpe?g|gif|webp|heic|svg|pdf|mp4|mov|html?)$/i],
    ['sf', /^[a-z\d]+(\.[a-z\d]+)*$/],
    ['dp', /^[\w-]+$/],
  ];
  return guesses.find(([scheme, pattern]) => schemes.includes(scheme) && pattern.test(value))?.[0];
}
