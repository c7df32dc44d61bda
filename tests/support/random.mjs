// Seeded choices for the tests that take random walks.

import { createHash } from "node:crypto";

/** Returns a function that picks one item of a list. The same seed gives the same picks. */
export function picker(seed) {
  let count = 0;
  return (items) =>
    items[createHash("sha1").update(`${seed} ${count++}`).digest().readUInt32BE() % items.length];
}
