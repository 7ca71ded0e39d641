import type { ReactNode } from 'react';
import { parseJson } from '#shared/document/parse-json';
import { type Json, plainValue } from '#shared/document/plain-json';
import { printInline, styleOf } from '#shared/document/text-style';
import type { Variant } from '#shared/formats/interface/catalog';
import type { Field } from '#shared/formats/forms/form';
import { useOpenProject, useWorkbench } from '../../state/context';
import { Select } from '../../ui/select';
import type { ControlProps } from './control';

/**
 * The value that a new variant starts from. While a binding is unedited, that is the value that the binding replaced.
 */
function seedOf({ value, variants = [] }: Field, replacedSource: string | undefined): Json | undefined {
  const now = value && plainValue(value);
  if (replacedSource === undefined) return now;
  const literal = plainValue(parseJson(replacedSource).root);
  const isUntouched = variants.some((variant) => JSON.stringify(variant.starter(literal)) === JSON.stringify(now));
  return isUntouched ? literal : now;
}

/** Returns a function that converts the field's value to another variant, or removes it if given none. */
export function useVariantWriter({
  field,
  node,
  write,
  replacedSource,
}: Omit<ControlProps, 'id'>): (variant: Variant | undefined) => void {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  return (variant) =>
    overlays.attempt(() => {
      const value = variant?.starter(seedOf(field, replacedSource));
      write(value === undefined ? undefined : printInline(value, styleOf(store.editable(node.file))));
    });
}

/** Chooses a value's shape. The chosen one's fields follow as rows of their own. */
export function VariantControl(control: ControlProps): ReactNode {
  const { variants = [], value, isBound, isRequired } = control.field;
  const setVariant = useVariantWriter(control);
  const chosen = value && variants.find((variant) => variant.matches(plainValue(value)));
  return (
    <Select
      id={control.id}
      className={isBound ? 'bound' : undefined}
      data-blank={!chosen || undefined}
      value={chosen?.title ?? ''}
      onChange={({ target }) => setVariant(variants.find(({ title }) => title === target.value))}
    >
      {!isBound && (
        <option value="" disabled={isRequired}>
          Not set
        </option>
      )}
      {variants.map(({ title }) => (
        <option key={title}>{title}</option>
      ))}
    </Select>
  );
}
