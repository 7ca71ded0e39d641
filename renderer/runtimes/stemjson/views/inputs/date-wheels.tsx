import { getDaysInMonth, setDate, setHours, setMinutes, setMonth, setYear } from 'date-fns';
import type { ReactNode } from 'react';
import { useRenderContext } from '../../render-context';
import { Wheel } from './picker';

interface Props {
  readonly label: string;
  readonly date: Date;
  readonly parts: readonly ('date' | 'time')[];
  readonly onChange: (date: Date) => void;
}

interface Drum {
  readonly first: number;
  readonly count: number;
  readonly value: number;
  readonly set: (date: Date, value: number) => Date;
}

const FIRST_YEAR = 1900;
const YEARS = 201;

/** A date picker as one drum for each of its fields, in the order that the locale writes them. */
export function DateWheels({ label, date, parts, onChange }: Props): ReactNode {
  const { locale } = useRenderContext().environment;
  const drums = drumsFor(date);
  const dateFields = new Intl.DateTimeFormat(locale).formatToParts(date).map(({ type }) => type);
  const fields = parts.flatMap((part) => (part === 'date' ? dateFields : ['hour', 'minute']));

  return (
    <div className="date-wheels" role="group" aria-label={label}>
      {fields.map((field) => {
        const drum = drums.get(field);
        return (
          drum && (
            <Wheel
              key={field}
              name={field}
              labels={labelsOf(field, drum, locale)}
              chosen={drum.value - drum.first}
              choose={(index) => onChange(drum.set(date, drum.first + index))}
            />
          )
        );
      })}
    </div>
  );
}

function drumsFor(date: Date): ReadonlyMap<string, Drum> {
  const year = date.getFullYear();
  const firstYear = year >= FIRST_YEAR && year < FIRST_YEAR + YEARS ? FIRST_YEAR : year - Math.floor(YEARS / 2);
  return new Map<string, Drum>([
    ['year', { first: firstYear, count: YEARS, value: year, set: setYear }],
    ['month', { first: 0, count: 12, value: date.getMonth(), set: setMonth }],
    ['day', { first: 1, count: getDaysInMonth(date), value: date.getDate(), set: setDate }],
    ['hour', { first: 0, count: 24, value: date.getHours(), set: setHours }],
    ['minute', { first: 0, count: 60, value: date.getMinutes(), set: setMinutes }],
  ]);
}

function labelsOf(field: string, { first, count }: Drum, locale: string): string[] {
  const values = Array.from({ length: count }, (_, index) => first + index);
  if (field === 'month') {
    const names = new Intl.DateTimeFormat(locale, { month: 'short', calendar: 'gregory' });
    return values.map((month) => names.format(new Date(2000, month)));
  }
  const digits = new Intl.NumberFormat(locale, {
    useGrouping: false,
    minimumIntegerDigits: field === 'minute' ? 2 : 1,
  });
  return values.map((value) => digits.format(value));
}
