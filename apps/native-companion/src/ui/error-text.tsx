import type { ReactNode } from 'react';
import { StyleSheet, Text } from 'react-native';
import { useColors } from './theme';

export function ErrorText({ children }: { readonly children: string }): ReactNode {
  const colors = useColors();
  return (
    <Text role="alert" style={[styles.text, { color: colors.danger }]}>
      {children}
    </Text>
  );
}

const styles = StyleSheet.create({ text: { fontSize: 14, lineHeight: 20 } });
