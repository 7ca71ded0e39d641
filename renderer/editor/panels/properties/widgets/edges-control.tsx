import type { ReactNode } from 'react';
import { type Edges, type EdgesWidget, SIDES } from '#shared/formats/forms/widgets';
import type { WidgetProps } from '../control';
import { NumberBox } from './number-box';

const all = (inset: number): Edges => ({ top: inset, leading: inset, trailing: inset, bottom: inset });

/** A box with a number on each side, and one in the middle for all four. */
export function EdgesControl({ control: { id, field }, model, change }: WidgetProps<EdgesWidget, Edges>): ReactNode {
  const isEven = SIDES.every((side) => model?.[side] === model?.top);
  return (
    <div className="edges">
      <NumberBox
        id={id}
        placeholder="All"
        value={isEven ? model?.top : undefined}
        change={(inset, gesture) => change(inset === undefined ? undefined : all(inset), gesture)}
      />
      {SIDES.map((side) => (
        <NumberBox
          key={side}
          aria-label={`${field.label} ${side}`}
          title={side}
          placeholder="0"
          style={{ gridArea: side }}
          value={model?.[side]}
          change={(inset, gesture) => change({ ...(model ?? all(0)), [side]: inset ?? 0 }, gesture)}
        />
      ))}
    </div>
  );
}
