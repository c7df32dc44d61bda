// Writing to standard output and to files, so that a write that fails is never taken for one that worked.

import { accessSync, constants, existsSync, fstatSync, statSync, writeFileSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import { isatty } from "node:tty";
import { refusal } from "../errors.js";

const [STDIN, STDOUT] = [0, 1];

const REASONS: Record<string, string> = {
  ENOENT: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file has reached its size limit",
};

const reasonOf = ({ code = "", message }: NodeJS.ErrnoException): string => REASONS[code] ?? message;

/** Whether standard output takes no more. */
let isClosed = false;

/**
 * Writes all of `text` to standard output, or else says why not and sets the exit status to 1.
 * `process.stdout` would pass over a file that takes only a part, and would hold in memory what a pipe has not read.
 */
export function writeOut(text: string | Uint8Array): void {
  // Only the stream knows the encoding of a Windows console.
  if (isatty(STDOUT)) return void process.stdout.write(text);
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
  for (let done = 0; done < bytes.length && !isClosed; ) {
    try {
      done += writeSync(STDOUT, bytes, done);
    } catch (error) {
      settle(error as NodeJS.ErrnoException);
    }
  }
}

function settle(error: NodeJS.ErrnoException): void {
  // A pipe that does not block is full until its reader catches up.
  if (error.code === "EAGAIN") return void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
  isClosed = true;
  // `suncurve profile … | head` is no fault.
  if (error.code === "EPIPE") return;
  console.error(`suncurve: The output is incomplete: ${reasonOf(error)}.`);
  process.exitCode = 1;
}

/** Refuses a `file` that cannot be saved to, or that is the `input` under any name. `-` is standard input. */
export function checkSavable(file: string, input: string | undefined): void {
  saving(file, () => accessSync(existsSync(file) ? file : dirname(file), constants.W_OK));
  if (input === undefined || !existsSync(file)) return;
  const target = statSync(file, { bigint: true });
  const source = input === "-" ? fstatSync(STDIN, { bigint: true }) : statSync(input, { bigint: true });
  if (target.isFile() && target.dev === source.dev && target.ino === source.ino)
    throw refusal("invalid-option", `${file} is the data that is being read. Save to another file.`);
}

export function save(file: string, text: string): void {
  saving(file, () => writeFileSync(file, text));
}

function saving(file: string, attempt: () => void): void {
  try {
    attempt();
  } catch (error) {
    throw refusal("invalid-option", `Cannot write ${file}: ${reasonOf(error as NodeJS.ErrnoException)}.`);
  }
}
