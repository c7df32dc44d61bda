// Keeps the address bar in step with the state, so that a reload loses nothing.
//
// Data too large for a link is held in the browser's own storage, under a key in the history entry.

import { fromFragment, toFragment } from "./link.js";
import type { DataFile, State } from "./state.js";

const KEEP_MS = 7 * 86_400_000;

type Held = string | DataFile;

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
  #held: { data: Held; key: number } | undefined;
  #latest: State | undefined;
  #timer = 0;

  /** The state in the address, and whether its data is there. */
  async load(): Promise<{ state: State; isWhole: boolean } | undefined> {
    const link = await fromFragment(location.hash);
    const key: unknown = history.state?.suncurve;
    if (!link || link.isWhole || typeof key !== "number") return link;
    const data = await store()
      .then((held) => finished<Held | undefined>(held.get(key)))
      .catch(() => undefined);
    if (!data) return link;
    this.#held = { data, key };
    const { state } = link;
    return {
      state:
        typeof data === "string" ? { ...state, values: { ...state.values, data } } : { ...state, file: data },
      isWhole: true,
    };
  }

  /** Writes at once, but at most four times a second: browsers refuse a flood of history changes. */
  save(state: State): void {
    this.#latest = state;
    if (this.#timer) return;
    this.#write(state);
    this.#timer = window.setTimeout(() => {
      this.#timer = 0;
      if (this.#latest && this.#latest !== state) this.save(this.#latest);
    }, 250);
  }

  async #write(state: State): Promise<void> {
    const { fragment, isWhole } = await toFragment(state);
    const data = isWhole ? undefined : (state.file ?? state.values.data);
    if (data !== this.#held?.data) {
      const stale = this.#held?.key;
      const held = data ? { data, key: Date.now() } : undefined;
      this.#held = held;
      try {
        const kept = await store();
        if (stale) kept.delete(stale);
        if (held) await finished(kept.put(held.data, held.key));
      } catch {
        // With no storage, a reload asks for the data again.
      }
    }
    if (state === this.#latest) history.replaceState({ suncurve: this.#held?.key }, "", `#${fragment}`);
  }

  close(): void {
    this.#latest = undefined;
  }
}
