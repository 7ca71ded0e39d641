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

interface WheelRange {
  readonly first: number;
  readonly count: number;
  readonly value: number;
  readonly set: (date: Date, value: number) => Date;
}

const FIRST_YEAR = 1900;
const YEARS = 201;

/** A date picker with one wheel for each field, in the locale's order. */
export function DateWheels({ label, date, parts, onChange }: Props): ReactNode {
  const { locale } = useRenderContext().environment;
  const wheels = wheelsFor(date);
  const dateFields = new Intl.DateTimeFormat(locale).formatToParts(date).map(({ type }) => type);
  const fields = parts.flatMap((part) => (part === 'date' ? dateFields : ['hour', 'minute']));

  return (
    <div className="date-wheels" role="group" aria-label={label}>
      {fields.map((field) => {
        const wheel = wheels.get(field);
        return (
          wheel && (
            <Wheel
              key={field}
              name={field}
              labels={labelsOf(field, wheel, locale)}
              selectedIndex={wheel.value - wheel.first}
              choose={(index) => onChange(wheel.set(date, wheel.first + index))}
            />
          )
        );
      })}
    </div>
  );
}

function wheelsFor(date: Date): ReadonlyMap<string, WheelRange> {
  const year = date.getFullYear();
  const firstYear = year >= FIRST_YEAR && year < FIRST_YEAR + YEARS ? FIRST_YEAR : year - Math.floor(YEARS / 2);
  return new Map<string, WheelRange>([
    ['year', { first: firstYear, count: YEARS, value: year, set: setYear }],
    ['month', { first: 0, count: 12, value: date.getMonth(), set: setMonth }],
    ['day', { first: 1, count: getDaysInMonth(date), value: date.getDate(), set: setDate }],
    ['hour', { first: 0, count: 24, value: date.getHours(), set: setHours }],
    ['minute', { first: 0, count: 60, value: date.getMinutes(), set: setMinutes }],
  ]);
}

function labelsOf(field: string, { first, count }: WheelRange, locale: string): string[] {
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
