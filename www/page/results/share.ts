// The Share menu: a link to this state, and the code to embed it.

import { attributeFor, KEYS } from "../element/attributes.js";
import { FILES } from "../element/files.js";
import { exampleIn } from "../inputs/examples.js";
import { MOST_CHARACTERS, toFragment } from "../state/link.js";
import { asData, EARLIER_MODEL, OPENED_MODEL, type State } from "../state/state.js";
import { type Child, copyButton, h, menu, setText } from "../ui/dom.js";

interface ShareOptions {
  state(): State;
  /** Whether the page is waiting for the site or the data to be given or confirmed. */
  isAsking(): boolean;
  /** The address of suncurve.js. */
  script: string | undefined;
  /** Whether this page opens its own links. */
  hasLinks: boolean;
}

const tooLarge = (where: string): string =>
  `This data is too large for ${where}. Send the file itself; monthly values or a few years of days fit.`;

export function shareMenu({ state, isAsking, script, hasLinks }: ShareOptions): HTMLElement {
  const message = h("p", { class: "error", role: "alert" });
  const refuse = (reason: string): string => {
    setText(message, reason);
    return "";
  };
  const link = async (): Promise<string> => {
    const { fragment, isWhole } = await toFragment(state());
    return isWhole || exampleIn(state())
      ? new URL(`#${fragment}`, location.href).href
      : refuse(tooLarge("a link"));
  };
  const embed = (form: string) => (): string => {
    // A link carries the open question with it, but attributes would settle it unseen.
    if (isAsking()) return refuse("First give or confirm the site and the data, as the results ask.");
    const attributes = attributesOf(state());
    if (attributes === undefined) return refuse(tooLarge("embed code"));
    return `<script src="${escaped(script ?? FILES.script)}"></script>\n<sun-curve${attributes}${form}></sun-curve>`;
  };
  const element = menu(
    "Share",
    hasLinks && copyButton("Copy link", link),
    copyButton("Copy embed code", embed("")),
    copyButton("Copy compact embed: one chart", embed(" compact")),
    message,
    filesToCopy(script),
  );
  element.addEventListener("toggle", () => {
    const { model = "", view } = state().values;
    const lacksModel = view === "weather" && [EARLIER_MODEL, OPENED_MODEL].includes(model);
    setText(
      message,
      lacksModel ? "Links and embed code do not carry the saved model. Send its file too." : "",
    );
  });
  return element;
}

/** `undefined` if the data does not fit. */
function attributesOf(state: State): string | undefined {
  const { file, filledIn } = state;
  // Generated data is made again where it is shown.
  const example = exampleIn(state)?.generate && exampleIn(state)?.id;
  const data = file ? asData(file.name, file.bytes) : (state.values.data ?? "");
  if (!example && (typeof data !== "string" || data.length > MOST_CHARACTERS)) return undefined;
  const values: State["values"] = { ...state.values, data: example ? "" : String(data) };
  const keys = KEYS.filter((key) => values[key] && !(example && filledIn.includes(key)));
  const attributes = keys.map((key) => ` ${attributeFor(key)}="${escaped(values[key] ?? "")}"`);
  return `${example ? ` example="${example}"` : ""}${attributes.join("")}`;
}

function filesToCopy(script: string | undefined): HTMLElement {
  const file = (name: string): Child =>
    script ? h("a", { class: "link", href: new URL(name, script).href, download: name }, name) : name;
  return h(
    "p",
    { class: "hint files" },
    "To embed it, copy ",
    ...[file(FILES.script), ", ", file(FILES.page), " and ", file(FILES.engine)],
    " into one folder of your site, and point the code's src there. With ",
    file(FILES.lite),
    " beside them it starts sooner. The search for places also needs ",
    ...[file(FILES.places), " and ", file(FILES.zones), "."],
  );
}

/** Line ends too, so that the element stays on one line, which Markdown leaves alone. */
const escaped = (text: string): string => text.replace(/[&"<>\n\r\t]/g, (mark) => `&#${mark.charCodeAt(0)};`);
