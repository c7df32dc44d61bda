// Keeps the address bar in step with the state, so that a reload loses nothing.
//
// What a link cannot carry is held in the browser's own storage, under a key in the history entry.

import { fromFragment, toFragment } from "./link.js";
import type { DataFile, State } from "./state.js";

const KEEP_MS = 7 * 86_400_000;

/** `data` is there only if it is too large for a link. */
type Held = Pick<State, "models" | "weather"> & { data?: string | DataFile };

const PARTS = ["data", "models", "weather"] as const;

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
  #held: (Held & { key: number }) | undefined;
  #latest: State | undefined;
  #timer = 0;

  /** The state in the address, and whether its data is there. */
  async load(): Promise<{ state: State; isWhole: boolean } | undefined> {
    const link = await fromFragment(location.hash);
    const key: unknown = history.state?.suncurve;
    if (!link || typeof key !== "number") return link;
    const held = await store()
      .then((kept) => finished<Held | undefined>(kept.get(key)))
      .catch(() => undefined);
    if (!held) return link;
    this.#held = { ...held, key };
    const { data, models, weather } = held;
    const state = { ...link.state, models, weather };
    if (link.isWhole || !data) return { ...link, state };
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
    const { file, values, models, weather } = state;
    const parts: Held = { data: isWhole ? undefined : (file ?? values.data), models, weather };
    if (PARTS.some((part) => parts[part] !== this.#held?.[part])) {
      const stale = this.#held?.key;
      const held = PARTS.some((part) => parts[part]) ? { ...parts, key: Date.now() } : undefined;
      this.#held = held;
      try {
        const kept = await store();
        if (stale) kept.delete(stale);
        if (held) await finished(kept.put(parts, held.key));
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
