// What stands beside a result: a remark, and a fold for the rest.

import type { Child } from "../ui/dom.js";
import { h } from "../ui/dom.js";

export const hint = (text: string): HTMLElement => h("p", { class: "hint" }, text);

export const fold = (title: string, ...children: Child[]): HTMLDetailsElement =>
  h("details", { class: "detail" }, h("summary", {}, title), ...children);
