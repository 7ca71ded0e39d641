import type { AriaRole, HTMLAttributes } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { toText } from '#shared/formats/stemjson/language/text';
import { isDict, isTruthy } from '#shared/formats/stemjson/language/value';

const ROLES = new Map<string, AriaRole>([
  ['button', 'button'],
  ['header', 'heading'],
  ['image', 'img'],
  ['link', 'link'],
  ['searchField', 'search'],
  ['isModal', 'dialog'],
]);

/** `style.accessibility` as ARIA, so that the phone's own screen reader can be tried on the preview. */
export function accessibilityOf(view: View, locale: string): HTMLAttributes<HTMLElement> {
  const settings = view.style.get('accessibility');
  if (!isDict(settings)) return {};
  const text = (key: string): string | undefined => toText(settings.get(key), locale) || undefined;
  const traits = (text('traits') ?? '').split(',').map((trait) => trait.trim());
  const label = [text('label'), text('value')].filter(Boolean).join(', ') || undefined;

  const attributes = {
    // A button's own element has the role already.
    role: view.type === 'button' ? undefined : traits.map((trait) => ROLES.get(trait)).find(Boolean),
    'aria-label': view.type === 'button' ? undefined : label,
    'aria-description': text('hint'),
    'aria-hidden': isTruthy(settings.get('hidden')) || undefined,
    'aria-current': traits.includes('selected') || undefined,
    'aria-live': traits.includes('updatesFrequently') ? 'polite' : undefined,
    'data-testid': text('identifier'),
  };
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
}
