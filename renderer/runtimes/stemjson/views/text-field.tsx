import type { HTMLAttributes, ReactNode } from 'react';
import { asDict, asString, isTruthy } from '#shared/formats/stemjson/language/value';
import { type ContentProps, type Drawing, WIDE } from '../drawing';
import { usePropText, useStage } from '../stage';

type InputMode = HTMLAttributes<HTMLInputElement>['inputMode'];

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

function TextField({ view }: ContentProps): ReactNode {
  const { engine } = useStage();
  const label = usePropText(view, 'label');
  const settings = asDict(view.style.get('textField'));
  return (
    <input
      className="text-field"
      data-look={asString(settings.get('standard'))}
      type={isTruthy(view.props.get('isSecured')) ? 'password' : 'text'}
      value={usePropText(view, 'text')}
      placeholder={label}
      aria-label={label}
      inputMode={KEYBOARDS.get(settings.get('keyboardType') ?? view.props.get('keyboard'))}
      enterKeyHint={RETURN_KEYS.find((key) => key === settings.get('submitLabel'))}
      autoCapitalize={asString(settings.get('autocapitalization'))?.replace('never', 'none')}
      autoCorrect={isTruthy(settings.get('autocorrectionDisabled')) ? 'off' : undefined}
      spellCheck={false}
      onChange={(event) => engine.enter(view, 'text', event.target.value)}
      onFocus={() => engine.dispatch(view, 'onFocus')}
      onBlur={() => engine.dispatch(view, 'onBlur')}
      onKeyDown={(event) => {
        if (event.key === 'Enter' && !event.nativeEvent.isComposing) engine.dispatch(view, 'onSubmit');
      }}
    />
  );
}

export const textField: Drawing = { Content: TextField, appetite: () => WIDE };
