// One line of the table of options.

import type { Scope } from "./scope.js";

/** The step of the work that an option belongs to. */
export type Group = "site" | "read" | "fit" | "profile" | "score" | "calibrate" | "estimate" | "write";

export interface Option {
  /** Its name in JavaScript. The attribute and the flag are the same in kebab case. */
  key: string;
  group: Group;
  /** A `choice` takes its alternatives from the Rust table of the same key. */
  kind:
    | "number"
    | "whole"
    | "choice"
    | "switch"
    | "text"
    | "list"
    | "numbers"
    | "years"
    | "planes"
    | "correction"
    | "columns";
  scope: Scope;
  label: string;
  help: string;
  /** Where the flag differs from the key. */
  flag?: string;
}

export const option = (
  group: Group,
  key: string,
  kind: Option["kind"],
  scope: Scope,
  label: string,
  help: string,
  flag?: string,
): Option => ({ group, key, kind, scope, label, help, flag });
