// dist/suncurve.js: defines `<sun-curve>`, as a classic script or as a module.

import { define } from "./page/element/element.js";

/** A module has no `currentScript`, and a classic script may not even name `import.meta`; a stack trace serves both. */
const script =
  (globalThis.document?.currentScript as HTMLScriptElement | null)?.src ||
  new Error().stack?.match(/[a-z][\w+-]*:\/\/\S+?(?=:\d+:\d+)/)?.[0];

define({
  page: () => new URL("suncurve-page.wasm", script ?? document.baseURI),
  engine: () => new URL("suncurve.wasm", script ?? document.baseURI),
  script,
});
