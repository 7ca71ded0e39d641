'use client';

import { createContext, type ReactNode, useContext } from 'react';

const CurrencyContext = createContext<string | undefined>(undefined);

export function CurrencyProvider({ currency, children }: { currency: string; children: ReactNode }): ReactNode {
  return <CurrencyContext value={currency}>{children}</CurrencyContext>;
}

export function Price({ amount }: { amount: number }): ReactNode {
  const currency = useContext(CurrencyContext);
  if (!currency) throw new Error('A price needs a CurrencyProvider.');
  return <p className="p-4">{amount.toLocaleString('en', { style: 'currency', currency })}</p>;
}
