import { type ComponentType, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { toText } from '#shared/formats/stemjson/language/text';
import { asList, isEqual, type Value } from '#shared/formats/stemjson/language/value';
import { type ContentProps, type ComponentRenderer, HUGS, WIDE } from '../../component-renderer';
import { usePropText, useRenderContext } from '../../render-context';
import { Icon } from '../content/icon';

interface ChoiceProps {
  readonly name: string;
  readonly labels: readonly string[];
  /** -1 when the selection is none of the options. */
  readonly selectedIndex: number;
  readonly choose: (index: number) => void;
}

const WHEEL_ROW = 32;

const VARIANTS = new Map<unknown, ComponentType<ChoiceProps>>([
  ['segmented', (props) => <Radios {...props} className="segments" />],
  ['inline', (props) => <Radios {...props} className="inline-choices" />],
  ['wheel', Wheel],
]);

function optionsOf(view: View): { value: Value; label: Value }[] {
  const listed = asList(view.props.get('options')).map((value) => ({ value, label: value }));
  if (listed.length > 0) return listed;
  const children = view.children.flatMap((child) => (child.type === 'dynamic' ? child.children : [child]));
  return children.map(({ props }) => {
    const label = props.get('text') ?? props.get('title') ?? null;
    return { value: props.get('value') ?? label, label };
  });
}

function Picker({ view, axis }: ContentProps): ReactNode {
  const { engine, environment } = useRenderContext();
  const options = optionsOf(view);
  const props: ChoiceProps = {
    name: usePropText(view, 'label'),
    labels: options.map(({ label }) => toText(label, environment.locale)),
    selectedIndex: options.findIndex(({ value }) => isEqual(value, view.props.get('selection'))),
    choose: (index) => engine.enter(view, 'selection', options[index]?.value ?? null),
  };

  const Variant = VARIANTS.get(view.style.get('picker'));
  // eslint-disable-next-line react-hooks/static-components -- Looked up among fixed components, not created.
  if (Variant) return <Variant {...props} />;
  if (axis !== 'rows') return <Menu {...props} />;
  return (
    <div className="labelled-control">
      <span className="text">{props.name}</span>
      <Menu {...props} />
    </div>
  );
}

function Radios({ name, labels, selectedIndex, choose, className }: ChoiceProps & { className: string }): ReactNode {
  return (
    <div className={className} role="radiogroup" aria-label={name}>
      {labels.map((label, index) => (
        <button
          key={index}
          type="button"
          role="radio"
          aria-checked={index === selectedIndex}
          onClick={() => choose(index)}
        >
          <span>{label}</span>
          <Icon symbol="checkmark.alt" />
        </button>
      ))}
    </div>
  );
}

export function Wheel(props: ChoiceProps): ReactNode {
  const wheel = useRef<HTMLDivElement>(null);
  const { selectedIndex, labels, choose } = props;
  // Changes on every selection, so that the wheel scrolls back when one is rejected.
  const [selectionCount, setSelectionCount] = useState(0);
  useLayoutEffect(() => {
    wheel.current?.scrollTo(0, selectedIndex * WHEEL_ROW);
  }, [selectedIndex, selectionCount]);

  const settle = ({ scrollTop }: HTMLElement): void => {
    const index = Math.min(Math.round(scrollTop / WHEEL_ROW), labels.length - 1);
    if (index === selectedIndex) return;
    choose(index);
    setSelectionCount(selectionCount + 1);
  };
  return (
    <div className="wheel">
      <div ref={wheel} onScrollEnd={({ currentTarget }) => settle(currentTarget)}>
        <Radios {...props} className="wheel-rows" />
      </div>
    </div>
  );
}

function Menu({ name, labels, selectedIndex, choose }: ChoiceProps): ReactNode {
  const { platform } = useRenderContext();
  return (
    <span className="menu-picker">
      <span aria-hidden>{labels[selectedIndex] ?? name}</span>
      <Icon symbol={platform === 'ios' ? 'chevron.up.chevron.down' : 'arrowtriangle.down.fill'} />
      <select aria-label={name} value={selectedIndex} onChange={(event) => choose(Number(event.target.value))}>
        {selectedIndex === -1 && <option value={-1} hidden />}
        {labels.map((label, index) => (
          <option key={index} value={index}>
            {label}
          </option>
        ))}
      </select>
    </span>
  );
}

export const picker: ComponentRenderer = {
  Content: Picker,
  flexibility: (view, _children, axis) => (axis === 'rows' || VARIANTS.has(view.style.get('picker')) ? WIDE : HUGS),
};
