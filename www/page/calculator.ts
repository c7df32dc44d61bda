// The calculator: holds the state, and after each change turns it into results.

import { Engine } from "../engine/client.js";
import { isRefusal, refusal } from "../errors.js";
import type { Place } from "../generated/page.js";
import type { Typed } from "../options/index.js";
import type { Profile, Reading } from "../types.js";
import { Theme } from "./chart/theme.js";
import type { Busy } from "./element/busy.js";
import type { Runtime } from "./element/runtime.js";
import { exampleIn, FIRST_EXAMPLE, makeExample } from "./inputs/examples.js";
import { Inputs } from "./inputs/inputs.js";
import { checkPlanes } from "./inputs/planes.js";
import { Results } from "./results/results.js";
import { shareMenu } from "./results/share.js";
import { lacksData, withEdit, withSiteOf } from "./state/site.js";
import { hasData, SITE_KEYS, type State, without, withValues } from "./state/state.js";
import { Store } from "./state/store.js";
import { fill, h } from "./ui/dom.js";
import { changeOf, onRemedy } from "./ui/remedies.js";
import { keepFocusClearOf } from "./ui/sticky.js";
import { VIEWS } from "./views/index.js";
import type { Host } from "./views/view.js";
import { createJob } from "./work/job.js";
import { Reader, type Work } from "./work/reader.js";
import { Rounds } from "./work/rounds.js";
import { withNamedZone, withZoneOffset } from "./work/zone.js";

export class Calculator implements Host {
  readonly theme: Theme;
  readonly busy: Busy;
  profile: Profile | undefined;
  readonly #element: HTMLElement;
  readonly #runtime: Runtime;
  readonly #store: Store;
  readonly #engine: Engine;
  readonly #reader: Reader;
  readonly #rounds: Rounds;
  readonly #inputs: Inputs;
  readonly #results: Results;
  readonly #life = new AbortController();
  /** The site that the last data stated; `undefined` while data from a link or an attribute is unread. */
  #statedSite: Place | undefined;
  /** The example that a round is waiting for. */
  #coming: { id: string; own: Typed; signal: AbortSignal } | undefined;

