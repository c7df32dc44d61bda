// Keeps the address bar in step with the state, so that a reload loses nothing and Back returns to the
// previous data.
//
// What a link cannot carry is held in the browser's own storage, under a key in the history entry.

import type { Held } from "../state/held.js";
import { heldBeside, isSameHeld, withHeld } from "../state/held.js";
import { fromLink, toLink } from "../state/link.js";
import type { State } from "../state/state.js";
import type { HeldVersion1 } from "../state/version-1.js";

const KEEP_MS = 7 * 86_400_000;

/** Browsers refuse a flood of history changes. */
const PAUSE_MS = 250;

/** To write the address takes several milliseconds, so the result of an edit goes first. */
const HEAD_START_MS = 40;

/** Back finds the large data of so many earlier entries. */
const MOST_HELD_ENTRIES = 5;

function finished<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Keys are the times of storing, so that what is stale is one range. */
async function store(): Promise<IDBObjectStore> {
  const opening = indexedDB.open("suncurve", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("data");
  const database = await finished(opening);
  const data = database.transaction("data", "readwrite").objectStore("data");
  data.delete(IDBKeyRange.upperBound(Date.now() - KEEP_MS));
  database.close();
  return data;
}

export class Address {
  /** What is stored for the present entry. A record of an older version counts as outdated. */
  #held: { key: number; record?: Held } | undefined;
  /** The keys of what is held for earlier entries, oldest first. */
  readonly #earlierKeys: number[] = [];
  /** The states still to be written: the last of this entry, then that of each new one. */
  #waiting: { state: State; isNewEntry: boolean }[] = [];
  #isWriting = false;
  /** Counts the moves to another entry. A write that began before a move is dropped. */
  #moves = 0;

  /** The state in the address, with whatever is held for it. */
  async load(): Promise<State | undefined> {
    this.close();
    const link = await fromLink(location.hash);
    const key: unknown = history.state?.suncurve;
    if (!link || typeof key !== "number") return link;
    const stored = await store()
      .then((kept) => finished<Held | HeldVersion1 | undefined>(kept.get(key)))
      .catch(() => undefined);
    if (!stored) return link;
    this.#held = { key, record: "version" in stored ? stored : undefined };
    return withHeld(link, stored);
  }

  /** Writes `state` over the present history entry, or in a new one. */
  save(state: State, isNewEntry = false): void {
    const last = this.#waiting.at(-1);
    if (last && !isNewEntry) last.state = state;
    else this.#waiting.push({ state, isNewEntry });
    if (!this.#isWriting) this.#writeWaiting();
  }

  /** Stops writing to the present entry. */
  close(): void {
    this.#moves++;
    this.#waiting = [];
    this.#held = undefined;
  }

  async #writeWaiting(): Promise<void> {
    this.#isWriting = true;
    try {
      if (!this.#waiting[0]?.isNewEntry) await new Promise((resume) => setTimeout(resume, HEAD_START_MS));
      for (let next = this.#waiting.shift(); next; next = this.#waiting.shift()) {
        await this.#write(next.state, next.isNewEntry);
        if (this.#waiting.length === 0) await new Promise((resume) => setTimeout(resume, PAUSE_MS));
      }
    } finally {
      this.#isWriting = false;
    }
  }

  async #write(state: State, isNewEntry: boolean): Promise<void> {
    const moves = this.#moves;
    const { fragment, omitted } = await toLink(state);
    if (moves !== this.#moves) return;
    await this.#hold(heldBeside(state, omitted), isNewEntry);
    if (moves !== this.#moves) return;
    history[isNewEntry ? "pushState" : "replaceState"]({ suncurve: this.#held?.key }, "", `#${fragment}`);
  }

  /** Each entry has a record of its own, so that a change to one leaves the others whole. */
  async #hold(record: Held | undefined, isNewEntry: boolean): Promise<void> {
    if (isNewEntry && this.#held) this.#earlierKeys.push(this.#held.key);
    if (isNewEntry) this.#held = undefined;
    const replaced = this.#held;
    const stale = this.#earlierKeys.splice(0, this.#earlierKeys.length - MOST_HELD_ENTRIES);
    if (stale.length === 0 && isSameHeld(record, replaced?.record)) return;
    const held = record && { record, key: Date.now() };
    this.#held = held;
    try {
      const kept = await store();
      for (const key of replaced ? [...stale, replaced.key] : stale) kept.delete(key);
      if (held) await finished(kept.put(record, held.key));
    } catch {
      // With no storage, a reload asks for the data again.
    }
  }
}
