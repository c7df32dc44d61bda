// What a view is.

import type { Fields } from "../parts/fields.js";
import type { Host } from "../parts/host.js";
import type { Job } from "../work/job.js";

export interface View {
  readonly element: HTMLElement;
  /** Its own fields, beside which their refusals are shown. */
  readonly fields?: Fields;
  /** A refusal thrown here is shown beside its field, and the view keeps what it showed. */
  update(job: Job): void | Promise<void>;
  /** Shows the same result again, after a change of what to look at in it. */
  display?(): void;
  /** The model whose result is on show, if the options do not say. */
  readonly model?: string;
  /** What Download CSV saves, if not the profile: a word for the file's name, and the table on show. */
  download?(): { name: string; text: string } | undefined;
  /** Takes away whatever would pass on a result that no longer matches the inputs. */
  outdate?(): void;
}

export interface ViewEntry {
  /** The value of the `view` attribute. */
  id: string;
  label: string;
  /** Whether it has something to show for data with no radiation in it. */
  takesWeather?: boolean;
  create(host: Host): View;
}
