// What every element on a page shares: the wasm modules, the worker, the list of places, the map of time zones
// and the measured examples. Each is loaded when it is first needed.

import { EngineClient } from "../../engine/client.js";
import { Download } from "../../engine/download.js";
import { refusal } from "../../errors.js";
import initPage from "../../generated/page.js";
import { compile, once, type WasmSource } from "../../wasm.js";
import { PlaceList } from "../places/list.js";
import type { MeasuredId } from "../state/examples.js";
import { exampleFile, FILES } from "./files.js";

export interface Zones {
  zoneAt(latitude: number, longitude: number): string;
}

/** Where a build keeps its files. */
export interface Sources {
  page(): WasmSource;
  engine(): WasmSource;
  places(): URL | BufferSource;
  zones(): Promise<Zones>;
  example(id: MeasuredId): URL | BufferSource;
  /** The address of suncurve.js, if that is how we were loaded. */
  script?: string;
}

export interface Runtime {
  engine: EngineClient;
  /** Once this resolves, the exports of generated/page.js can be called. */
  loadPage(): Promise<unknown>;
  loadPlaces(): Promise<PlaceList>;
  loadZones(): Promise<Zones>;
  loadExample(id: MeasuredId): Promise<string>;
  /** Begins the downloads that are under way again, in case one has stalled. */
  restartDownloads(): void;
  script?: string;
}

const lacks = (what: string, file: string, option?: string) => (): never => {
  throw refusal("not-loaded", `The ${what} could not be loaded from ${file}.`, option);
};

/** A file may be cut short, or be a server's page for one that it lacks. The licence follows the last row. */
async function exampleText(bytes: BufferSource): Promise<string> {
  const text = new TextDecoder().decode(bytes);
  if (!text.includes("\n# Licence:")) throw new Error("not a whole example");
  return text;
}

export function createRuntime({ script, zones, ...sources }: Sources): Runtime {
  const page = new Download(sources.page, async (bytes) =>
    initPage({ module_or_path: await compile(bytes) }),
  );
  const engine = new Download(sources.engine, compile);
  const places = new Download(sources.places, PlaceList.unpack);
  const examples: Partial<Record<MeasuredId, Download<string>>> = {};
  return {
    engine: new EngineClient(() => engine.get()),
    loadPage: () => page.get(),
    loadPlaces: () => places.get().catch(lacks("list of places", FILES.places)),
    loadZones: once(() => zones().catch(lacks("map of time zones", FILES.zones, "timeZone"))),
    loadExample(id) {
      examples[id] ??= new Download(() => sources.example(id), exampleText);
      return examples[id].get().catch(lacks("example", exampleFile(id)));
    },
    restartDownloads() {
      for (const download of [engine, places, ...Object.values(examples)]) download.restart();
    },
    script,
  };
}
