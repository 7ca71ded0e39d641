import type { ReactNode } from 'react';
import { Pressable, StyleSheet, Text } from 'react-native';
import { useColors } from './theme';

interface ButtonProps {
  readonly label: string;
  readonly isPrimary?: boolean;
  readonly isDisabled?: boolean;
  readonly onPress: () => void;
}

export function Button({ label, isPrimary = false, isDisabled = false, onPress }: ButtonProps): ReactNode {
  const colors = useColors();
  const fill = isPrimary
    ? { backgroundColor: colors.accentFill, borderColor: colors.accentFill }
    : { backgroundColor: colors.surface, borderColor: colors.border };

  return (
    <Pressable
      role="button"
      disabled={isDisabled}
      onPress={onPress}
      style={({ pressed }) => [styles.button, fill, (pressed || isDisabled) && styles.dimmed]}
    >
      <Text style={[styles.label, { color: isPrimary ? '#ffffff' : colors.text }]}>{label}</Text>
    </Pressable>
  );
}

const styles = StyleSheet.create({
  button: { minHeight: 48, paddingHorizontal: 16, borderRadius: 12, borderWidth: 1, justifyContent: 'center' },
  dimmed: { opacity: 0.6 },
  label: { fontSize: 16, fontWeight: '600', textAlign: 'center' },
});
