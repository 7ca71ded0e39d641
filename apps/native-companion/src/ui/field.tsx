import { type ReactNode, useState } from 'react';
import { StyleSheet, Text, TextInput, type TextInputProps, View } from 'react-native';
import { useColors } from './theme';

export function Field({ label, ...input }: TextInputProps & { readonly label: string }): ReactNode {
  const colors = useColors();
  const [isFocused, setFocused] = useState(false);
  const borderColor = isFocused ? colors.accent : colors.field;

  return (
    <View style={styles.field}>
      <Text style={[styles.label, { color: colors.muted }]}>{label}</Text>
      <TextInput
        aria-label={label}
        autoCapitalize="none"
        autoCorrect={false}
        placeholderTextColor={colors.faint}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        style={[styles.input, { backgroundColor: colors.field, borderColor, color: colors.text }]}
        {...input}
      />
    </View>
  );
}

const styles = StyleSheet.create({
  field: { gap: 6 },
  label: { fontSize: 13, fontWeight: '500' },
  input: { minHeight: 48, paddingHorizontal: 14, borderRadius: 12, borderWidth: 1.5, fontSize: 16 },
});
