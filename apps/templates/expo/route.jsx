import { Redirect } from 'expo-router';

// A production build drops the module.
const Preview = __DEV__ ? require('PREVIEW').default : null;

export default function TendrilRoute() {
  return Preview ? <Preview /> : <Redirect href="/" />;
}
