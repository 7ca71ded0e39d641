import type { ReactNode } from 'react';
import { CurrencyProvider } from '@/lib/currency';
import './globals.css';

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <CurrencyProvider currency="EUR">{children}</CurrencyProvider>
      </body>
    </html>
  );
}
