import { type ReactNode, useState } from 'react';
import { HexColorPicker } from 'react-colorful';
import type { PaintWidget } from '#shared/formats/forms/widgets';
import { roveFocus } from '../../../ui/rove-focus';
import type { Write } from '../control';
import { cssColor } from './paint-css';

interface Props {
  readonly widget: PaintWidget;
  readonly color: string | undefined;
  readonly change: Write<string>;
}

const HEX = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;

/** A keyword or a hex value, with or without its “#”. */
export function ColorText({ id, widget, color, change }: Props & { id?: string }): ReactNode {
  const [lastDraft, setDraft] = useState<{
    text: string;
    color: string | undefined;
    isValid: boolean;
    gesture: symbol;
  }>();
  const draft = lastDraft?.color === color ? lastDraft : undefined;

  function type(text: string): void {
    const gesture = draft?.gesture ?? Symbol('colour');
    const keyword = [...widget.keywords.keys()].find((name) => name.toLowerCase() === text.trim().toLowerCase());
    const inCss = widget.isPlain && CSS.supports('color', text) ? text.trim() : undefined;
    const typed = keyword ?? (HEX.test(text.trim()) ? text.trim().replace(/^#?/, '#') : inCss);
    setDraft({ text, gesture, color: typed ?? color, isValid: typed !== undefined || text === '' });
    if (typed !== undefined) change(typed, gesture);
  }

  function finish(): void {
    if (draft?.text === '') change(undefined, draft.gesture);
    setDraft(undefined);
  }

  return (
    <input
      id={id}
      className="input"
      aria-label={id === undefined ? 'Keyword or hex value' : undefined}
      placeholder={id === undefined ? 'Keyword or hex value' : undefined}
      aria-invalid={draft?.isValid === false}
      autoComplete="off"
      spellCheck={false}
      value={draft?.text ?? color ?? ''}
      onChange={({ target }) => type(target.value)}
      onBlur={finish}
      onKeyDown={({ key }) => key === 'Enter' && finish()}
    />
  );
}

export function ColorPicker({
  widget,
  color,
  change,
}: Omit<Props, 'change'> & { change: (color: string, gesture?: symbol) => void }): ReactNode {
  const [gesture, setGesture] = useState(() => Symbol('colour'));
  const names = [...widget.keywords.keys()];
  const tabStop = names.find((name) => name === color) ?? names[0];
  return (
    <>
      <HexColorPicker
        color={cssColor(widget, color ?? '#808080').slice(0, 7)}
        onPointerUp={() => setGesture(Symbol('colour'))}
        onChange={(hex) => change(hex.toUpperCase(), gesture)}
      />
      <ColorText
        widget={widget}
        color={color}
        change={(typed, typingGesture) => typed !== undefined && change(typed, typingGesture)}
      />
      <div className="keywords" role="group" aria-label="Colours that follow the theme" onKeyDown={roveFocus}>
        {names.map((name) => (
          <button
            key={name}
            type="button"
            title={name}
            aria-pressed={name === color}
            tabIndex={name === tabStop ? 0 : -1}
            style={{ background: `linear-gradient(${cssColor(widget, name)} 0 0), var(--checkers)` }}
            onClick={() => change(name)}
          />
        ))}
      </div>
    </>
  );
}
