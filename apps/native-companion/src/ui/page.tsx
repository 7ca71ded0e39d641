import type { ReactNode } from 'react';
import {
  Image,
  KeyboardAvoidingView,
  ScrollView,
  StatusBar,
  StyleSheet,
  Text,
  useColorScheme,
  View,
} from 'react-native';
import { SafeAreaView } from 'react-native-safe-area-context';
import icon from '../../icon.png';
import { useColors } from './theme';

interface PageProps {
  readonly title: string;
  readonly text: string;
  readonly children: ReactNode;
}

/** The layout of each of the app's own screens. */
export function Page({ title, text, children }: PageProps): ReactNode {
  const colors = useColors();
  const barStyle = useColorScheme() === 'dark' ? 'light-content' : 'dark-content';

  return (
    <SafeAreaView style={[styles.fill, { backgroundColor: colors.surface }]}>
      <StatusBar barStyle={barStyle} />
      <KeyboardAvoidingView behavior="padding" style={styles.fill}>
        <ScrollView contentContainerStyle={styles.content} keyboardShouldPersistTaps="handled">
          <View style={styles.header}>
            <Image source={icon} style={styles.logo} />
            <Text role="heading" style={[styles.title, { color: colors.text }]}>
              {title}
            </Text>
            <Text style={[styles.text, { color: colors.muted }]}>{text}</Text>
          </View>
          {children}
        </ScrollView>
      </KeyboardAvoidingView>
    </SafeAreaView>
  );
}

const styles = StyleSheet.create({
  fill: { flex: 1 },
  content: {
    flexGrow: 1,
    justifyContent: 'center',
    alignSelf: 'center',
    width: '100%',
    maxWidth: 420,
    padding: 24,
    gap: 16,
  },
  header: { alignItems: 'center', gap: 8, marginBottom: 12 },
  logo: { width: 56, height: 56, borderRadius: 14, marginBottom: 12 },
  title: { fontSize: 24, fontWeight: '700', letterSpacing: -0.4, textAlign: 'center' },
  text: { fontSize: 15, lineHeight: 22, textAlign: 'center' },
});
