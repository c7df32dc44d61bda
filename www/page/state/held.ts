// What a link cannot carry, as the browser stores it for a reload. tests/fixtures/stored keeps each version.

import { fromLink, SAVED_MODEL } from "./link.js";
import { sourceOf } from "./reduce.js";
import type { Content, State } from "./state.js";
import { contentOf, withValues } from "./state.js";
import type { HeldVersion1 } from "./version-1.js";
import { fragmentOf } from "./version-1.js";

export interface Held extends Pick<State, "models" | "weather"> {
  version: 2;
  /** By key, the values that were too large. */
  contents: Partial<Record<string, Content>>;
}

/** What a link to `state` lacks, if it has `omitted` those values; `undefined` if it lacks nothing. */
export function heldBeside(state: State, omitted: readonly string[]): Held | undefined {
  const { models, weather } = state;
  const contents = omitted.flatMap((key) => (contentOf(state, key) ? [[key, contentOf(state, key)]] : []));
  const isNeeded = contents.length > 0 || weather || Object.keys(models).length > 0;
  return isNeeded ? { version: 2, contents: Object.fromEntries(contents), models, weather } : undefined;
}

/** Whether the two hold the very same parts, so that nothing need be stored again. */
export function isSameHeld(one: Held | undefined, other: Held | undefined): boolean {
  const partsOf = (held?: Held): unknown[] => [
    held?.models,
    held?.weather,
    ...Object.entries(held?.contents ?? {}).flat(),
  ];
  const [ours, theirs] = [partsOf(one), partsOf(other)];
  return ours.length === theirs.length && ours.every((part, place) => part === theirs[place]);
}

/** The state of a link, made whole by what was held beside it. */
export async function withHeld(link: State, stored: Held | HeldVersion1): Promise<State> {
  const { contents, models, weather } = "version" in stored ? stored : await heldFromVersion1(stored);
  const { values, files, omitted } = withValues(link, contents);
  const estimatedFrom = values.estimatedFrom ?? (weather && "weather");
  return {
    ...link,
    values: estimatedFrom ? { ...values, estimatedFrom } : values,
    files,
    models,
    weather,
    omitted: omitted.filter((key) => key !== SAVED_MODEL || !models[values.model ?? ""]),
  };
}

async function heldFromVersion1({ data, models = {}, weather }: HeldVersion1): Promise<Held> {
  const site = weather && (await fromLink(fragmentOf(weather)));
  const whole = site && {
    ...withValues(site, { data: weather.file ?? weather.values.data }),
    filledBy: site.filledBy,
  };
  return { version: 2, contents: data ? { data } : {}, models, weather: whole && sourceOf(whole) };
}
