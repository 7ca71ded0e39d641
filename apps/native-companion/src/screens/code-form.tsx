import { type ReactNode, useState } from 'react';
import { pair } from '../client';
import { messageOf } from '../error-message';
import { companionUrlIn, typedHost } from '../host/address';
import { Button } from '../ui/button';
import { ErrorText } from '../ui/error-text';
import { Field } from '../ui/field';

/** An address that nobody has never refuses the connection, so a phone would wait for minutes. */
const PAIRING_TIMEOUT_MS = 10_000;

function pairInTime(host: string, digits: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const message = `Tendril does not answer at “${host}”. Check the address, and that both are on the same Wi-Fi.`;
    const timer = setTimeout(() => reject(new Error(message)), PAIRING_TIMEOUT_MS);
    pair(host, digits)
      .finally(() => clearTimeout(timer))
      .then(resolve, reject);
  });
}

async function companionUrlFor(address: string, code: string): Promise<string> {
  // A pasted companion address has a token, so it needs no code.
  const pasted = companionUrlIn(address);
  if (pasted !== undefined) return pasted;

  const host = typedHost(address);
  if (host === undefined) throw new Error('Type the address as Tendril shows it, with the number after the colon.');
  const digits = code.replace(/\s/g, '');
  if (!/^\d{6}$/.test(digits)) throw new Error('Type the six digits that Tendril shows below its QR code.');
  return pairInTime(host, digits);
}

export function CodeForm({ onFound }: { readonly onFound: (companionUrl: string) => void }): ReactNode {
  const [address, setAddress] = useState('');
  const [code, setCode] = useState('');
  const [problem, setProblem] = useState<string>();
  const [isPairing, setPairing] = useState(false);

  const submit = (): void => {
    if (isPairing) return;
    setProblem(undefined);
    setPairing(true);
    companionUrlFor(address, code).then(onFound, (error: unknown) => {
      setProblem(messageOf(error));
      setPairing(false);
    });
  };

  return (
    <>
      <Field
        label="Address"
        placeholder="192.168.1.20:52000"
        inputMode="url"
        value={address}
        onChangeText={setAddress}
      />
      <Field
        label="Code"
        placeholder="123 456"
        inputMode="numeric"
        value={code}
        onChangeText={setCode}
        onSubmitEditing={submit}
      />
      {problem !== undefined && <ErrorText>{problem}</ErrorText>}
      <Button label={isPairing ? 'Connecting…' : 'Connect'} isDisabled={isPairing} onPress={submit} />
    </>
  );
}
