// The Share menu: a link to this state, and the code to embed it.

import { attributeFor, KEYS } from "../element/attributes.js";
import { exampleIn } from "../inputs/examples.js";
import { MOST_CHARACTERS, toFragment } from "../state/link.js";
import { EARLIER_MODEL, OPENED_MODEL, type State } from "../state/state.js";
import { copyButton, h, menu, setText } from "../ui/dom.js";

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
    return isWhole || exampleIn(state()) ? new URL(`#${fragment}`, location.href).href : refuse("a link");
  };
  const embed = (): string => {
    const { values, file, borrowed } = state();
    // Generated data is made again where it is shown.
    const example = exampleIn(state());
    const byName = example?.generate ? [` example="${example.id}"`] : [];
    if (!example && (file || (values.data?.length ?? 0) > MOST_CHARACTERS)) return refuse("embed code");
    const keys = KEYS.filter((key) => byName.length === 0 || !borrowed.includes(key));
    const attributes = [
      ...byName,
      ...keys.flatMap((key) => (values[key] ? [` ${attributeFor(key)}="${escaped(values[key])}"`] : [])),
    ];
    return `<script src="${escaped(script ?? "suncurve.js")}"></script>\n<sun-curve${attributes.join("")}></sun-curve>`;
  };
  const element = menu(
    "Share",
    hasLinks && copyButton("Copy link", link),
    copyButton("Copy embed code", embed),
    message,
  );
  element.addEventListener("toggle", () => {
    const { model = "", view } = state().values;
    const lacksModel = view === "weather" && [EARLIER_MODEL, OPENED_MODEL].includes(model);
    setText(message, lacksModel ? "The saved model is in neither. Send its file too." : "");
  });
  return element;
}

/** Line ends too, so that the element stays on one line, which Markdown leaves alone. */
const escaped = (text: string): string => text.replace(/[&"<>\n\r\t]/g, (mark) => `&#${mark.charCodeAt(0)};`);
