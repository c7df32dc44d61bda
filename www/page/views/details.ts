// What stands beside a result: a remark, and a fold for the rest.

import { type Child, h } from "../ui/dom.js";

export const hint = (text: string): HTMLElement => h("p", { class: "hint" }, text);

export const fold = (title: string, ...children: Child[]): HTMLElement =>
  h("details", { class: "detail" }, h("summary", {}, title), ...children);
