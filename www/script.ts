// dist/suncurve.js: defines `<sun-curve>`, as a classic script or as a module.

import { define } from "./page/element/element.js";
import { exampleFile, FILES } from "./page/work/files.js";

/** A module has no `currentScript`, and a classic script may not even name `import.meta`; a stack trace serves both. */
const script =
  (globalThis.document?.currentScript as HTMLScriptElement | null)?.src ||
  new Error().stack?.match(/[a-z][\w+-]*:\/\/\S+?(?=:\d+:\d+)/)?.[0];

const beside = (name: string): URL => new URL(name, script ?? document.baseURI);

define({
  page: () => beside(FILES.page),
  engine: () => beside(FILES.engine),
  places: () => beside(FILES.places),
  zones: () => import(beside(FILES.zones).href),
  example: (id) => beside(exampleFile(id)),
  script,
});
