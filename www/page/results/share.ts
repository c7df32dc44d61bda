// The Share menu: a link to this state, and the code to embed it or one of its charts.

import type { Typed } from "../../options/index.js";
import type { Host } from "../parts/host.js";
import { labelList } from "../parts/remedies.js";
import { attributesOf, embeddedExample } from "../state/attributes.js";
import { chartNamed } from "../state/charts.js";
import { isMeasured } from "../state/examples.js";
import { toLink } from "../state/link.js";
import { hasData } from "../state/state.js";
import { copyButton } from "../ui/clipboard.js";
import type { Child } from "../ui/dom.js";
import { fill, h, menu, setText } from "../ui/dom.js";
import { exampleFile, FILES } from "../work/files.js";
import type { Runtime } from "../work/runtime.js";
import { withNamedZone } from "../work/zone.js";

/** Buttons that copy a link or embed code, and beneath them what is to be said of that. */
class Copier {
  readonly message = h("p", { class: "error", role: "alert" });
  readonly files = h("p", { class: "hint files" });
  readonly #host: Host;
  readonly #runtime: Runtime;

  constructor(host: Host, runtime: Runtime) {
    [this.#host, this.#runtime] = [host, runtime];
  }

  /** Call it before the menu opens, so that the menu has its whole size when it is placed. */
  reset(): void {
    setText(this.message, "");
    fill(this.files, ...filesToCopy(this.#runtime.script, embeddedExample(this.#host.shown.state)?.id));
  }

  async link(): Promise<string> {
    const { fragment, omitted } = await toLink(this.#host.shown.state);
    return this.#checked(new URL(`#${fragment}`, location.href).href, omitted, "a link");
  }

  /** `changes` are laid over the values in use, and `form` follows the attributes. */
  async embed(changes: Typed = {}, form = ""): Promise<string> {
    const { state, missing, used, files } = this.#host.shown;
    const { script, loadZones } = this.#runtime;
    // A link carries the open question with it, but attributes would settle it unseen.
    if (missing && hasData(state)) {
      setText(this.message, "First give or confirm the site and the data, as the results ask.");
      return "";
    }
    // With the zone by its name, the embed needs no map of zones.
    const named = await withNamedZone(used, loadZones).catch(() => used);
    const { attributes, omitted } = attributesOf(state, { used: { ...named, ...changes }, files });
    const text = attributes.map(([name, value]) => ` ${name}="${escaped(value)}"`).join("");
    const code = `<script src="${escaped(script ?? FILES.script)}"></script>\n<sun-curve${text}${form}></sun-curve>`;
    return this.#checked(code, omitted, "embed code");
  }

  /** Says what does not fit. With no data there is nothing to share. */
  #checked(text: string, omitted: string[], where: string): string {
    const lacksData = omitted.includes("data");
    const reason = lacksData
      ? `This data is too large for ${where}. Send the file itself; monthly values or a few years of days fit.`
      : `Too large for ${where}, and left out: ${labelList(omitted)}. Send its file too.`;
    setText(this.message, omitted.length > 0 ? reason : "");
    return lacksData ? "" : text;
  }
}

/** `hasLinks` says whether this page opens its own links. */
export function shareMenu(host: Host, runtime: Runtime, hasLinks: boolean): HTMLElement {
  const copier = new Copier(host, runtime);
  const element = menu(
    "Share",
    hasLinks && copyButton("Copy link", () => copier.link()),
    copyButton("Copy embed code", () => copier.embed()),
    copyButton("Copy compact embed: one chart", () => copier.embed({}, " compact")),
    copier.message,
    copier.files,
  );
  element.firstChild?.addEventListener("click", () => copier.reset());
  return element;
}

/** What a chart's own menu has for embedding it. One serves all charts, and moves to the menu that opens. */
export function chartEmbed(host: Host, runtime: Runtime): (chart: HTMLElement) => HTMLElement {
  const copier = new Copier(host, runtime);
  let changes: Typed = {};
  const copy = copyButton("Copy embed code", () => copier.embed(changes));
  const element = h("div", { class: "embed" }, copy, copier.message, copier.files);
  return (card) => {
    const { chart = "" } = card.dataset;
    const { typed } = host.shown;
    const usual = typed.chart ? typed.controls : chartNamed(chart)?.control;
    changes = { view: undefined, chart, controls: usual || undefined };
    copier.reset();
    return element;
  };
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
