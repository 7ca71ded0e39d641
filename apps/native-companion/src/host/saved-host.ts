import * as SecureStore from 'expo-secure-store';
import { companionUrlIn } from './address';

/** The address holds this device's token, so it is kept in the keychain. */
const KEY = 'companion-url';

export function savedHost(): string | undefined {
  try {
    return companionUrlIn(SecureStore.getItem(KEY) ?? '');
  } catch {
    // Android cannot decrypt a value that was restored from a backup.
    return undefined;
  }
}

export function saveHost(url: string): void {
  try {
    SecureStore.setItem(KEY, url);
  } catch {
    // The connection works without it, and the next start asks for the code again.
  }
}

export function forgetHost(): void {
  // Deleting is asynchronous, so it could finish after the next address is saved.
  saveHost('');
}
