import { type PointerEvent, type ReactNode, useState } from 'react';
import { isObject, itemsOf, type Json, memberOf, textOf } from '#shared/document/plain-json';
import { formatted } from '#shared/formats/mythik/language/numbers-and-dates';
import { brokenRules } from '#shared/formats/mythik/language/rules';
import { asNumber, asText } from '#shared/formats/mythik/language/values';
import type { PrimitiveProps, Primitives } from '../render-context';
import { Icon } from './icon';

const INPUT_TYPES = ['password', 'email', 'number', 'date', 'tel', 'url', 'color'];

/** An input's value and its setter. An unbound input keeps its value in local state. */
export function useInputValue(
  { view, renderContext }: Pick<PrimitiveProps, 'view' | 'renderContext'>,
  prop: string,
): [Json, (value: Json) => void] {
  const [localValue, setLocalValue] = useState<Json>();
  const setValue = (value: Json): void => {
    setLocalValue(value);
    renderContext.setValue(view, prop, value);
  };
  return [(view.bound.has(prop) ? undefined : localValue) ?? view.props[prop] ?? null, setValue];
}

function Field({
  view: { props },
  errors = [],
  children,
}: Pick<PrimitiveProps, 'view' | 'children'> & { errors?: string[] }): ReactNode {
  return (
    <label className="my-field">
      {props.label ? `${asText(props.label)}${props.required ? ' *' : ''}` : null}
      {children}
      {errors[0] !== undefined && <span className="my-error">{errors[0]}</span>}
    </label>
  );
}

function TextField({ view, renderContext, box }: PrimitiveProps): ReactNode {
  const { props, scope } = view;
  const [value, setValue] = useInputValue({ view, renderContext }, 'value');
  const [{ isChecked, isFocused }, setStatus] = useState({ isChecked: false, isFocused: false });
  const type = INPUT_TYPES.find((known) => known === props.type) ?? 'text';
  const isFormatted = props.format !== undefined && !isFocused && asText(value) !== '';
  const shared = {
    style: box.style,
    className: 'my-input',
    value: isFormatted ? formatted(props.format, value, props.formatOptions) : asText(value),
    placeholder: textOf(props.placeholder),
    disabled: Boolean(props.disabled),
    readOnly: Boolean(props.readOnly),
    onFocus: () => setStatus({ isChecked, isFocused: true }),
    onBlur: () => {
      setStatus({ isChecked: true, isFocused: false });
      renderContext.onBlur(view);
    },
    onChange: ({ target }: { target: { value: string } }) => {
      if (props.validateOn === 'change') setStatus({ isChecked: true, isFocused });
      setValue(type === 'number' && target.value !== '' ? Number(target.value) : target.value);
    },
  };
  return (
    <Field view={view} errors={isChecked ? brokenRules(props.checks, value, scope) : []}>
      {view.type === 'textarea' ? (
        <textarea {...shared} rows={asNumber(props.rows ?? 3)} />
      ) : (
        <input
          {...shared}
          type={isFormatted ? 'text' : type}
          onKeyDown={({ key }) => key === 'Enter' && renderContext.fire(view, 'submit')}
        />
      )}
    </Field>
  );
}

function Select({ view, renderContext, box }: PrimitiveProps): ReactNode {
  const { options, labelKey = 'label', valueKey = 'value', placeholder, disabled } = view.props;
  const [value, setValue] = useInputValue({ view, renderContext }, 'value');
  const partOf = (option: Json, key: Json): string => asText(isObject(option) ? memberOf(option, asText(key)) : option);
  return (
    <Field view={view}>
      <select
        {...box}
        className="my-input"
        value={asText(value)}
        disabled={Boolean(disabled)}
        onChange={({ target }) => setValue(target.value)}
      >
        <option value="" hidden>
          {asText(placeholder)}
        </option>
        {itemsOf(options).map((option, index) => (
          <option key={index} value={partOf(option, valueKey)}>
            {partOf(option, labelKey)}
          </option>
        ))}
      </select>
    </Field>
  );
}

