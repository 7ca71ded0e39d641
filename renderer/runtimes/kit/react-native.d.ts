/** This name is an alias of react-native-web, which has no types. */
declare module 'react-native' {
  type Native = import('react').ComponentType<Record<string, unknown>>;
  export const ActivityIndicator: Native;
  export const Button: Native;
  export const FlatList: Native;
  export const Image: Native;
  export const ImageBackground: Native;
  export const Pressable: Native;
  export const ScrollView: Native;
  export const Switch: Native;
  export const Text: Native;
  export const TextInput: Native;
  export const TouchableOpacity: Native;
  export const View: Native;
}
