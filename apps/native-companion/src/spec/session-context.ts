import { createContext, useContext } from 'react';
import type { Session } from '../host/session';

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('An element is drawn outside SpecView.');
  return session;
}
