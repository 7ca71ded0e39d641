import type { NodeFormat } from '../node-format';

export const stemJson: NodeFormat = {
  id: 'stemjson',
  // The engine stores the items of a `secured` repository, the keychain on a phone, under this prefix.
  isSecretKey: (key) => key.startsWith('secured/'),
};
