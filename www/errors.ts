import type { SuncurveError } from "./types.js";

/** An error of the same form as those that Rust throws. */
export function refusal(
  code: SuncurveError["code"],
  message: string,
  option: string | null = null,
): SuncurveError {
  return Object.assign(new Error(message), { name: "SuncurveError", code, option });
}

/** Whether `error` is refused input, as against a fault of ours. */
export function isRefusal(error: unknown): error is SuncurveError {
  return error instanceof Error && error.name === "SuncurveError";
}
