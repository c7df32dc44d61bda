// One round of work as a view sees it: what to work on, and how to call the engine.

import type { CallOptions, Engine, ExportName } from "../../engine/protocol.js";
import type { Profiled } from "../../generated/engine.js";
import type { Request, Typed } from "../../options/index.js";
import type { DataKind } from "../../options/scope.js";
import type { DataRecord, Reading } from "../../types.js";
import type { Content, Facts } from "../state/state.js";
import type { ToRead } from "./reader.js";
import type { Work } from "./rounds.js";

export interface Subject {
  reading: Reading;
  kind: DataKind;
  /** The values that are in use, with the time zone by its name. */
  values: Typed;
  /** The second source, if one is in use. */
  otherSource: Content | undefined;
  /** The data as it came, and how to read it. */
  toRead: ToRead;
  /** The site, the record and the models, as `fit` and `profile` take them. */
  request: Request & { record: DataRecord };
  /** Reports what a view has found out about the data. */
  found(facts: Facts): void;
}

/** Any edit aborts it, and its calls then throw. */
export interface Job extends Work, Subject {
  /** Whether there is no data, so that the record is the site's clear-sky year. */
  isClearSky: boolean;
  /** The profile, worked out when first asked for. */
  result(): Promise<Profiled>;
  /** Lets the browser show the charts so far, and take the next keystroke. */
  pause(): Promise<void>;
  call<Result, Progress = number>(
    name: ExportName,
    request: unknown,
    onProgress?: CallOptions<Progress>["onProgress"],
  ): Promise<Result>;
}

export function createJob(engine: Engine, work: Work, subject: Subject): Job {
  const { signal, progress } = work;
  const call: Job["call"] = async (name, request, onProgress) => {
    signal.throwIfAborted();
    const result = await engine.call(name, request, { signal, onProgress });
    signal.throwIfAborted();
    return result as never;
  };
  let profiled: Promise<Profiled> | undefined;
  const result = (): Promise<Profiled> => {
    if (!profiled) progress("Working out the hours");
    profiled ??= call<Profiled>("profileView", subject.request);
    return profiled;
  };
  const pause = async (): Promise<void> => {
    await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
  };
  return { ...work, ...subject, isClearSky: subject.kind.rows === "clear-sky", call, result, pause };
}
