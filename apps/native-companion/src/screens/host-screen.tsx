import { useKeepAwake } from 'expo-keep-awake';
import { type ReactNode, useSyncExternalStore } from 'react';
import type { Session, SessionState } from '../host/session';
import { Button } from '../ui/button';
import { Page } from '../ui/page';
import { SpecScreen } from './spec-screen';

interface HostScreenProps {
  readonly session: Session;
  readonly onLeave: () => void;
}

export function HostScreen({ session, onLeave }: HostScreenProps): ReactNode {
  useKeepAwake();
  const state = useSyncExternalStore(session.subscribe, session.getState);
  const { spec, status } = state;
  if (spec && isReactNative(state)) return <SpecScreen session={session} state={state} spec={spec} onLeave={onLeave} />;

  const isRevoked = status === 'revoked';
  return (
    <Page {...messageFor(state, session.host)}>
      <Button label={isRevoked ? 'Pair again' : 'Use another code'} isPrimary={isRevoked} onPress={onLeave} />
    </Page>
  );
}

function isReactNative({ project }: SessionState): boolean {
  return project?.format === 'json-render' && project.surface === 'native';
}

/** Why no spec is drawn. */
function messageFor(state: SessionState, host: string): { title: string; text: string } {
  const { status, project } = state;
  if (status === 'revoked') {
    return { title: 'No longer paired', text: 'This device was revoked in Tendril, or its code is out of date.' };
  }
  if (status === 'lost') {
    return {
      title: 'Cannot reach Tendril',
      text: `Nothing answers at ${host}. Check that Tendril is sharing, and that both are on the same Wi-Fi. Trying again…`,
    };
  }
  if (status === 'closed') {
    return { title: 'No project is open', text: 'Open a React Native spec in Tendril, and it shows here.' };
  }
  if (!project) return { title: 'Connecting…', text: `Looking for Tendril at ${host}.` };
  if (isReactNative(state)) {
    return { title: 'The spec cannot be read', text: `Fix the errors that Tendril lists for “${project.name}”.` };
  }
  return {
    title: 'Not a React Native spec',
    text: `This app draws json-render’s React Native specs. To see “${project.name}”, scan Tendril’s code with the phone’s own camera.`,
  };
}
