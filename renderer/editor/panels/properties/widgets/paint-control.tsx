import type { ReactNode } from 'react';
import type { Paint, PaintWidget } from '#shared/formats/forms/widgets';
import { humanize } from '#shared/util/words';
import type { WidgetProps } from '../control';
import { ColorText } from './color-picker';
import { cssPaint } from './paint-css';
import { PaintEditor } from './paint-editor';
import { PickerPopover } from './picker-popover';

export function PaintControl(props: WidgetProps<PaintWidget, Paint>): ReactNode {
  const { control, widget, model, change } = props;
  return (
    <>
      <PickerPopover label={control.field.label} style={{ background: `${cssPaint(widget, model)}, var(--checkers)` }}>
        <PaintEditor {...props} />
      </PickerPopover>
      {model === undefined || model.kind === 'solid' ? (
        <ColorText
          id={control.id}
          widget={widget}
          color={model?.light}
          change={(light, gesture) =>
            change(light === undefined ? undefined : { ...model, kind: 'solid', light }, gesture)
          }
        />
      ) : (
        <span className="paint-name">
          {model.kind === 'gradient' ? `${humanize(model.shape)} gradient` : `${humanize(model.name)} material`}
        </span>
      )}
    </>
  );
}
