import type { ReactNode } from 'react';
import { Pressable, StyleSheet, Text, View } from 'react-native';
import { useSafeAreaInsets } from 'react-native-safe-area-context';

interface NoticeProps {
  readonly text: string;
  readonly isWarning?: boolean;
  readonly action?: { readonly label: string; readonly onPress: () => void };
}

/** A bar below the spec. It takes over the bottom safe area, so it covers nothing. */
export function Notice({ text, isWarning = false, action }: NoticeProps): ReactNode {
  const paddingBottom = Math.max(8, useSafeAreaInsets().bottom);
  return (
    <View style={[styles.bar, isWarning && styles.warning, { paddingBottom }]}>
      <Text aria-live="polite" style={styles.text}>
        {text}
      </Text>
      {action && (
        <Pressable role="button" hitSlop={14} onPress={action.onPress}>
          <Text style={styles.action}>{action.label}</Text>
        </Pressable>
      )}
    </View>
  );
}

const styles = StyleSheet.create({
  bar: {
    flexDirection: 'row',
    justifyContent: 'center',
    alignItems: 'center',
    gap: 12,
    paddingTop: 8,
    paddingHorizontal: 16,
    backgroundColor: '#48484a',
  },
  warning: { backgroundColor: '#9a5b00' },
  text: { flexShrink: 1, color: '#ffffff', fontSize: 13 },
  action: { color: '#ffffff', fontSize: 13, fontWeight: '700' },
});
