// Reading a file that the user has opened or dropped.

import { refusal } from "../../errors.js";
import type { Fields } from "./fields.js";
import type { Host } from "./host.js";

/** One byte past the reader's limit is enough for it to refuse the file. */
const MOST_BYTES = 200 * 2 ** 20 + 1;

/** Makes what opens a file for the field with this key. It calls `take`, or says there why it cannot. */
export function fileOpener(
  host: Host,
  fields: Fields,
  key: string,
  take: (name: string, bytes: Uint8Array) => void,
): (file: File) => Promise<void> {
  let latest: File | undefined;
  const open = async (file: File): Promise<void> => {
    latest = file;
    const bytes = await file
      .slice(0, MOST_BYTES)
      .arrayBuffer()
      .catch(() => undefined);
    // A large file must not overtake a small one that was opened after it.
    if (file !== latest) return;
    const reason = `${file.name} could not be opened. If it is a folder, drop one file from it.`;
    if (bytes) take(file.name, new Uint8Array(bytes));
    else fields.blame(refusal("invalid-data", reason, key));
  };
  return (file) => host.busy.during(open(file));
}
