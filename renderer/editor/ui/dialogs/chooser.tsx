import { Command } from 'cmdk';
import { type ReactNode, useState } from 'react';
import { filterByQuery } from '../search';
import { Modal } from './modal';
import type { Close, Overlays } from './overlays';

export interface Choice<Value> {
  readonly value: Value;
  readonly title: string;
  readonly detail?: string;
  readonly icon?: ReactNode;
  readonly trailing?: ReactNode;
}

interface ChooserOptions<Value> {
  readonly title: string;
  readonly placeholder: string;
  readonly choices: readonly Choice<Value>[];
}

/** A large screen has thousands of places to move a layer to, and typing narrows them quickly. */
const MAX_VISIBLE = 100;

/** A searchable list. Undefined if the user dismisses it. */
export function choose<Value>(overlays: Overlays, options: ChooserOptions<Value>): Promise<Value | undefined> {
  return overlays.openDialog<Value>((close) => <Chooser key={options.title} {...options} close={close} />);
}

function Chooser<Value>({
  title,
  placeholder,
  choices,
  close,
}: ChooserOptions<Value> & { close: Close<Value> }): ReactNode {
  const [query, setQuery] = useState('');
  const visible = filterByQuery(choices, query, (choice) => [choice.title, choice.detail ?? '']).slice(0, MAX_VISIBLE);
  return (
    <Modal title={title} className="chooser" onDismiss={close}>
      <Command label={title} shouldFilter={false} loop>
        <Command.Input placeholder={placeholder} value={query} onValueChange={setQuery} />
        <Command.List>
          <Command.Empty>Nothing matches.</Command.Empty>
          {visible.map((choice) => (
            <Command.Item
              key={choices.indexOf(choice)}
              value={String(choices.indexOf(choice))}
              onSelect={() => close(choice.value)}
            >
              {choice.icon}
              <span>{choice.title}</span>
              <span className="muted detail">{choice.detail}</span>
              {choice.trailing}
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </Modal>
  );
}
