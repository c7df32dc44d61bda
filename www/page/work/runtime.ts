// What every element on a page shares: the wasm modules, the worker, the list of places and the map of time zones.
// Each is loaded when it is first needed.

import { EngineClient } from "../../engine/client.js";
import { Download } from "../../engine/download.js";
import { refusal } from "../../errors.js";
import initPage from "../../generated/page.js";
import { compile, once, type WasmSource } from "../../wasm.js";
import { PlaceList } from "../places/list.js";
import { FILES } from "./files.js";

export interface Zones {
  zoneAt(latitude: number, longitude: number): string;
}

/** Where a build keeps its files. */
export interface Sources {
  page(): WasmSource;
  engine(): WasmSource;
  places(): URL | BufferSource;
  zones(): Promise<Zones>;
  /** The address of suncurve.js, if that is how we were loaded. */
  script?: string;
}

export interface Runtime {
  engine: EngineClient;
  /** Once this resolves, the exports of generated/page.js can be called. */
  loadPage(): Promise<unknown>;
  loadPlaces(): Promise<PlaceList>;
  loadZones(): Promise<Zones>;
  /** Begins the downloads that are under way again, in case one has stalled. */
  restartDownloads(): void;
  script?: string;
}

const lacks = (what: string, file: string, option?: string) => (): never => {
  throw refusal("not-loaded", `The ${what} could not be loaded from ${file}.`, option);
};

export function createRuntime({ script, zones, ...sources }: Sources): Runtime {
  const page = new Download(sources.page, async (bytes) =>
    initPage({ module_or_path: await compile(bytes) }),
  );
  const engine = new Download(sources.engine, compile);
  const places = new Download(sources.places, PlaceList.unpack);
  return {
    engine: new EngineClient(() => engine.get()),
    loadPage: () => page.get(),
    loadPlaces: () => places.get().catch(lacks("list of places", FILES.places)),
    loadZones: once(() => zones().catch(lacks("map of time zones", FILES.zones, "timeZone"))),
    restartDownloads() {
      for (const download of [engine, places]) download.restart();
    },
    script,
  };
}
