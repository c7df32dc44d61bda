// The calculator: holds the history of states, and after each action turns the present one into results.

import { isRefusal, refusal } from "../../errors.js";
import type { Typed } from "../../options/index.js";
import type { Profile } from "../../types.js";
import { Theme } from "../chart/theme.js";
import { Inputs } from "../inputs/inputs.js";
import type { Host, Shown } from "../parts/host.js";
import { onRemedy } from "../parts/remedies.js";
import { Results } from "../results/results.js";
import { chartEmbed, shareMenu } from "../results/share.js";
import type { Action } from "../state/actions.js";
import { loneChartOf } from "../state/charts.js";
import type { History } from "../state/history.js";
import { continuesRun, isReplacing, pause, record, redo, startingAt, undo } from "../state/history.js";
import { isDisplayKey } from "../state/keys.js";
import { completed, missingIn, sorted } from "../state/source.js";
import type { State } from "../state/state.js";
import { EMPTY } from "../state/state.js";
import { changeOf } from "../state/ways-on.js";
import type { Busy } from "../ui/busy.js";
import { fill, h } from "../ui/dom.js";
import { keepFocusClearOf } from "../ui/sticky.js";
import { VIEWS } from "../views/index.js";
import { Preparer } from "../work/prepare.js";
import type { Work } from "../work/rounds.js";
import { Rounds } from "../work/rounds.js";
import type { Runtime } from "../work/runtime.js";
import { Address } from "./address.js";
import type { Direction } from "./undo-keys.js";
import { onUndoKeys } from "./undo-keys.js";

export class Calculator implements Host {
  readonly theme: Theme;
  readonly busy: Busy;
  shown: Shown;
  profile: Profile | undefined;
  readonly #element: HTMLElement;
  readonly #runtime: Runtime;
  /** Only a standalone calculator may touch the address bar. */
  readonly #address: Address | undefined;
  readonly #preparer: Preparer;
  readonly #rounds: Rounds;
  readonly #inputs: Inputs;
  readonly #results: Results;
  readonly #life = new AbortController();
  #history: History;

