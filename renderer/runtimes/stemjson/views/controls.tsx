import type { ReactNode } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { toText } from '#shared/formats/stemjson/language/text';
import { asList, asNumber, isEqual, isTruthy, type Value } from '#shared/formats/stemjson/language/value';
import { type ContentProps, type Drawing, HUGS, WIDE } from '../drawing';
import { usePropText, useStage } from '../stage';
import type { Style } from '../style/box';
import { Icon } from './icon';
import { Labelled } from './text';

function Toggle({ view }: ContentProps): ReactNode {
  const { engine } = useStage();
  return (
    <label className="toggle">
      <Labelled view={view} prop="label" />
      <input
        type="checkbox"
        role="switch"
        checked={isTruthy(view.props.get('isOn'))}
        onChange={(event) => engine.enter(view, 'isOn', event.target.checked)}
      />
    </label>
  );
}

function Slider({ view }: ContentProps): ReactNode {
  const { engine } = useStage();
  const [min = 0, max = 1, value = 0, step] = ['min', 'max', 'value', 'step'].map((key) =>
    asNumber(view.props.get(key)),
  );
  const style: Style = { '--filled': `${((value - min) / (max - min || 1)) * 100}%` };
  return (
    <input
      className="slider"
      type="range"
      style={style}
      min={min}
      max={max}
      step={step ?? 'any'}
      value={value}
      onChange={(event) => engine.enter(view, 'value', event.target.valueAsNumber)}
    />
  );
}

function isSegmented(view: View): boolean {
  return view.style.get('picker') === 'segmented';
}

function optionsOf(view: View): { value: Value; label: Value }[] {
  const listed = asList(view.props.get('options')).map((value) => ({ value, label: value }));
  if (listed.length > 0) return listed;
  return view.children.map(({ props }) => {
    const label = props.get('text') ?? props.get('title') ?? null;
    return { value: props.get('value') ?? label, label };
  });
}

function Picker({ view }: ContentProps): ReactNode {
  const { engine, environment } = useStage();
  const name = usePropText(view, 'label');
  const options = optionsOf(view);
  const labels = options.map(({ label }) => toText(label, environment.locale));
  const chosen = options.findIndex(({ value }) => isEqual(value, view.props.get('selection')));
  const choose = (index: number): void => engine.enter(view, 'selection', options[index]?.value ?? null);

  if (isSegmented(view)) {
    return (
      <div className="segments" role="radiogroup" aria-label={name}>
        {labels.map((label, index) => (
          <button key={index} type="button" role="radio" aria-checked={index === chosen} onClick={() => choose(index)}>
            {label}
          </button>
        ))}
      </div>
    );
  }
  return (
    <span className="menu-picker">
      <span aria-hidden>{labels[chosen] ?? name}</span>
      <Icon symbol="chevron.up.chevron.down" />
      <select aria-label={name} value={chosen} onChange={(event) => choose(Number(event.target.value))}>
        {chosen === -1 && <option value={-1} hidden />}
        {labels.map((label, index) => (
          <option key={index} value={index}>
            {label}
          </option>
        ))}
      </select>
    </span>
  );
}

export const CONTROLS: Record<string, Drawing> = {
  toggle: { Content: Toggle, appetite: () => WIDE },
  slider: { Content: Slider, appetite: () => WIDE },
  picker: { Content: Picker, appetite: (view) => (isSegmented(view) ? WIDE : HUGS) },
};
