// What scripts/bundle.mjs fills in.

declare const VERSION: string;
/** www/styles/, minified. */
declare const STYLES: string;
/** A module's bytes in base64. */
declare module "*.wasm" {
  const base64: string;
  export default base64;
}

/** A list of places in base64. */
declare module "*.bin" {
  const base64: string;
  export default base64;
}

/** A measured example. */
declare module "*.csv" {
  const text: string;
  export default text;
}
