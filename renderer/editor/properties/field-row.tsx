import { X } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { classNames } from '../../common/class-names';
import { Select } from '../ui/select';
import { type ControlProps, TextControl } from './text-control';

export function FieldRow(props: Omit<ControlProps, 'id'>): ReactNode {
  const id = useId();
  const { field, source, write } = props;
  const isGroup = field.control === 'group';
  const Label = isGroup ? 'span' : 'label';
  const tooltip = [field.path.join('.'), field.help].filter(Boolean).join('\n');

  return (
    <div className={classNames('field', source !== undefined && 'is-set')}>
      <Label
        className="field-label"
        htmlFor={isGroup ? undefined : id}
        title={tooltip}
        style={{ paddingLeft: field.depth * 10 }}
      >
        {field.label}
      </Label>
      <div className="field-control">{!isGroup && <Control {...props} id={id} />}</div>
      {source !== undefined && !field.isRequired && (
        <button
          type="button"
          className="field-reset"
          title={`Remove ${field.label}`}
          tabIndex={-1}
          onClick={() => write(undefined)}
        >
          <X />
        </button>
      )}
    </div>
  );
}

function Control(props: ControlProps): ReactNode {
  const { id, field, source, write } = props;
  if (field.control === 'switch' && !field.isBound) {
    const toggle = (): void => write(String(source !== 'true'));
    return (
      <input id={id} className="switch" type="checkbox" role="switch" checked={source === 'true'} onChange={toggle} />
    );
  }
  if (field.control === 'choice' && !field.isBound) return <ChoiceControl {...props} />;
  return (
    <>
      {field.control === 'color' && <Swatch {...props} />}
      <TextControl {...props} />
    </>
  );
}

function ChoiceControl({ id, field, write }: ControlProps): ReactNode {
  const current = field.value?.kind === 'string' ? field.value.value : '';
  const choices = new Set([...field.choices, current].filter(Boolean));
  return (
    <Select
      id={id}
      value={current}
      onChange={({ target }) => write(target.value ? JSON.stringify(target.value) : undefined)}
    >
      <option value="" disabled={field.isRequired}>
        Default
      </option>
      {[...choices].map((choice) => (
        <option key={choice} value={choice}>
          {inWords(choice)}
        </option>
      ))}
    </Select>
  );
}

function Swatch({ field, write }: ControlProps): ReactNode {
  const [gesture, setGesture] = useState(() => Symbol('colour'));
  const color = field.value?.kind === 'string' && !field.isBound ? field.value.value : undefined;
  const hex = /^#[\da-f]{6}/i.exec(color?.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3') ?? '')?.[0];
  return (
    <span className="swatch">
      <span style={{ background: color }} />
      <input
        type="color"
        aria-label={`Pick ${field.label}`}
        value={hex ?? '#000000'}
        onClick={() => setGesture(Symbol('colour'))}
        onChange={({ target }) => write(JSON.stringify(target.value.toUpperCase()), gesture)}
      />
    </span>
  );
}

/** `topLeading` reads as "Top leading". */
function inWords(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
