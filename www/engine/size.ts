// Where a call runs. That follows from the call alone, and never from what the page has done before.

import type { DataRecord } from "../types.js";
import type { ExportName } from "./protocol.js";

/** Up to about this many rows of result, or characters of data, take less than a frame or two. */
const [MOST_ROWS, MOST_CHARACTERS] = [40_000, 20_000];

/** What of a request says how much work it is. */
interface Sized {
  data?: string | Uint8Array;
  record?: DataRecord;
  load?: string | Uint8Array;
  step?: number;
  years?: number | "given";
  referenceYear?: string;
}

/** Short work stays on the main thread, so that an edit waits for no worker. */
export function isShort(name: ExportName, request: Sized): boolean {
  if (name === "read" || name === "preview") return (request.data?.length ?? 0) <= MOST_CHARACTERS;
  if (name === "profileView" || name === "fitView" || name === "fitComparison")
    return rowsOf(request) <= MOST_ROWS && (request.load?.length ?? 0) <= MOST_CHARACTERS;
  return ["clearSkyRecord", "modelsOnOffer", "shapesView", "drawRows", "powerFigures"].includes(name);
}

/** About how many rows the result will have. Tilted values take several passes, and always count as many. */
function rowsOf({ record, step, years, referenceYear }: Sized): number {
  if (!record?.columns.ghi) return Infinity;
  const [{ timeline }, rows] = [record, record.columns.ghi.length];
  const isMonthly = typeof timeline === "string" || "months" in timeline;
  const yearCount = typeof years === "number" ? years : years || referenceYear ? rows / 12 : 1;
  const hours = isMonthly ? 8760 * yearCount : "days" in timeline ? 24 * rows : rows;
  return (hours * 60) / (step || 60);
}
