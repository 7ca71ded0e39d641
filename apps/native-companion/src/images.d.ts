declare module '*.png' {
  /** Metro's number for the asset. */
  const asset: number;
  export default asset;
}
