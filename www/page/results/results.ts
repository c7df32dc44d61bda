// The right-hand side: the tabs and their views, the actions, and word of work under way.

import { button, type Child, fill, h, setText } from "../ui/dom.js";
import { VIEWS } from "../views/index.js";
import type { Host, View, ViewEntry } from "../views/view.js";

export class Results {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #tabs: HTMLButtonElement[];
  readonly #views = new Map<ViewEntry, View>();
  readonly #panel = h("div", { class: "panel", id: "panel", role: "tabpanel" });
  readonly #banner = h("p", { class: "banner" });
  readonly #spoken = h("p", { class: "unseen", role: "status" });
  readonly #label = h("span", { id: "work" });
  readonly #bar = h("progress", { "aria-labelledby": "work" });
  readonly #busy: HTMLElement;

  constructor(host: Host, cancel: () => void, ...actions: Child[]) {
    this.#host = host;
    this.#tabs = VIEWS.map(({ id, label }) =>
      button(label, () => host.set({ view: id }), { role: "tab", id: `tab-${id}`, "aria-controls": "panel" }),
    );
    const tabs = h(
      "div",
      { class: "tabs extra", part: "tabs", role: "tablist", "aria-label": "Results" },
      ...this.#tabs,
    );
    tabs.addEventListener("keydown", (event) => this.#key(event));
    this.#busy = h(
      "div",
      { class: "busy", hidden: true },
      this.#label,
      this.#bar,
      button("Cancel", cancel, { class: "quiet" }),
    );
    const toolbar = h(
      "div",
      { class: "toolbar" },
      tabs,
      h("div", { class: "actions extra", part: "actions" }, ...actions),
    );
    this.element = h(
      "div",
      { class: "results", part: "results" },
      toolbar,
      this.#busy,
      this.#banner,
      this.#panel,
      this.#spoken,
    );
  }

  /** Selects a tab, making its view the first time. */
  select(entry: ViewEntry): View {
    const view = this.#views.get(entry) ?? entry.create(this.#host);
    if (!this.#views.has(entry)) {
      // It stays out of sight until it has something to show.
      view.element.classList.add("empty");
      this.#panel.append(view.element);
    }
    this.#views.set(entry, view);
    for (const other of this.#views.values()) other.element.hidden = other !== view;
    this.#tabs.forEach((tab, index) => {
      tab.setAttribute("aria-selected", String(VIEWS[index] === entry));
      tab.tabIndex = VIEWS[index] === entry ? 0 : -1;
    });
    this.#panel.setAttribute("aria-labelledby", `tab-${entry.id}`);
    return view;
  }

  progress(label: string, share?: number): void {
    this.#busy.hidden = false;
    setText(this.#label, label);
    if (share === undefined) this.#bar.removeAttribute("value");
    else this.#bar.value = share;
  }

  /** Ends the work with a result. */
  settle(announcement: string): void {
    this.#busy.hidden = true;
    this.#panel.classList.remove("outdated");
    fill(this.#banner);
    setText(this.#spoken, announcement);
  }

  /** Ends the work with none. `problem` says why what is shown does not match the inputs. */
  outdate(announcement: string, ...problem: Child[]): void {
    this.settle(announcement);
    this.#panel.classList.add("outdated");
    fill(this.#banner, ...problem);
    for (const view of this.#views.values()) view.outdate?.();
  }

  close(): void {
    this.#views.clear();
    this.#panel.replaceChildren();
  }

  #key(event: KeyboardEvent): void {
    const [count, current] = [this.#tabs.length, this.#tabs.indexOf(event.target as HTMLButtonElement)];
    const next = { ArrowLeft: current + count - 1, ArrowRight: current + 1, Home: 0, End: count - 1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    this.#tabs[next % count]?.focus();
    this.#tabs[next % count]?.click();
  }
}
