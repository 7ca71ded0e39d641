import { useState } from 'react';
import { Button, StyleSheet, Text, TextInput, View } from 'react-native';
import { pair } from './client.js';

/** Exchanges the address and the short code in Tendril's Devices dialog for a companion address. */
export function AddressForm({ notice, onAddress }) {
  const [host, setHost] = useState('');
  const [code, setCode] = useState('');
  const [problem, setProblem] = useState();
  const submit = () => pair(host, code).then(onAddress, (error) => setProblem(error.message));

  return (
    <View style={styles.form}>
      <Text>{problem ?? notice ?? 'In Tendril, choose Connect device, and enter the address and the code.'}</Text>
      <TextInput
        style={styles.field}
        placeholder="Address"
        value={host}
        onChangeText={setHost}
        inputMode="url"
        autoCapitalize="none"
        autoCorrect={false}
      />
      <TextInput style={styles.field} placeholder="Code" value={code} onChangeText={setCode} inputMode="numeric" />
      <Button title="Connect" onPress={submit} />
    </View>
  );
}

const styles = StyleSheet.create({
  form: { flex: 1, justifyContent: 'center', gap: 12, padding: 24, backgroundColor: 'white' },
  field: { padding: 12, borderWidth: 1, borderRadius: 8, borderColor: 'gray', color: 'black' },
});
