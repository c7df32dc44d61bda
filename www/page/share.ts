// The Share menu: a link to this state, and the code to embed it.

import { attributeFor, KEYS } from "./attributes.js";
import { copyButton, h, menu, setText } from "./dom.js";
import { MOST_CHARACTERS, toFragment } from "./link.js";
import type { State } from "./state.js";

interface ShareOptions {
  state(): State;
  /** The address of suncurve.js. */
  script: string | undefined;
  /** Whether this page opens its own links. */
  hasLinks: boolean;
}

export function shareMenu({ state, script, hasLinks }: ShareOptions): HTMLElement {
  const message = h("p", { class: "error", role: "alert" });
  const refuse = (where: string): string => {
    setText(
      message,
      `This data is too large for ${where}. Send the file itself; monthly values or a few years of days fit.`,
    );
    return "";
  };
  const link = async (): Promise<string> => {
    const { fragment, isWhole } = await toFragment(state());
    return isWhole ? new URL(`#${fragment}`, location.href).href : refuse("a link");
  };
  const embed = (): string => {
    const { values, file } = state();
    if (file || (values.data?.length ?? 0) > MOST_CHARACTERS) return refuse("embed code");
    const attributes = KEYS.flatMap((key) =>
      values[key] ? [` ${attributeFor(key)}="${escaped(values[key])}"`] : [],
    );
    return `<script src="${escaped(script ?? "suncurve.js")}"></script>\n<sun-curve${attributes.join("")}></sun-curve>`;
  };
  const element = menu(
    "Share",
    hasLinks && copyButton("Copy link", link),
    copyButton("Copy embed code", embed),
    message,
  );
  element.addEventListener("toggle", () => setText(message, ""));
  return element;
}

/** Line ends too, so that the element stays on one line, which Markdown leaves alone. */
const escaped = (text: string): string => text.replace(/[&"<>\n\r\t]/g, (mark) => `&#${mark.charCodeAt(0)};`);