  constructor(element: HTMLElement, shadow: ShadowRoot, runtime: Runtime, state: State, busy: Busy) {
    const { signal } = this.#life;
    this.busy = busy;
    this.#element = element;
    this.#runtime = runtime;
    this.#address = element.hasAttribute("standalone") ? new Address() : undefined;
    this.#preparer = new Preparer(runtime.engine, runtime);
    this.#history = startingAt(state);
    this.shown = this.#present();
    this.#rounds = new Rounds({
      progress: (label, share) => this.#results.progress.show(label, share),
      fail: (error) => this.#fail(error),
    });
    runtime.engine.serve(signal);

    // Documentation sites bind plain keys, and cannot see that the focus is in a field of ours.
    const root = h("div", {
      class: "root",
      part: "root",
      onkeydown: (event: Event) => event.stopPropagation(),
    });
    fill(shadow, root);
    this.theme = new Theme(element, root, signal, runtime.engine);
    this.#inputs = new Inputs(this, runtime);
    this.#results = new Results(this, this.#inputs, runtime.engine, {
      cancel: () => this.#cancel(),
      retry: () => this.#work(),
      travel: (direction) => this.#travel(direction),
      share: shareMenu(this, runtime, Boolean(this.#address)),
      embed: chartEmbed(this, runtime),
    });
    root.append(h("div", { class: "layout" }, this.#inputs.element, this.#results.element));
    this.theme.refresh();
    this.#listen(root);
    this.#results.select(VIEWS[0]);
    this.#open(true);
  }

  get isCompact(): boolean {
    return this.#element.hasAttribute("compact");
  }

  get manual(): string | undefined {
    const { script } = this.#runtime;
    return this.#address && script && new URL("manual/", script).href;
  }

  get powerUrl(): string | undefined {
    return this.#element.getAttribute("power-url") || undefined;
  }

  dispatch(action: Action): void {
    const [before, focused] = [this.#history, this.#element.shadowRoot?.activeElement];
    this.#history = record(before, action, this.#preparer.contextOf(before.state));
    this.#show();
    this.#address?.save(this.shown.state, isReplacing(action) && !continuesRun(before, action));
    if (action.type === "edit" && Object.keys(action.values).every(isDisplayKey)) this.#results.display();
    else this.#work().then(() => this.#keepFocus(focused));
  }

  set(values: Typed): void {
    this.dispatch({ type: "edit", values });
  }

  type(values: Typed): void {
    this.dispatch({ type: "edit", values, isTyping: true });
  }

  /** Shows the same state again, after a change of the element's form. */
  refresh(): void {
    this.#show();
    this.#work();
  }

  /** Stops all work, and returns what a new calculator needs to carry on. */
  close(): State {
    const { state } = this.#history;
    this.#rounds.stop();
    this.#life.abort();
    this.#address?.close();
    // The browser's undo history can keep a field, and through it all of this, alive.
    this.#history = startingAt(EMPTY);
    this.#preparer.forget();
    this.#results.close();
    this.profile = undefined;
    return state;
  }

  #listen(root: HTMLElement): void {
    const { signal } = this.#life;
    this.#inputs.data.box.acceptDrops(root);
    keepFocusClearOf(root, this.#results.bars);
    onRemedy(root, (remedy) => this.set(changeOf(remedy, this.shown.typed)));
    onUndoKeys(root, (direction) => this.#travel(direction), signal);
    for (const type of ["focusout", "pointerup"])
      root.addEventListener(type, () => {
        this.#history = pause(this.#history);
      });
    // Whoever touches an embedded calculator may soon paste or download, so the engine is fetched then.
    const prepare = (): unknown => this.isCompact || this.#runtime.engine.prepare();
    for (const type of ["focusin", "pointerdown", "dragenter"])
      root.addEventListener(type, prepare, { once: true });
    if (!this.#address) return;
    onUndoKeys(document, (direction) => this.#travel(direction), signal);
    addEventListener("popstate", () => this.#open(false), { signal });
  }

  #present(): Shown {
    const { state: given, edition } = this.#history;
    const context = this.#preparer.contextOf(given);
    const state = completed(given, context);
    const wasOwn = !given.filledBy.latitude || given.filledBy.latitude.by === "place";
    const overruledLatitude =
      wasOwn && state.filledBy.latitude?.by === "data" ? given.values.latitude : undefined;
    return {
      state,
      ...sorted(state, context),
      missing: missingIn(state, context),
      overruledLatitude,
      edition,
    };
  }

  /** Brings the inputs in step with the state, and with what is known of its data. */
  #show(): void {
    const { past, future } = this.#history;
    this.shown = this.#present();
    this.#inputs.show(this.shown);
    this.#results.lone.arrange();
    this.#results.heading.offer({ undo: past.length > 0, redo: future.length > 0 });
  }

  #travel(direction: Direction): void {
    const before = this.#history;
    this.#history = { undo, redo }[direction](before);
    if (this.#history === before) return;
    this.#show();
    this.#address?.save(this.shown.state);
    this.#work();
  }

  /** A button that is gone once it has done its work passes the focus to the results. */
  #keepFocus(focused: Element | null | undefined): void {
    const isGone = focused instanceof HTMLButtonElement && !focused.offsetParent;
    const isLost = [document.body, focused].includes(
      this.#element.shadowRoot?.activeElement ?? document.activeElement,
    );
    if (isGone && isLost) this.#results.heading.element.focus({ preventScroll: true });
  }

  #cancel(): void {
    this.#rounds.stop();
    this.#runtime.restartDownloads();
  }

  /** From now until the round ends well, what is on show may not match the inputs, and cannot be saved. */
  #work(task = (work: Work): Promise<void> => this.#update(work)): Promise<void> {
    this.#results.downloads.offer(undefined);
    return this.busy.during(this.#rounds.begin(task));
  }

  /** Takes on the link in the address, if there is one. */
  async #open(isFirst: boolean): Promise<void> {
    this.#show();
    await this.#work(async (work) => {
      const state = await this.#address?.load();
      work.signal.throwIfAborted();
      if (state && isFirst) this.#history = startingAt(state);
      else if (state)
        this.#history = record(this.#history, { type: "open", state }, this.#preparer.contextOf(state));
      this.#show();
      await this.#update(work);
    });
    // The page that is the calculator will need the engine, but its first chart does not wait for that.
    if (this.#address) requestAnimationFrame(() => setTimeout(() => this.#runtime.engine.prepare()));
  }

  #fail(error: unknown): void {
    if (!isRefusal(error)) reportError(error);
    const cause = isRefusal(error)
      ? error
      : refusal("invalid-data", `suncurve failed on this input: ${error}`);
    this.#inputs.planes.showProfile(undefined);
    this.#results.refuse(cause);
  }

  async #update(work: Work): Promise<void> {
    const { state } = this.#history;
    const wanted = loneChartOf(state.values)?.view ?? (state.values.view || VIEWS[0].id);
    const entry = VIEWS.find(({ id }) => id === wanted);
    if (!entry)
      throw refusal(
        "invalid-option",
        `The view must be one of ${VIEWS.map(({ id }) => id).join(", ")}.`,
        "view",
      );
    const view = this.#results.select(entry);
    this.#results.lone.offerInputs(entry.id, view);

    const job = await this.#preparer.prepare(state, work, (reading, start) => {
      this.#show();
      this.#address?.save(this.shown.state);
      this.#inputs.data.showReading(reading, start);
      this.#results.showReading(reading, start);
    });
    work.signal.throwIfAborted();
    if (!job) {
      this.#inputs.planes.showProfile(undefined);
      return this.#results.askForSite();
    }
    this.#results.introduce(job);
    // That view shows its own progress, and its own way out of a refusal.
    if (entry.takesWeather) view.element.classList.remove("empty");
    await view.update(job);
    view.element.classList.remove("empty");
    const result = job.reading.meanDailyGhi !== null || !entry.takesWeather ? await job.result() : undefined;
    work.signal.throwIfAborted();

    this.#inputs.planes.showProfile(job.isClearSky ? undefined : result?.profile);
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
}
