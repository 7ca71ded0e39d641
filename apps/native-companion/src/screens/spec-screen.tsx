import type { Spec } from '@json-render/core';
import type { ReactNode } from 'react';
import { StatusBar, StyleSheet, View } from 'react-native';
import { SafeAreaView } from 'react-native-safe-area-context';
import type { Session, SessionState } from '../host/session';
import { SpecView } from '../spec/spec-view';
import { Notice } from '../ui/notice';

interface SpecScreenProps {
  readonly session: Session;
  readonly state: SessionState;
  readonly spec: Spec;
  readonly onLeave: () => void;
}

export function SpecScreen({ session, state, spec, onLeave }: SpecScreenProps): ReactNode {
  const notice = noticeFor(state, onLeave);
  return (
    <View style={styles.screen}>
      <StatusBar barStyle="dark-content" />
      <SafeAreaView style={styles.spec} edges={notice ? ['top', 'left', 'right'] : ['top', 'left', 'right', 'bottom']}>
        <SpecView key={state.run} session={session} spec={spec} inspection={state.inspection} />
      </SafeAreaView>
      {notice}
    </View>
  );
}

function noticeFor({ status }: SessionState, onLeave: () => void): ReactNode {
  if (status === 'paused') return <Notice text="Paused. Edits will show when you resume." />;
  if (status !== 'lost') return undefined;
  return (
    <Notice text="Not connected to Tendril. Trying again…" isWarning action={{ label: 'New code', onPress: onLeave }} />
  );
}

const styles = StyleSheet.create({
  // The standard components have no dark colours, so this is white as on the canvas.
  screen: { flex: 1, backgroundColor: '#ffffff' },
  spec: { flex: 1 },
});
