import type { ReactNode } from 'react';
import { Pressable, StyleSheet, Text } from 'react-native';
import type { RootElement } from './inspection';

interface LabelledBoxOptions {
  readonly label: string;
  readonly detail?: string;
  readonly isFault?: boolean;
  readonly onPress?: () => void;
  readonly children?: ReactNode;
}

/** Stands in for a component that is unknown or failed. It is not a component, so that its root view can be outlined. */
export function labelledBox({ label, detail, isFault = false, onPress, children }: LabelledBoxOptions): RootElement {
  return (
    <Pressable
      accessible={false}
      disabled={!onPress}
      onPress={onPress}
      style={[styles.box, isFault && styles.faultBox]}
    >
      <Text style={[styles.label, isFault && styles.faultText]}>{label}</Text>
      {detail ? <Text style={[styles.detail, isFault && styles.faultText]}>{detail}</Text> : null}
      {children}
    </Pressable>
  );
}

const styles = StyleSheet.create({
  box: {
    gap: 4,
    padding: 8,
    borderWidth: 1,
    borderStyle: 'dashed',
    borderRadius: 6,
    borderColor: '#a3a8af',
    backgroundColor: '#f8f9fa',
  },
  faultBox: { borderColor: '#d02f34', backgroundColor: '#fef3f3' },
  label: { fontSize: 12, fontWeight: '600', color: '#656b74' },
  detail: { fontSize: 13, color: '#1a1d21' },
  faultText: { color: '#b3262b' },
});
