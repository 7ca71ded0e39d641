import type { ReactNode } from 'react';
import { humanize } from '#shared/util/words';
import { Select } from '../../ui/select';

interface Props {
  readonly id?: string;
  readonly label?: string;
  readonly choices: readonly string[];
  readonly value: string | undefined;
  /** The label shown while there is no value. */
  readonly blank?: string;
  readonly isRequired?: boolean;
  readonly change: (choice: string | undefined) => void;
}

export function ChoiceSelect({
  id,
  label,
  choices,
  value = '',
  blank = 'Default',
  isRequired,
  change,
}: Props): ReactNode {
  return (
    <Select
      id={id}
      aria-label={label}
      data-blank={value === '' || undefined}
      value={value}
      onChange={({ target }) => change(target.value || undefined)}
    >
      <option value="" disabled={isRequired}>
        {blank}
      </option>
      {[...new Set([...choices, value].filter(Boolean))].map((choice) => (
        <option key={choice} value={choice}>
          {humanize(choice)}
        </option>
      ))}
    </Select>
  );
}
