import type { ReactNode } from 'react';
import type { Sharing } from '#shared/protocol/sharing';

export function Troubleshooting({ sharing: { url, devices } }: { sharing: Sharing }): ReactNode {
  const { port } = new URL(url);
  return (
    <details className="troubleshooting" open={devices.length === 0}>
      <summary>If nothing connects</summary>
      <dl>
        <dt>Same network</dt>
        <dd>The phone must be on the same Wi-Fi as the address chosen here, not on mobile data or a VPN.</dd>
        <dt>Firewall</dt>
        <dd>Let Tendril accept incoming connections on port {port}. On a Mac, also allow it Local Network access.</dd>
        <dt>Client isolation</dt>
        <dd>
          Guest, office and hotel networks often keep devices apart. Join this computer to a phone’s hotspot instead.
        </dd>
        <dt>Android by USB</dt>
        <dd>
          Choose “This computer only”, and run{' '}
          <code>
            adb reverse tcp:{port} tcp:{port}
          </code>
          .
        </dd>
      </dl>
    </details>
  );
}

export function NativeCompanionHelp(): ReactNode {
  return (
    <details className="troubleshooting">
      <summary>React Native with native views</summary>
      <p className="muted">
        A phone’s browser draws a React Native spec as a web page. For native views, run{' '}
        <code>tendril native-companion</code> in a terminal, open it in Expo Go, and scan this code in that app.
      </p>
    </details>
  );
}
