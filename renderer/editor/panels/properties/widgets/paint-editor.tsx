import { Minus, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { GradientPaint, Paint, PaintWidget, SolidPaint } from '#shared/formats/forms/widgets';
import { IconButton } from '../../../ui/icon-button';
import { Select } from '../../../ui/select';
import { ChoiceSelect } from '../choice-select';
import type { WidgetProps, Write } from '../control';
import { ColorPicker } from './color-picker';
import { cssColor, cssPaint } from './paint-css';

interface PartProps<Kind> {
  readonly widget: PaintWidget;
  readonly paint: Kind;
  readonly change: Write<Paint>;
}

const FIRST_COLORS = ['#5B8DEF', '#9B5DE5'] as const;

/** The paint as each kind that the field allows, keeping its first colour. */
function kindsOf({ directions: [direction], materials }: PaintWidget, paint: Paint | undefined): Record<string, Paint> {
  const colors = paint?.kind === 'gradient' ? paint.colors : [];
  const light = (paint?.kind === 'solid' ? paint.light : colors[0]) ?? FIRST_COLORS[0];
  const name = materials[Math.floor(materials.length / 2)];
  return {
    Solid: { kind: 'solid', light },
    ...(direction && {
      Gradient: {
        kind: 'gradient',
        shape: direction.shape,
        settings: direction.settings,
        colors: [light, FIRST_COLORS[1]],
      },
    }),
    ...(name !== undefined && { Material: { kind: 'material', name } }),
  };
}

export function PaintEditor({ widget, model, change }: WidgetProps<PaintWidget, Paint>): ReactNode {
  const kinds = Object.entries(kindsOf(widget, model));
  const current = model?.kind ?? 'solid';
  return (
    <>
      {kinds.length > 1 && (
        <div className="segmented">
          {kinds.map(([title, paint]) => (
            <button
              key={title}
              type="button"
              aria-pressed={paint.kind === current}
              onClick={() => paint.kind !== current && change(paint)}
            >
              {title}
            </button>
          ))}
        </div>
      )}
      {(model === undefined || model.kind === 'solid') && <SolidEditor widget={widget} paint={model} change={change} />}
      {model?.kind === 'gradient' && <GradientEditor widget={widget} paint={model} change={change} />}
      {model?.kind === 'material' && (
        <ChoiceSelect
          label="Thickness"
          isRequired
          choices={widget.materials}
          value={model.name}
          change={(name = model.name) => change({ ...model, name })}
        />
      )}
    </>
  );
}

function SolidEditor({ widget, paint, change }: PartProps<SolidPaint | undefined>): ReactNode {
  const [wanted, setSide] = useState<'light' | 'dark'>('light');
  const [gesture, setGesture] = useState(() => Symbol('opacity'));
  const solid: SolidPaint = paint ?? { kind: 'solid', light: FIRST_COLORS[0] };
  const hasDark = solid.dark !== undefined;
  const side = hasDark ? wanted : 'light';
  const percent = Math.round((solid.opacity ?? 1) * 100);

  const picker = (
    <ColorPicker
      widget={widget}
      color={paint?.[side]}
      change={(color, drag) => change({ ...solid, [side]: color }, drag)}
    />
  );
  if (widget.isPlain) return picker;

  return (
    <>
      {picker}
      <label className="picker-row">
        Opacity
        <input
          type="range"
          value={percent}
          onPointerDown={() => setGesture(Symbol('opacity'))}
          onChange={({ target: { valueAsNumber } }) =>
            change({ ...solid, opacity: valueAsNumber === 100 ? undefined : valueAsNumber / 100 }, gesture)
          }
        />
        <span className="muted">{percent}%</span>
      </label>
      <label className="picker-row">
        <span className="grow">Different in dark mode</span>
        <input
          className="switch"
          type="checkbox"
          role="switch"
          checked={hasDark}
          onChange={() => {
            change({ ...solid, dark: hasDark ? undefined : solid.light });
            setSide('dark');
          }}
        />
      </label>
      {hasDark && (
        <div className="segmented">
          {(['light', 'dark'] as const).map((name) => (
            <button key={name} type="button" aria-pressed={name === side} onClick={() => setSide(name)}>
              <span className="color-dot" style={{ background: cssColor(widget, solid[name] ?? '') }} />
              {name === 'light' ? 'Light' : 'Dark'}
            </button>
          ))}
        </div>
      )}
    </>
  );
}

function GradientEditor({ widget, paint, change }: PartProps<GradientPaint>): ReactNode {
  const [wanted, setStop] = useState(0);
  const { colors } = paint;
  const stop = Math.max(0, Math.min(wanted, colors.length - 1));
  const setColors = (next: readonly string[], gesture?: symbol): void => change({ ...paint, colors: next }, gesture);
  const direction = widget.directions.findIndex(
    ({ shape, settings }) => shape === paint.shape && JSON.stringify(settings) === JSON.stringify(paint.settings),
  );

  return (
    <>
      <div className="picker-row">
        <div className="stops grow" style={{ background: cssPaint(widget, paint) }}>
          {colors.map((color, index) => (
            <button
              key={index}
              type="button"
              aria-label={`Colour ${index + 1}`}
              aria-pressed={index === stop}
              style={{ background: cssColor(widget, color) }}
              onClick={() => setStop(index)}
            />
          ))}
        </div>
        <IconButton
          icon={Minus}
          label="Remove this colour"
          isDisabled={colors.length <= 2}
          onClick={() => setColors(colors.toSpliced(stop, 1))}
        />
        <IconButton
          icon={Plus}
          label="Add a colour"
          onClick={() => setColors(colors.toSpliced(stop, 0, colors[stop] ?? FIRST_COLORS[0]))}
        />
      </div>
      <ColorPicker
        widget={widget}
        color={colors[stop]}
        change={(color, gesture) => setColors(colors.toSpliced(stop, 1, color), gesture)}
      />
      <Select
        aria-label="Direction"
        value={direction}
        onChange={({ target }) => {
          const { shape, settings } = widget.directions[Number(target.value)] ?? paint;
          change({ ...paint, shape, settings });
        }}
      >
        {direction === -1 && <option value={-1}>As in the code</option>}
        {widget.directions.map(({ title }, index) => (
          <option key={title} value={index}>
            {title}
          </option>
        ))}
      </Select>
    </>
  );
}
