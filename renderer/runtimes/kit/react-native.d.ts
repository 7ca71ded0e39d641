/** react-native-web stands in under this name, and brings no types. Only a project's own code uses it here. */
declare module 'react-native';
