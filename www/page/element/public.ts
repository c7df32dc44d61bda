import type { Profile } from "../../types.js";

/** `<sun-curve>`. Its attributes are listed in docs/embedding.md. */
export interface SunCurveElement extends HTMLElement {
  /** The last good result, which each `profile` event also carries as its `detail`. */
  readonly profile: Profile | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    "sun-curve": SunCurveElement;
  }
  interface HTMLElementEventMap {
    profile: CustomEvent<Profile>;
  }
}
