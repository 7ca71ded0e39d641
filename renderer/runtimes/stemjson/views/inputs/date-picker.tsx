import {
  addDays,
  addMonths,
  format,
  isSameDay,
  isSameMonth,
  parse,
  parseISO,
  set,
  startOfDay,
  startOfMonth,
  startOfWeek,
} from 'date-fns';
import { type ReactNode, useState } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { firstWeekdayOf } from '#shared/formats/stemjson/language/locale';
import { asNumber, asString, dateFromSeconds, secondsOf, type Value } from '#shared/formats/stemjson/language/value';
import { type ContentProps, type ComponentRenderer, WIDE } from '../../component-renderer';
import { usePropText, useRenderContext } from '../../render-context';
import { Icon } from '../content/icon';
import { DateWheels } from './date-wheels';

interface DateProps {
  readonly label: string;
  readonly date: Date;
  readonly min: Date | undefined;
  readonly max: Date | undefined;
  readonly onChange: (date: Date) => void;
}

const PARTS = {
  date: { pattern: 'yyyy-MM-dd', options: { dateStyle: 'medium' } },
  time: { pattern: 'HH:mm', options: { timeStyle: 'short' } },
} as const;

/** Real modules also start a date as ISO 8601 text. */
function dateOf(value: Value | undefined): Date | undefined {
  if (value instanceof Date) return value;
  return (
    dateFromSeconds(typeof value === 'string' ? secondsOf(parseISO(value)) : (asNumber(value) ?? NaN)) ?? undefined
  );
}

function partsOf(view: View): (keyof typeof PARTS)[] {
  const components = asString(view.props.get('components'))?.toLowerCase() ?? 'date';
  if (components === 'date') return ['date'];
  return components.startsWith('date') ? ['date', 'time'] : ['time'];
}

function DatePicker({ view }: ContentProps): ReactNode {
  const { engine, environment } = useRenderContext();
  const [date = environment.now(), min, max] = ['date', 'min', 'max'].map((key) => dateOf(view.props.get(key)));
  const onChange = (next: Date): void => {
    const seconds = Math.min(
      Math.max(secondsOf(next), min ? secondsOf(min) : -Infinity),
      max ? secondsOf(max) : Infinity,
    );
    engine.enter(view, 'date', seconds);
  };
  const props = { label: usePropText(view, 'label'), date, min, max, onChange };
  if (view.style.get('datePicker') === 'wheel') return <DateWheels {...props} parts={partsOf(view)} />;
  const hasCalendar = view.style.get('datePicker') === 'graphical' && partsOf(view).includes('date');
  const pills = partsOf(view).slice(hasCalendar ? 1 : 0);

  return (
    <div>
      {hasCalendar && <Calendar {...props} />}
      {pills.length > 0 && (
        <div className="labelled-control">
          <span className="text">{props.label}</span>
          {pills.map((part) => (
            <Pill key={part} {...props} part={part} />
          ))}
        </div>
      )}
    </div>
  );
}

/** Opens the browser's own picker, which on a phone is the system's. */
function Pill({ label, date, min, max, onChange, part }: DateProps & { part: keyof typeof PARTS }): ReactNode {
  const { locale } = useRenderContext().environment;
  const { pattern, options } = PARTS[part];
  const limit = (edge: Date | undefined): string | undefined =>
    edge && part === 'date' ? format(edge, pattern) : undefined;
  const change = (text: string): void => {
    const input = parse(text, pattern, date);
    if (Number.isNaN(input.getTime())) return;
    onChange(part === 'date' ? onDay(date, input) : input);
  };
  return (
    <span className="date-pill">
      <span aria-hidden>{date.toLocaleString(locale, options)}</span>
      <input
        type={part}
        aria-label={label}
        value={format(date, pattern)}
        min={limit(min)}
        max={limit(max)}
        onChange={({ target }) => change(target.value)}
      />
    </span>
  );
}

function Calendar({ label, date, min, max, onChange }: DateProps): ReactNode {
  const { locale } = useRenderContext().environment;
  const [monthsAway, setMonthsAway] = useState(0);
  const month = addMonths(startOfMonth(date), monthsAway);
  const first = startOfWeek(month, { weekStartsOn: firstWeekdayOf(locale) });
  const days = Array.from({ length: 42 }, (_, index) => addDays(first, index));
  const choose = (day: Date): void => {
    setMonthsAway(0);
    onChange(onDay(date, day));
  };

  return (
    <div className="calendar" role="group" aria-label={label}>
      <strong>{month.toLocaleString(locale, { month: 'long', year: 'numeric' })}</strong>
      <button type="button" aria-label="Previous month" onClick={() => setMonthsAway(monthsAway - 1)}>
        <Icon symbol="chevron.backward" />
      </button>
      <button type="button" aria-label="Next month" onClick={() => setMonthsAway(monthsAway + 1)}>
        <Icon symbol="chevron.forward" />
      </button>
      {days.slice(0, 7).map((day) => (
        <small key={day.getDay()}>{day.toLocaleString(locale, { weekday: 'short' })}</small>
      ))}
      {days.map((day) => (
        <button
          key={day.getTime()}
          type="button"
          className="day"
          hidden={!isSameMonth(day, month)}
          disabled={(min && day < startOfDay(min)) || (max && day > max)}
          aria-pressed={isSameDay(day, date)}
          onClick={() => choose(day)}
        >
          {day.getDate().toLocaleString(locale)}
        </button>
      ))}
    </div>
  );
}

function onDay(time: Date, day: Date): Date {
  return set(time, { year: day.getFullYear(), month: day.getMonth(), date: day.getDate() });
}

export const datePicker: ComponentRenderer = { Content: DatePicker, flexibility: () => WIDE };
