import { type InputHTMLAttributes, type ReactNode, useEffect, useState } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { asDict, asString, isTruthy, valueAt } from '#shared/formats/stemjson/language/value';
import { type ContentProps, type ComponentRenderer, FILLS, WIDE } from '../../component-renderer';
import { usePropText, useRenderContext } from '../../render-context';

type Field = HTMLInputElement | HTMLTextAreaElement;
type InputMode = InputHTMLAttributes<Field>['inputMode'];

/** By name, and by the number that UIKit gives each keyboard. */
const KEYBOARDS = new Map<unknown, InputMode>([
  ['url', 'url'],
  [3n, 'url'],
  ['numberPad', 'numeric'],
  [4n, 'numeric'],
  ['phonePad', 'tel'],
  [5n, 'tel'],
  ['emailAddress', 'email'],
  [7n, 'email'],
  ['decimalPad', 'decimal'],
  [8n, 'decimal'],
  ['webSearch', 'search'],
  [10n, 'search'],
]);

const RETURN_KEYS = ['done', 'go', 'next', 'search', 'send'] as const;

/** What a field and a text area share: the binding, the keyboard, the focus and its events. */
function useTextInput(
  view: View,
  placeholder: string,
): InputHTMLAttributes<Field> & { ref: (field: Field | null) => void } {
  const { engine } = useRenderContext();
  const [field, setField] = useState<Field | null>(null);
  const settings = asDict(view.style.get('textField'));
  const wantsFocus = isTruthy(view.props.get('focused'));
  useEffect(() => {
    if (!wantsFocus) return;
    field?.focus({ preventScroll: true });
    return () => field?.blur();
  }, [field, wantsFocus]);

  return {
    ref: setField,
    value: usePropText(view, 'text'),
    placeholder,
    'aria-label': placeholder,
    inputMode: KEYBOARDS.get(settings.get('keyboardType') ?? view.props.get('keyboard')),
    enterKeyHint: RETURN_KEYS.find((key) => key === settings.get('submitLabel')),
    autoCapitalize: asString(settings.get('autocapitalization'))?.replace('never', 'none'),
    autoCorrect: isTruthy(settings.get('autocorrectionDisabled')) ? 'off' : undefined,
    spellCheck: false,
    onChange: (event) => engine.enter(view, 'text', event.target.value),
    onFocus: () => engine.dispatch(view, 'onFocus'),
    onBlur: () => engine.dispatch(view, 'onBlur'),
  };
}

function TextField({ view }: ContentProps): ReactNode {
  return (
    <input
      {...useTextInput(view, usePropText(view, 'label'))}
      className="text-field"
      data-look={asString(valueAt(view.style, 'textField', 'standard'))}
      type={isTruthy(view.props.get('isSecured')) ? 'password' : 'text'}
    />
  );
}

function TextEditor({ view }: ContentProps): ReactNode {
  return <textarea {...useTextInput(view, usePropText(view, 'placeholder'))} className="text-field text-editor" />;
}

export const TEXT_INPUTS: Record<string, ComponentRenderer> = {
  textfield: { Content: TextField, flexibility: () => WIDE },
  texteditor: { Content: TextEditor, flexibility: () => FILLS },
};
