// The calculator: holds the state, and after each change turns it into results.

import { Engine } from "../engine/client.js";
import { isRefusal, refusal } from "../errors.js";
import type { Typed } from "../options/index.js";
import type { Profile } from "../types.js";
import { Theme } from "./chart/theme.js";
import type { Runtime } from "./element/runtime.js";
import { EXAMPLES, exampleIn, FIRST_EXAMPLE } from "./inputs/examples.js";
import { Inputs } from "./inputs/inputs.js";
import { Downloads } from "./results/downloads.js";
import { Results } from "./results/results.js";
import { shareMenu } from "./results/share.js";
import { Address } from "./state/address.js";
import { asData, type State, withExample, withSiteOf, withValues } from "./state/state.js";
import { button, type Child, fill, h } from "./ui/dom.js";
import { brief } from "./ui/format.js";
import { VIEWS } from "./views/index.js";
import type { Host, Job } from "./views/view.js";
import { createJob } from "./work/job.js";
import { hasWeather, Reader, type Work } from "./work/reader.js";

export class Calculator implements Host {
  readonly theme: Theme;
  profile: Profile | undefined;
  readonly #element: HTMLElement;
  readonly #engine: Engine;
  readonly #reader: Reader;
  readonly #inputs: Inputs;
  readonly #results: Results;
  readonly #downloads: Downloads;
  /** Only a standalone calculator may touch the address bar. */
  readonly #address: Address | undefined;
  readonly #life = new AbortController();
  #state: State;
  #round = new AbortController();
  /** The site that the last data stated, as JSON; `undefined` while data from a link or an attribute is unread. */
  #statedSite: string | undefined;
  /** The state that the last good result came from. */
  #settled: Pick<State, "edition"> | undefined;
  /** Whether the data that was last read has weather to estimate from. */
  #hasWeather = false;
  /** The example that a round is waiting for. */
  #coming: { id: string; own: Typed; signal: AbortSignal } | undefined;

  constructor(element: HTMLElement, shadow: ShadowRoot, runtime: Runtime, state: State) {
    this.#element = element;
    this.#state = state;
    this.#address = element.hasAttribute("standalone") ? new Address() : undefined;
    this.#engine = new Engine(runtime.loadEngine);
    this.#reader = new Reader(this.#engine);
    this.#downloads = new Downloads(this.#engine);

    // Documentation sites bind plain keys, and cannot see that the focus is in a field of ours.
    const root = h("div", {
      class: "root",
      part: "root",
      onkeydown: (event: Event) => event.stopPropagation(),
    });
    fill(shadow, root);
    this.theme = new Theme(element, root, this.#life.signal);
    this.#inputs = new Inputs(this);
    this.#inputs.data.acceptDrops(root);
    const share = shareMenu({
      state: () => this.#state,
      script: runtime.script,
      hasLinks: this.#address !== undefined,
    });
    this.#results = new Results(this, () => this.#cancel(), share, this.#downloads.element);
    root.append(h("div", { class: "layout" }, this.#inputs.element, this.#results.element));
    this.theme.refresh();

    // Whoever touches the calculator may soon paste or download, so the engine is fetched then.
    for (const type of ["focusin", "pointerdown", "dragenter"]) {
      root.addEventListener(
        type,
        () => element.hasAttribute("compact") || runtime.loadEngine().catch(() => {}),
        { once: true },
      );
    }
    if (this.#address) addEventListener("hashchange", () => this.#open(), { signal: this.#life.signal });
    this.#open();
  }

  get state(): State {
    return this.#state;
  }

  change(change: (state: State) => State): void {
    this.#adopt(change(this.#state));
    this.#begin((work) => this.#update(work));
  }

  set(values: Typed): void {
    const coming = this.#coming;
    // An edit replaces an example that is on its way, but a change of view does not.
    if (coming && !coming.signal.aborted && Object.keys(values).join() === "view")
      this.#begin((work) => this.#loadExample(coming.id, work, { ...coming.own, ...values }));
    else this.change((state) => withValues(state, values));
  }

  /** Sets values from attributes. The site given there outranks the one that their data states. */
  configure(values: Typed): void {
    this.#statedSite = undefined;
    this.set(values);
  }

  remember(change: (state: State) => State): void {
    this.#state = change(this.#state);
    this.#address?.save(this.#state);
  }

  showExample(id: string): void {
    this.#begin((work) => this.#loadExample(id, work));
  }

  /** Stops all work, and returns what a new calculator needs to carry on. */
  close(): State {
    this.#round.abort();
    this.#life.abort();
    this.#engine.stop();
    this.#address?.close();
    // The browser's undo history can keep a field, and through it all of this, alive.
    this.#reader.forget();
    this.#results.close();
    this.#downloads.offer(undefined);
    this.profile = undefined;
    return this.#state;
  }

  #adopt(state: State): void {
    this.#state = state;
    this.#inputs.show(state);
    this.#address?.save(state);
  }

  /** Starts from the link if there is one, else from the attributes, else from an example. */
  #open(): void {
    this.#begin(async (work) => {
      this.#inputs.show(this.#state);
      this.#results.select(VIEWS[0]);
      const link = await this.#address?.load();
      if (link) [this.#state, this.#statedSite] = [link.state, undefined];
      this.#inputs.show(this.#state);
      if (link && !link.isWhole) {
        const { values, borrowed } = link.state;
        const own = Object.fromEntries(Object.entries(values).filter(([key]) => !borrowed.includes(key)));
        const example = exampleIn(link.state);
        if (example) return this.#loadExample(example.id, work, own);
        throw refusal(
          "too-large",
          "This link's data was too large to travel with it. Open the file here again.",
          "data",
        );
      }
      const { values, file } = this.#state;
      const example = this.#element.getAttribute("example") ?? (values.latitude ? null : FIRST_EXAMPLE);
      if (!link && example && values.data === undefined && !file)
        await this.#loadExample(example, work, values);
      else await this.#update(work);
    });
  }

  /** `own` values are laid over the example's. */
  async #loadExample(id: string, work: Work, own: Typed = {}): Promise<void> {
    const example = EXAMPLES.find((candidate) => candidate.id === id);
    if (!example) throw refusal("invalid-option", `There is no example called “${id}”.`);
    if (example.generate) work.progress("Making the example");
    this.#coming = { id, own, signal: work.signal };
    const text = await Promise.resolve(example.generate?.(this.#engine)).finally(() => {
      if (!work.signal.aborted) this.#coming = undefined;
    });
    work.signal.throwIfAborted();
    const data = text === undefined ? undefined : asData(example.label, new TextEncoder().encode(text));
    const [lent, file] = typeof data === "string" ? [{ ...example.values, data }] : [example.values, data];
    const state = withExample(this.#state, id, lent, file);
    this.#adopt(withValues(state, { view: example.view ?? state.values.view, ...own }));
    await this.#update(work);
  }

  /** Runs `task` in place of whatever was running, and shows how it ends. */
  async #begin(task: (work: Work) => Promise<void>): Promise<void> {
    this.#round.abort();
    this.#round = new AbortController();
    const { signal } = this.#round;
    try {
      // Several changes in one go, as of attributes, make one round.
      await Promise.resolve();
      signal.throwIfAborted();
      await task({
        signal,
        progress: (label, share) => signal.aborted || this.#results.progress(label, share),
      });
    } catch (error) {
      if (signal.aborted) return;
      if (!isRefusal(error)) reportError(error);
      const message = isRefusal(error) ? error.message : `suncurve failed on this input: ${error}`;
      this.#inputs.fields.blame(isRefusal(error) ? error.option : null, message);
      const state = this.#settled
        ? "This is the last good result, from earlier inputs."
        : "There is no result yet.";
      if (this.#element.hasAttribute("compact")) this.#outdate("", message);
      else if (isRefusal(error) && error.code === "no-radiation" && this.#hasWeather)
        this.#outdate(
          "",
          `${state} The new data has weather but no radiation. `,
          this.#link("Estimate it from the weather", { view: "weather" }),
        );
      else this.#outdate("", `${state} See the message in the inputs.`);
    }
  }

  #cancel(): void {
    this.#round.abort();
    this.#outdate("Cancelled.", "Cancelled. ", this.#link("Start again", {}));
  }

