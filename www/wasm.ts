// Fetching and compiling a wasm module, wherever we run.

import { refusal } from "./errors.js";

/** Where a wasm module is, or the module itself. */
export type WasmSource = string | URL | Response | BufferSource | WebAssembly.Module;

/** Vite 6 and 7 serve a copy of our script from their cache, and leave its files where they are. */
export const inPackage = (file: URL): URL =>
  new URL(file.href.replace(/\/\.vite\/deps\w*\/(?=suncurve[^/]*$)/, "/suncurve/dist/"));

/** Compiles from bytes rather than from the stream, so that a server's MIME type does not matter. */
export async function compile(source: WasmSource): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  const bytes = await bytesOf(source);
  try {
    return await WebAssembly.compile(bytes);
  } catch (error) {
    throw refusal(
      "not-loaded",
      whyNotCompiled(bytes, error instanceof Error ? error.message : String(error)),
    );
  }
}

/** A module whose one function takes a SIMD vector. It is the newest feature that ours need. */
const NEEDS_SIMD = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0);

function whyNotCompiled(bytes: BufferSource, reason: string): string {
  if (/content.security|CSP|unsafe-eval/i.test(reason))
    return "This page's Content Security Policy blocks WebAssembly, which the calculator needs. Its script-src must allow 'wasm-unsafe-eval'.";
  if (!WebAssembly.validate(NEEDS_SIMD))
    return `The WebAssembly module could not be compiled. It needs a browser from 2023 or later. (${reason})`;
  const all = ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new Uint8Array(bytes);
  return /^\s*</.test(new TextDecoder().decode(all.subarray(0, 100)))
    ? "The server sent a web page in place of the WebAssembly module. Put suncurve's .wasm files beside its script. Under Vite's dev server, add \"suncurve\" to optimizeDeps.exclude."
    : `The WebAssembly module is damaged, or was cut short at ${all.length} bytes. Load it again, or copy it to the site again.`;
}

interface Fetching extends RequestInit {
  /** Is called whenever a part arrives. */
  onData?: () => void;
}

export async function bytesOf(source: WasmSource, { onData, ...init }: Fetching = {}): Promise<BufferSource> {
  if (source instanceof ArrayBuffer || ArrayBuffer.isView(source)) return source as BufferSource;
  try {
    // Asked for at run time, so that bundlers see no import from Node.
    const files = globalThis.process?.getBuiltinModule?.("node:fs");
    if (files && isLocation(source) && !/^(https?|data|blob):/.test(String(source))) {
      return files.readFileSync(String(source).startsWith("file:") ? new URL(source) : source);
    }
    const response = isLocation(source) ? await fetch(source, init) : (source as Response);
    if (!response.ok) throw new Error(`status ${response.status}`);
    if (!onData || !response.body) return await response.arrayBuffer();
    const [reader, parts] = [response.body.getReader(), [] as BlobPart[]];
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      parts.push(part.value);
      onData();
    }
    return await new Blob(parts).arrayBuffer();
  } catch (error) {
    const where = String(isLocation(source) ? source : (source as Response).url);
    const reason = error instanceof Error ? error.message : error;
    const advice = error instanceof TypeError ? likelyCause(where) : "";
    throw refusal("not-loaded", `Could not load ${where} (${reason}).${advice}`);
  }
}

/** A browser does not tell a script why it blocked a request, but the address shows the likely cause. */
function likelyCause(address: string): string {
  if (!globalThis.location) return "";
  const { origin, protocol } = new URL(address, location.href);
  if (protocol === "file:")
    return " A page that is opened from a disk may not load it. Serve the folder, or open suncurve.html.";
  if (origin === location.origin)
    return " Check the connection, and the connect-src of any Content Security Policy.";
  return (
    ` It is on another origin, so ${origin} must send the header Access-Control-Allow-Origin, and any ` +
    "Content Security Policy here must allow it in connect-src. Or copy suncurve's files to this site."
  );
}

const isLocation = (source: unknown): source is string | URL =>
  typeof source === "string" || source instanceof URL;

/** Runs `load` once for all callers, and again only if it failed. */
export function once<Arguments extends unknown[], Loaded>(
  load: (...args: Arguments) => Promise<Loaded>,
): (...args: Arguments) => Promise<Loaded> {
  let loading: Promise<Loaded> | undefined;
  return (...args) => {
    loading ??= load(...args).catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}
