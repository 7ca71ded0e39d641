import { type ReactNode, useEffect, useState } from 'react';
import { SafeAreaProvider } from 'react-native-safe-area-context';
import { forgetHost, savedHost, saveHost } from './host/saved-host';
import { Session } from './host/session';
import { HostScreen } from './screens/host-screen';
import { PairScreen } from './screens/pair-screen';

function resumeSession(): Session | undefined {
  const url = savedHost();
  return url === undefined ? undefined : new Session(url);
}

export function App(): ReactNode {
  const [session, setSession] = useState(resumeSession);
  useEffect(() => () => session?.connection.close(), [session]);

  const join = (companionUrl: string): void => {
    saveHost(companionUrl);
    setSession(new Session(companionUrl));
  };
  const leave = (): void => {
    forgetHost();
    setSession(undefined);
  };

  return (
    <SafeAreaProvider>
      {session ? <HostScreen session={session} onLeave={leave} /> : <PairScreen onFound={join} />}
    </SafeAreaProvider>
  );
}
