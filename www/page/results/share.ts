// The Share menu: a link to this state, and the code to embed it.

import type { Host } from "../parts/host.js";
import { labelList } from "../parts/remedies.js";
import { attributesOf, embeddedExample } from "../state/attributes.js";
import { isMeasured } from "../state/examples.js";
import { toLink } from "../state/link.js";
import { hasData } from "../state/state.js";
import { copyButton } from "../ui/clipboard.js";
import type { Child } from "../ui/dom.js";
import { fill, h, menu, setText } from "../ui/dom.js";
import { exampleFile, FILES } from "../work/files.js";
import type { Runtime } from "../work/runtime.js";
import { withNamedZone } from "../work/zone.js";

/** `hasLinks` says whether this page opens its own links. */
export function shareMenu(host: Host, { script, loadZones }: Runtime, hasLinks: boolean): HTMLElement {
  const message = h("p", { class: "error", role: "alert" });
  /** Says what does not fit. With no data there is nothing to share. */
  const checked = (text: string, omitted: string[], where: string): string => {
    const lacksData = omitted.includes("data");
    const reason = lacksData
      ? `This data is too large for ${where}. Send the file itself; monthly values or a few years of days fit.`
      : `Too large for ${where}, and left out: ${labelList(omitted)}. Send its file too.`;
    setText(message, omitted.length > 0 ? reason : "");
    return lacksData ? "" : text;
  };
  const link = async (): Promise<string> => {
    const { fragment, omitted } = await toLink(host.shown.state);
    return checked(new URL(`#${fragment}`, location.href).href, omitted, "a link");
  };
  const embed = (form: string) => async (): Promise<string> => {
    const { state, missing, used, files } = host.shown;
    // A link carries the open question with it, but attributes would settle it unseen.
    if (missing && hasData(state)) {
      setText(message, "First give or confirm the site and the data, as the results ask.");
      return "";
    }
    // With the zone by its name, the embed needs no map of zones.
    const named = await withNamedZone(used, loadZones).catch(() => used);
    const { attributes, omitted } = attributesOf(state, { used: named, files });
    const text = attributes.map(([name, value]) => ` ${name}="${escaped(value)}"`).join("");
    const code = `<script src="${escaped(script ?? FILES.script)}"></script>\n<sun-curve${text}${form}></sun-curve>`;
    return checked(code, omitted, "embed code");
  };
  const files = h("p", { class: "hint files" });
  const element = menu(
    "Share",
    hasLinks && copyButton("Copy link", link),
    copyButton("Copy embed code", embed("")),
    copyButton("Copy compact embed: one chart", embed(" compact")),
    message,
    files,
  );
  // Before it opens, so that the menu has its whole size when it is placed.
  element.firstChild?.addEventListener("click", () =>
    fill(files, ...filesToCopy(script, embeddedExample(host.shown.state)?.id)),
  );
  element.addEventListener("toggle", () => element.open || setText(message, ""));
  return element;
}

function filesToCopy(script: string | undefined, example: string | undefined): Child[] {
  const file = (name: string): Child =>
    script ? h("a", { class: "link", href: new URL(name, script).href, download: name }, name) : name;
  const list = (...names: string[]): Child[] =>
    names.flatMap((name, place) => [place > 0 && (place < names.length - 1 ? ", " : " and "), file(name)]);
  return [
    "To embed it, copy ",
    ...list(FILES.script, FILES.page, FILES.engine, ...(isMeasured(example) ? [exampleFile(example)] : [])),
    " into one folder of your site, and point the code's src there. The search for places also needs ",
    ...list(FILES.places, FILES.zones),
    ".",
  ];
}

/** Line ends too, so that the element stays on one line, which Markdown leaves alone. */
const escaped = (text: string): string => text.replace(/[&"<>\n\r\t]/g, (mark) => `&#${mark.charCodeAt(0)};`);
