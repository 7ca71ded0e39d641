/** False on a server and in React Native, which has a `window` but no `document`. */
export const HAS_DOM = typeof document !== 'undefined';
