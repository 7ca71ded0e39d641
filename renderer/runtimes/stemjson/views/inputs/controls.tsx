import type { ReactNode } from 'react';
import { asNumber, isTruthy } from '#shared/formats/stemjson/language/value';
import { type ContentProps, type ComponentRenderer, WIDE } from '../../component-renderer';
import { useRenderContext } from '../../render-context';
import type { Style } from '../../style/box';
import { Labelled } from '../content/text';

function Toggle({ view }: ContentProps): ReactNode {
  const { engine } = useRenderContext();
  return (
    <label className="toggle labelled-control">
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
  const { engine } = useRenderContext();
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

export const CONTROLS: Record<string, ComponentRenderer> = {
  toggle: { Content: Toggle, flexibility: () => WIDE },
  slider: { Content: Slider, flexibility: () => WIDE },
};
