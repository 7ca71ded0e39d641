import type { ReactNode } from 'react';
import type { Font, FontWidget } from '#shared/formats/forms/widgets';
import { ChoiceSelect } from '../choice-select';
import type { WidgetProps } from '../control';
import { NumberBox } from './number-box';

export function FontControl({
  control: { id },
  widget: { choices },
  model = {},
  change,
}: WidgetProps<FontWidget, Font>): ReactNode {
  const set = (part: Font, gesture?: symbol): void => {
    const font = { ...model, ...part };
    change(Object.values(font).some((value) => value !== undefined) ? font : undefined, gesture);
  };
  const hasSize = model.size !== undefined;
  return (
    <div className="font">
      <ChoiceSelect
        id={id}
        choices={choices.preset}
        value={hasSize ? undefined : model.preset}
        blank={hasSize ? 'Own size' : 'Default'}
        change={(preset) => set({ preset, size: undefined })}
      />
      <NumberBox
        aria-label="Font size"
        placeholder="Size"
        value={model.size}
        change={(size, gesture) => set({ size }, gesture)}
      />
      <ChoiceSelect
        label="Font weight"
        blank="Weight"
        choices={choices.weight}
        value={model.weight}
        change={(weight) => set({ weight })}
      />
      <ChoiceSelect
        label="Font design"
        blank="Design"
        choices={choices.design}
        value={model.design}
        change={(design) => set({ design })}
      />
    </div>
  );
}