function Switch({ view, renderContext, box }: PrimitiveProps): ReactNode {
  const [checked, setValue] = useInputValue({ view, renderContext }, 'checked');
  const role = view.type === 'toggle' ? 'switch' : undefined;
  return (
    <label {...box} className="my-switch">
      <input
        type="checkbox"
        role={role}
        checked={Boolean(checked)}
        disabled={Boolean(view.props.disabled)}
        onChange={({ target }) => setValue(target.checked)}
      />
      {asText(view.props.label)}
    </label>
  );
}

function Slider({ view, renderContext, box }: PrimitiveProps): ReactNode {
  const { min = 0, max = 100, step = 1, disabled } = view.props;
  const [value, setValue] = useInputValue({ view, renderContext }, 'value');
  const range = { min: asNumber(min), max: asNumber(max), step: asNumber(step), value: asNumber(value) };
  return (
    <Field view={view}>
      <input
        {...box}
        {...range}
        type="range"
        disabled={Boolean(disabled)}
        onChange={({ target }) => setValue(target.valueAsNumber)}
      />
    </Field>
  );
}

/** The file stays on the device. Its name shows, and the event fires. */
function FileInput({ view, renderContext, box }: PrimitiveProps): ReactNode {
  const { props } = view;
  const [names, setNames] = useState('');
  const isCamera = view.type === 'camera';
  return (
    <label {...box} className={props.dropZone ? 'my-button secondary drop-zone' : 'my-button secondary'}>
      <Icon name={isCamera ? 'camera' : 'upload'} />
      {names || asText(props.label ?? (isCamera ? 'Take a photo' : 'Choose a file'))}
      <input
        hidden
        type="file"
        accept={textOf(props.accept)}
        multiple={Boolean(props.multiple)}
        disabled={Boolean(props.disabled)}
        onChange={({ target }) => {
          setNames(Array.from(target.files ?? [], ({ name }) => name).join(', '));
          if (props.autoUpload !== false) renderContext.fire(view, isCamera ? 'capture' : 'upload');
        }}
      />
    </label>
  );
}

function Signature({ view, renderContext, box }: PrimitiveProps): ReactNode {
  const { width = 320, height = 140, lineColor = 'currentColor', lineWidth = 2 } = view.props;
  const [path, setPath] = useState('');
  const extend = (command: string, { nativeEvent }: PointerEvent): void =>
    setPath(`${path}${command}${nativeEvent.offsetX} ${nativeEvent.offsetY}`);
  return (
    <Field view={view}>
      <svg
        className="my-input my-pad"
        style={{ width: asNumber(width), height: asNumber(height), ...box.style }}
        onPointerDown={(event) => extend('M', event)}
        onPointerMove={(event) => event.buttons > 0 && path !== '' && extend('L', event)}
        onPointerUp={() => renderContext.fire(view, 'sign')}
      >
        <path d={path} fill="none" stroke={asText(lineColor)} strokeWidth={asNumber(lineWidth)} pointerEvents="none" />
      </svg>
    </Field>
  );
}

export const INPUTS: Primitives = {
  button: ({ view, renderContext, box }) => {
    const variant = ['secondary', 'destructive', 'ghost'].find((known) => known === view.props.variant) ?? '';
    return (
      <button
        {...box}
        type="button"
        className={`my-button ${variant}`}
        disabled={Boolean(view.props.disabled)}
        onClick={() => renderContext.fire(view, 'press')}
      >
        {asText(view.props.label)}
      </button>
    );
  },
  touchable: ({ view, renderContext, box, children }) => (
    <div {...box} role="button" tabIndex={0} onClick={() => renderContext.fire(view, 'press')}>
      {children}
    </div>
  ),
  input: TextField,
  textarea: TextField,
  select: Select,
  checkbox: Switch,
  toggle: Switch,
  slider: Slider,
  'file-upload': FileInput,
  camera: FileInput,
  signature: Signature,
};
