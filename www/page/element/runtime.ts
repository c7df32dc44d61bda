// What every element on a page shares: the wasm modules, the list of places and the map of time zones.
// Each is loaded when it is first needed.

import type { EngineFiles } from "../../engine/client.js";
import { refusal } from "../../errors.js";
import initPage from "../../generated/page.js";
import { bytesOf, compile, once, type WasmSource } from "../../wasm.js";
import { PlaceList } from "../places/list.js";
import { FILES } from "./files.js";

export interface Zones {
  zoneAt(latitude: number, longitude: number): string;
}

/** Where a build keeps its files. */
export interface Sources {
  page(): WasmSource;
  engine(): WasmSource;
  lite?(): WasmSource;
  places(): URL | BufferSource;
  zones(): Promise<Zones>;
  /** The address of suncurve.js, if that is how we were loaded. */
  script?: string;
}

export interface Runtime extends EngineFiles {
  /** Once this resolves, the exports of generated/page.js can be called. */
  loadPage(): Promise<unknown>;

  loadPlaces(): Promise<PlaceList>;
  loadZones(): Promise<Zones>;
  script?: string;
}

const lacks = (what: string, file: string, option?: string) => (): never => {
  throw refusal("not-loaded", `The ${what} could not be loaded from ${file}.`, option);
};

export function createRuntime({ page, engine, lite, places, zones, script }: Sources): Runtime {
  return {
    loadPage: once(async () => initPage({ module_or_path: await compile(page()) })),
    loadEngine: once(() => compile(engine())),
    loadLite: once(async () => lite && compile(lite()).catch(() => undefined)),
    loadPlaces: once(() =>
      bytesOf(places()).then(PlaceList.unpack).catch(lacks("list of places", FILES.places)),
    ),
    loadZones: once(() => zones().catch(lacks("map of time zones", FILES.zones, "timeZone"))),
    script,
  };
}
