import type { ReactNode } from 'react';
import { plainValue } from '#shared/document/plain-json';
import { printInline, styleOf } from '#shared/document/text-style';
import type { Variant } from '#shared/formats/catalog';
import { useOpenProject, useWorkbench } from '../context';
import { Select } from '../ui/select';
import type { ControlProps } from './control';

/** Gives the way to turn the field's value into another shape, or with none to remove it. */
export function useVariantWriter({
  field,
  node,
  write,
}: Omit<ControlProps, 'id'>): (variant: Variant | undefined) => void {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  return (variant) =>
    overlays.attempt(() => {
      const value = variant?.starter(field.value && plainValue(field.value));
      write(value === undefined ? undefined : printInline(value, styleOf(store.editable(node.file))));
    });
}

/** Chooses a value's shape. The chosen one's fields follow as rows of their own. */
export function VariantControl(control: ControlProps): ReactNode {
  const { variants = [], value, isBound, isRequired } = control.field;
  const turnInto = useVariantWriter(control);
  const chosen = value && variants.find((variant) => variant.matches(plainValue(value)));
  return (
    <Select
      id={control.id}
      className={isBound ? 'bound' : undefined}
      data-blank={!chosen || undefined}
      value={chosen?.title ?? ''}
      onChange={({ target }) => turnInto(variants.find(({ title }) => title === target.value))}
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
