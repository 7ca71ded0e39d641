import { type BarcodeScanningResult, CameraView, useCameraPermissions } from 'expo-camera';
import { type ReactNode, useRef, useState } from 'react';
import { Linking, StyleSheet, View } from 'react-native';
import { companionUrlIn } from '../host/address';
import { Button } from '../ui/button';
import { ErrorText } from '../ui/error-text';
import { Page } from '../ui/page';

interface ScanScreenProps {
  readonly onFound: (companionUrl: string) => void;
  readonly onCancel: () => void;
}

export function ScanScreen({ onFound, onCancel }: ScanScreenProps): ReactNode {
  const [permission] = useCameraPermissions({ request: true });
  const [problem, setProblem] = useState<string>();
  // The camera reports the same code several times a second.
  const hasFound = useRef(false);
  const cancel = <Button label="Type the code instead" onPress={onCancel} />;

  const read = ({ data }: BarcodeScanningResult): void => {
    if (hasFound.current) return;
    const url = companionUrlIn(data);
    if (url === undefined) return setProblem('That is another QR code. Scan the one in Tendril’s Devices dialog.');
    hasFound.current = true;
    onFound(url);
  };

  if (permission && !permission.granted) {
    return (
      <Page title="The camera is not allowed" text="To scan the code, let Expo Go use the camera.">
        <Button label="Open Settings" isPrimary onPress={() => void Linking.openSettings()} />
        {cancel}
      </Page>
    );
  }
  return (
    <Page title="Scan the QR code" text="Point the camera at the code in Tendril’s Devices dialog.">
      <View style={styles.frame}>
        {permission && (
          <CameraView
            style={StyleSheet.absoluteFill}
            barcodeScannerSettings={{ barcodeTypes: ['qr'] }}
            onBarcodeScanned={read}
            onMountError={({ message }) => setProblem(`The camera did not start: ${message}`)}
          />
        )}
      </View>
      {problem !== undefined && <ErrorText>{problem}</ErrorText>}
      {cancel}
    </Page>
  );
}

const styles = StyleSheet.create({
  frame: { aspectRatio: 1, borderRadius: 20, overflow: 'hidden', backgroundColor: '#000000' },
});