  #link(label: string, values: Typed): HTMLElement {
    return button(label, () => this.set(values), { class: "link" });
  }

  /** What is on show stays, but cannot be saved as if it came from new data. */
  #outdate(announcement: string, ...problem: Child[]): void {
    if (this.#settled?.edition !== this.#state.edition) this.#downloads.offer(undefined);
    this.#results.outdate(announcement, ...problem);
  }

  async #update(work: Work): Promise<void> {
    const entry = VIEWS.find(({ id }) => id === (this.#state.values.view || VIEWS[0].id));
    if (!entry)
      throw refusal("invalid-option", `The view must be one of ${VIEWS.map(({ id }) => id).join(", ")}.`);
    const view = this.#results.select(entry);

    const job = await this.#read(work);
    // That view shows its own progress, and its own way out of a refusal.
    if (entry.takesWeather) view.element.classList.remove("empty");
    await view.update(job);
    view.element.classList.remove("empty");
    const result = job.reading.meanDailyGhi !== null || !entry.takesWeather ? await job.result() : undefined;
    work.signal.throwIfAborted();

    this.profile = result?.profile;
    this.#settled = { edition: this.#state.edition };
    this.#downloads.offer(this.profile);
    this.#inputs.showProfile(this.profile);
    this.#inputs.fields.blame(null, "");
    const daily = result?.overview.columns[0]?.daily;
    this.#results.settle(
      daily === undefined ? "" : `Result updated: ${brief(daily)} kilowatt-hours per square metre per day.`,
    );
    if (this.profile)
      this.#element.dispatchEvent(
        new CustomEvent("profile", { detail: this.profile, bubbles: true, composed: true }),
      );
  }

  async #read(work: Work): Promise<Job> {
    const { signal } = work;
    let reading: Job["reading"] | undefined;
    try {
      const stated = await this.#reader.statedSite(this.#state, work);
      signal.throwIfAborted();
      const statedSite = JSON.stringify(stated ?? {});
      if (statedSite !== this.#statedSite) {
        const state = withSiteOf(this.#state, stated ?? {}, this.#statedSite !== undefined);
        this.#inputs.noteNewSite(this.#state, state);
        [this.#state, this.#statedSite] = [state, statedSite];
        this.#inputs.show(state);
      }
      reading = await this.#reader.read(this.#state, work);
    } finally {
      const start = reading?.preview ?? (await this.#reader.preview(this.#state, work));
      if (!signal.aborted) {
        this.#inputs.showReading(reading, start);
        this.#hasWeather = reading !== undefined && hasWeather(reading);
      }
    }

    return createJob(this.#engine, work, reading, this.#state.values);
  }
}
