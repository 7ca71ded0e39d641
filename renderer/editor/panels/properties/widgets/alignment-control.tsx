import type { ReactNode } from 'react';
import type { AlignmentWidget } from '#shared/formats/forms/widgets';
import { humanize } from '#shared/util/words';
import { roveFocus } from '../../../ui/rove-focus';
import type { WidgetProps } from '../control';

export function AlignmentControl({
  control: { field },
  widget: { rows },
  model,
  change,
}: WidgetProps<AlignmentWidget, string>): ReactNode {
  const names = rows.flat();
  return (
    <>
      <div
        className="alignment"
        role="group"
        aria-label={field.label}
        style={{ gridTemplateColumns: `repeat(${rows[0]?.length}, 20px)` }}
        onKeyDown={roveFocus}
      >
        {names.map((name) => (
          <button
            key={name}
            type="button"
            title={humanize(name)}
            aria-pressed={name === model}
            tabIndex={name === (model ?? names[0]) ? 0 : -1}
            onClick={() => change(name === model ? undefined : name)}
          />
        ))}
      </div>
      <span className="muted alignment-name">{model === undefined ? 'Default' : humanize(model)}</span>
    </>
  );
}
