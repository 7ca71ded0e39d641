import { Command } from 'cmdk';
import { type ReactNode, useState } from 'react';
import { Modal } from './modal';
import type { Close, Overlays } from './overlays';

export interface Choice<Value> {
  readonly value: Value;
  readonly title: string;
  readonly detail?: string;
  readonly icon?: ReactNode;
  readonly trailing?: ReactNode;
}

interface List<Value> {
  readonly title: string;
  readonly placeholder: string;
  readonly choices: readonly Choice<Value>[];
}

/** A large screen has thousands of places to move a layer to, and typing narrows them quickly. */
const MAX_SHOWN = 100;

/** A searchable list. Undefined if the user dismisses it. */
export function choose<Value>(overlays: Overlays, list: List<Value>): Promise<Value | undefined> {
  return overlays.ask<Value>((close) => <Chooser key={list.title} {...list} close={close} />);
}

function Chooser<Value>({ title, placeholder, choices, close }: List<Value> & { close: Close<Value> }): ReactNode {
  const [query, setQuery] = useState('');
  return (
    <Modal title={title} className="chooser" onDismiss={close}>
      <Command label={title} shouldFilter={false} loop>
        <Command.Input placeholder={placeholder} value={query} onValueChange={setQuery} />
        <Command.List>
          <Command.Empty>Nothing matches.</Command.Empty>
          {matches(choices, query).map(({ choice, index }) => (
            <Command.Item key={index} value={String(index)} onSelect={() => close(choice.value)}>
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

/** Those that hold every word, with the ones whose title starts with the query first. */
function matches<Value>(choices: readonly Choice<Value>[], query: string): { choice: Choice<Value>; index: number }[] {
  const sought = query.trim().toLowerCase();
  const rank = ({ title }: Choice<Value>): number => (title.toLowerCase().startsWith(sought) ? 0 : 1);
  const fits = ({ title, detail = '' }: Choice<Value>): boolean =>
    sought.split(/\s+/).every((word) => `${title} ${detail}`.toLowerCase().includes(word));

  return choices
    .map((choice, index) => ({ choice, index }))
    .filter(({ choice }) => fits(choice))
    .sort((first, second) => rank(first.choice) - rank(second.choice))
    .slice(0, MAX_SHOWN);
}
