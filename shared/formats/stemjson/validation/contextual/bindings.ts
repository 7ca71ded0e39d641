import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../../../document/json-tree';
import { plainValue } from '../../../../document/plain-json';
import { type NodeDiagnostic, warning } from '../../../diagnostics/node-diagnostic';
import { boundPath } from '../../language/value-form';
import { contextPath, literalAt } from '../../structure/parts';
import type { LocatedComponent } from '../../structure/screens';
import { typeOf } from '../../structure/slots';
import { owningModule } from './validation-context';

interface Input {
  readonly key: string;
  /** Describes the expected initial value if this one is unsuitable. Otherwise undefined. */
  readonly checkInitial: (initial: JsonNode, component: JsonNode) => string | undefined;
}

function ofKind(key: string, kind: JsonNode['kind'], expected: string): Input {
  return { key, checkInitial: (initial) => (initial.kind === kind ? undefined : expected) };
}

const INPUTS = new Map<string, Input>([
  ['textfield', ofKind('text', 'string', 'text')],
  ['texteditor', ofKind('text', 'string', 'text')],
  ['toggle', ofKind('isOn', 'boolean', 'true or false')],
  ['datepicker', ofKind('date', 'number', 'a number of seconds since 1970')],
  ['slider', { key: 'value', checkInitial: checkSliderRange }],
  ['picker', { key: 'selection', checkInitial: checkPickerOptions }],
]);

/** An input needs a state key to write to, whose initial value it can show. */
export function bindingDiagnostics(located: LocatedComponent): NodeDiagnostic[] {
  const { node } = located;
  const input = INPUTS.get(typeOf(node));
  const path = input && contextPath(node, input.key);
  if (!input || !path) return [];

  const bound = boundPath(stringAt(node, path) ?? '');
  if (!bound)
    return [
      warning(
        'unbound-input',
        'An input can change only if its value is a single state reference, such as ${name}.',
        path,
      ),
    ];
  const initial = nodeAt(owningModule(located), ['state', ...bound]);
  const isPlain = initial && (initial.kind !== 'string' || literalAt(initial, []) !== undefined);
  const expected = isPlain ? input.checkInitial(initial, node) : undefined;
  if (!initial || expected === undefined) return [];
  const message = `“${bound.join('.')}” starts as ${JSON.stringify(plainValue(initial))}, but this ${typeOf(node)} needs ${expected}.`;
  return [warning('initial-out-of-domain', message, path)];
}

function checkSliderRange(initial: JsonNode, slider: JsonNode): string | undefined {
  const limit = (key: string, fallback: number): number => {
    const node = nodeAt(slider, contextPath(slider, key) ?? ['context', key]);
    return node ? Number(plainValue(node)) : fallback;
  };
  const [min, max, value] = [limit('min', 0), limit('max', 1), Number(plainValue(initial))];
  return initial.kind !== 'number' || value < min || value > max ? `a number from ${min} to ${max}` : undefined;
}

function checkPickerOptions(initial: JsonNode, picker: JsonNode): string | undefined {
  const path = contextPath(picker, 'options');
  const options = entriesOf(path && nodeAt(picker, path), 'array').map(({ node }) => node);
  const areKnown =
    options.length > 0 && options.every((node) => node.kind === 'number' || literalAt(node, []) !== undefined);
  return areKnown && !options.some((node) => plainValue(node) === plainValue(initial))
    ? 'one of its options'
    : undefined;
}
