import { type ReactNode, useState } from 'react';
import { StyleSheet, Text, View } from 'react-native';
import { Button } from '../ui/button';
import { Page } from '../ui/page';
import { useColors } from '../ui/theme';
import { CodeForm } from './code-form';
import { ScanScreen } from './scan-screen';

export function PairScreen({ onFound }: { readonly onFound: (companionUrl: string) => void }): ReactNode {
  const [isScanning, setScanning] = useState(false);
  if (isScanning) return <ScanScreen onFound={onFound} onCancel={() => setScanning(false)} />;

  return (
    <Page
      title="Connect to Tendril"
      text="In Tendril’s toolbar, choose Connect device. Then scan the code that it shows."
    >
      <Button label="Scan the QR code" isPrimary onPress={() => setScanning(true)} />
      <Divider label="or type it" />
      <CodeForm onFound={onFound} />
    </Page>
  );
}

function Divider({ label }: { readonly label: string }): ReactNode {
  const colors = useColors();
  const line = <View style={[styles.line, { backgroundColor: colors.border }]} />;
  return (
    <View style={styles.divider}>
      {line}
      <Text style={[styles.label, { color: colors.muted }]}>{label}</Text>
      {line}
    </View>
  );
}

const styles = StyleSheet.create({
  divider: { flexDirection: 'row', alignItems: 'center', gap: 12, marginVertical: 4 },
  line: { flex: 1, height: 1 },
  label: { fontSize: 13 },
});
