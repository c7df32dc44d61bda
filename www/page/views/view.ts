// What a view is, and what it is given.

import type { CallOptions, ExportName } from "../../engine/client.js";
import type { Profiled } from "../../generated/page.js";
import type { Request, Typed } from "../../options/index.js";
import type { DataRecord, Reading } from "../../types.js";
import type { Theme } from "../chart/theme.js";
import type { Busy } from "../element/busy.js";
import type { State } from "../state/state.js";
import type { Work } from "../work/reader.js";

/** The calculator, as its parts see it. */
export interface Host {
  readonly theme: Theme;
  readonly busy: Busy;
  readonly state: State;
  /** The address to ask in place of NASA POWER's own. */
  readonly powerUrl: string | undefined;
  /** Changes the state and works the results out again. */
  change(change: (state: State) => State): void;
  /** Sets values as the user typed them, and works the results out again. */
  set(values: Typed): void;
  /** Changes what no result on show depends on, such as the date being looked at. */
  remember(change: (state: State) => State): void;
  showExample(id: string): void;
}

/** One round of working out results. Any edit aborts it, and its calls then throw. */
export interface Job extends Work {
  reading: Reading;
  /** Whether there is no data, so that the record is the site's clear-sky year. */
  isClearSky: boolean;
  /** The site, the record and the models, as `fit` and `profile` take them. */
  request: Request & { record: DataRecord };
  /** The profile, worked out when first asked for. */
  result(): Promise<Profiled>;
  /** Lets the browser show the charts so far, and take the next keystroke. */
  pause(): Promise<void>;
  /** Runs an export of the engine in the worker. */
  call<Result, Progress = number>(
    name: ExportName,
    request: unknown,
    onProgress?: CallOptions<Progress>["onProgress"],
  ): Promise<Result>;
  /** Works out a view: at once if it is quick and a module that can is at hand, else in the worker. */
  run<Result>(name: "fitView" | "profileView", request: Job["request"]): Promise<Result>;
}

export interface View {
  readonly element: HTMLElement;
  /** A refusal thrown here is shown beside its field, and the view keeps what it showed. */
  update(job: Job): void | Promise<void>;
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