  constructor(element: HTMLElement, shadow: ShadowRoot, runtime: Runtime, state: State, busy: Busy) {
    this.busy = busy;
    const isStandalone = element.hasAttribute("standalone");
    this.#element = element;
    this.#runtime = runtime;
    this.#store = new Store(state, isStandalone);
    this.#engine = new Engine(runtime);
    this.#reader = new Reader(this.#engine);
    this.#rounds = new Rounds({
      progress: (label, share) => this.#results.progress(label, share),
      fail: (error) => this.#fail(error),
    });

    // Documentation sites bind plain keys, and cannot see that the focus is in a field of ours.
    const root = h("div", {
      class: "root",
      part: "root",
      onkeydown: (event: Event) => event.stopPropagation(),
    });
    fill(shadow, root);
    this.theme = new Theme(element, root, this.#life.signal, this.#engine);
    this.#inputs = new Inputs(this, runtime);
    this.#results = new Results(this, this.#inputs, this.#engine, {
      cancel: () => this.#rounds.stop(),
      undo: () => this.#undo(),
      share: shareMenu({
        state: () => this.state,
        isAsking: () => this.#results.isAsking,
        script: runtime.script,
        hasLinks: isStandalone,
      }),
    });
    root.append(h("div", { class: "layout" }, this.#inputs.element, this.#results.element));
    this.theme.refresh();
    this.#listen(root);
    if (isStandalone) addEventListener("popstate", () => this.#open(), { signal: this.#life.signal });
    this.#open();
  }

  get state(): State {
    return this.#store.state;
  }

  get powerUrl(): string | undefined {
    return this.#element.getAttribute("power-url") || undefined;
  }

  change(change: (state: State) => State): void {
    this.#adopt(change(this.state));
    this.#begin((work) => this.#update(work));
  }

  set(values: Typed): void {
    this.#edit(values, withEdit);
  }

  /** Sets values from attributes. The site given there outranks the one that their data states. */
  configure(values: Typed): void {
    this.#statedSite = undefined;
    this.#edit(values, withValues);
  }

  remember(change: (state: State) => State): void {
    this.#store.set(change(this.state));
  }

  showExample(id: string): void {
    this.#begin((work) => this.#loadExample(id, work));
  }

  /** Stops all work, and returns what a new calculator needs to carry on. */
  close(): State {
    this.#rounds.stop();
    this.#life.abort();
    this.#engine.stop();
    this.#store.close();
    // The browser's undo history can keep a field, and through it all of this, alive.
    this.#reader.forget();
    this.#results.close();
    this.profile = undefined;
    return this.state;
  }

  #listen(root: HTMLElement): void {
    this.#inputs.data.box.acceptDrops(root);
    keepFocusClearOf(root, this.#results.bars);
    onRemedy(root, (remedy) => this.change((state) => withValues(state, changeOf(remedy, state.values))));
    // Whoever touches the calculator may soon paste or download, so the engine is fetched then.
    const prepare = (): unknown => this.#element.hasAttribute("compact") || this.#engine.prepare();
    for (const type of ["focusin", "pointerdown", "dragenter"])
      root.addEventListener(type, prepare, { once: true });
  }

  #edit(values: Typed, apply: typeof withValues): void {
    const coming = this.#coming;
    // An edit replaces an example that is on its way, but a change of view does not.
    if (coming && !coming.signal.aborted && Object.keys(values).join() === "view")
      this.#begin((work) => this.#loadExample(coming.id, work, { ...coming.own, ...values }));
    else this.change((state) => apply(state, values));
  }

  #undo(): void {
    this.#store.undo();
    this.#statedSite = undefined;
    this.change((state) => state);
  }

  #adopt(state: State, isOpening = false): void {
    this.#store.set(state, isOpening);
    this.#showState();
  }

  #showState(): void {
    this.#inputs.show(this.state);
    this.#results.heading.offerUndo(this.#store.canUndo);
  }

  /** From now until the round ends well, what is on show may not match the inputs, and cannot be saved. */
  #begin(task: (work: Work) => Promise<void>): void {
    this.#results.downloads.offer(undefined);
    this.busy.during(this.#rounds.begin(task));
  }

  /** Starts from the link if there is one, else from the attributes, else from an example. */
  #open(): void {
    this.#begin(async (work) => {
      this.#showState();
      this.#results.select(VIEWS[0]);
      const link = await this.#store.loadLink();
      if (link) this.#statedSite = undefined;
      this.#showState();
      if (link && !link.isWhole) return this.#remakeData(work);
      const { values, file } = this.state;
      const example = this.#element.getAttribute("example") ?? (values.latitude ? null : FIRST_EXAMPLE);
      if (!link && example && values.data === undefined && !file)
        await this.#loadExample(example, work, values, true);
      else await this.#update(work);
    });
  }

  /** A link leaves out data that is too large. Only an example's can be made again. */
  async #remakeData(work: Work): Promise<void> {
    const { missing, place, filledIn } = this.state;
    const example = exampleIn(this.state);
    const reason = "This link's data was too large to travel with it. Open the file here again.";
    if (!example) throw refusal("too-large", reason, "data");
    const apply = await makeExample(example.id, this.#engine, work);
    this.#adopt(
      { ...withValues(apply(this.state), without(this.state, filledIn).values), missing, place },
      true,
    );
    await this.#update(work);
  }

  /** `own` values are laid over the example's. */
  async #loadExample(id: string, work: Work, own: Typed = {}, isOpening = false): Promise<void> {
    this.#coming = { id, own, signal: work.signal };
    const apply = await makeExample(id, this.#engine, work).finally(() => {
      if (!work.signal.aborted) this.#coming = undefined;
    });
    this.#adopt(withValues(apply(this.state), own), isOpening);
    await this.#update(work);
  }

  #fail(error: unknown): void {
    if (!isRefusal(error)) reportError(error);
    const cause = isRefusal(error)
      ? error
      : refusal("invalid-data", `suncurve failed on this input: ${error}`);
    this.#inputs.fields.blame(cause.option, cause.message, cause.detail?.remedies);
    this.#inputs.planes.showProfile(undefined);
    this.#results.refuse(cause, this.#element.hasAttribute("compact"));
  }

  async #update(work: Work): Promise<void> {
    const entry = VIEWS.find(({ id }) => id === (this.state.values.view || VIEWS[0].id));
    if (!entry)
      throw refusal("invalid-option", `The view must be one of ${VIEWS.map(({ id }) => id).join(", ")}.`);
    const view = this.#results.select(entry);

    const reading = await this.#read(work);
    work.signal.throwIfAborted();
    if (reading && this.state.missing === "site") {
      this.#inputs.fields.blame(null, "");
      this.#inputs.planes.showProfile(undefined);
      return this.#results.askForSite();
    }
    checkPlanes(this.state.values);
    const job = await createJob(this.#engine, work, reading, await this.#values(reading));
    work.signal.throwIfAborted();
    this.#results.introduce(job);
    // That view shows its own progress, and its own way out of a refusal.
    if (entry.takesWeather) view.element.classList.remove("empty");
    await view.update(job);
    view.element.classList.remove("empty");
    const result = job.reading.meanDailyGhi !== null || !entry.takesWeather ? await job.result() : undefined;
    work.signal.throwIfAborted();

    this.#inputs.planes.showProfile(job.isClearSky ? undefined : result?.profile);
    this.#inputs.fields.blame(null, "");
    this.#results.settle(job, view, result);
    // A host page could take the clear-sky year for a result.
    if (!job.isClearSky) this.#publish(result?.profile);
  }

  #publish(profile: Profile | undefined): void {
    this.profile = profile;
    if (profile)
      this.#element.dispatchEvent(
        new CustomEvent("profile", { detail: profile, bubbles: true, composed: true }),
      );
  }

  /** The data, or nothing if the site has none of its own. While its site is missing, it is read without one. */
  async #read(work: Work): Promise<Reading | undefined> {
    let reading: Reading | undefined;
    let isUsed = hasData(this.state);
    try {
      if (!isUsed && !this.state.values.latitude)
        throw refusal(
          "invalid-data",
          "Choose a place, type twelve monthly values, or drop a file here.",
          "data",
        );
      if (isUsed) isUsed = !lacksData(this.state, await this.#takeStatedSite(work));
      const state = { ...this.state, values: await this.#values() };
      work.signal.throwIfAborted();
      if (isUsed)
        reading = await this.#reader.read(state.missing === "site" ? without(state, SITE_KEYS) : state, work);
      return reading;
    } finally {
      const start = reading?.preview ?? (isUsed ? await this.#reader.preview(this.state, work) : undefined);
      if (!work.signal.aborted) {
        this.#inputs.data.showReading(reading, start);
        this.#results.showReading(reading, start);
      }
    }
  }

  /** The values, with what follows from their time zone. */
  async #values(reading?: Reading): Promise<Typed> {
    const stated = (hasData(this.state) && this.#statedSite) || {};
    return withZoneOffset(await withNamedZone(this.state.values, this.#runtime), stated, reading?.record);
  }

  /** Fills in the site that the data states, if that has changed. */
  async #takeStatedSite(work: Work): Promise<Place> {
    const stated = await this.#reader.statedSite(this.state, work);
    work.signal.throwIfAborted();
    const { isDataNew, missing } = this.state;
    if (JSON.stringify(stated) !== JSON.stringify(this.#statedSite) || isDataNew || missing === "site") {
      const overrule = isDataNew || this.#statedSite !== undefined;
      const state = { ...withSiteOf(this.state, stated, overrule), isDataNew: false };
      this.#inputs.site.noteNewSite(this.state, state);
      this.#statedSite = stated;
      this.#adopt(state);
    }
    return stated;
  }
}
