import { createBirpc } from 'birpc';
import { z } from 'zod';
import { readMessage } from './common';

type Calls = Readonly<Record<string, { readonly input: z.ZodType; readonly output: z.ZodType }>>;

export type Handlers<Table extends Calls> = {
  readonly [Name in keyof Table]: (
    input: z.infer<Table[Name]['input']>,
  ) => z.infer<Table[Name]['output']> | Promise<z.infer<Table[Name]['output']>>;
};

export interface Peer<Table extends Calls> {
  /** Rejects with an error whose message is for the user. */
  call<Name extends keyof Table & string>(
    name: Name,
    input: z.infer<Table[Name]['input']>,
  ): Promise<z.infer<Table[Name]['output']>>;
  /** Sends without waiting for an answer. */
  notify<Name extends keyof Table & string>(name: Name, input: z.infer<Table[Name]['input']>): void;
  /** Handles an incoming message. */
  receive(data: string): void;
  /** Rejects the calls that are still waiting. */
  close(): void;
}

const envelope = z.looseObject({
  t: z.string(),
  e: z
    .string()
    .transform((message) => new Error(message))
    .optional(),
});

/**
 * One end of the RPC connection between editor and host. Every incoming message is validated against the call schemas.
 */
export function createPeer<Local extends Calls, Remote extends Calls>(ends: {
  readonly local: Local;
  readonly handlers: Handlers<Local>;
  readonly remote: Remote;
  readonly send: (data: string) => void;
}): Peer<Remote> {
  const checked = Object.entries(ends.local).map(([name, { input }]) => {
    const handle = ends.handlers[name] as (input: unknown) => unknown;
    return [name, (given: unknown): unknown => handle(input.parse(given))] as const;
  });

  let deliver: (message: unknown) => unknown = () => undefined;
  const rpc = createBirpc<Record<string, (input: unknown) => unknown>, object, false>(Object.fromEntries(checked), {
    post: ends.send,
    on: (listener) => {
      deliver = listener;
    },
    serialize: (message) => JSON.stringify(message, (_, value: unknown) => messageOrValue(value)),
    // A call may wait on a dialog for as long as the user likes.
    timeout: -1,
    proxify: false,
  });

  return {
    call: async (name, input) => {
      const answer = await rpc.$call(name, input);
      return ends.remote[name]?.output.parse(answer) as z.infer<Remote[typeof name]['output']>;
    },
    notify: (name, input) => {
      if (!rpc.$closed) void rpc.$callEvent(name, input);
    },
    receive: (data) => {
      const message = readMessage(envelope, data);
      if (message) deliver(message);
    },
    close: () => rpc.$close(new Error('The connection to Tendril was lost.')),
  };
}

function messageOrValue(value: unknown): unknown {
  return value instanceof Error ? value.message : value;
}
