// The `profile` verb of the command.

import type { Command } from "commander";
import * as engine from "../generated/engine.js";
import { templateText } from "../template.js";
import { withZoneMap } from "../zone.js";
import { addVerb, readBytes } from "./arguments.js";
import { writeOut } from "./files.js";
import { print } from "./output.js";

export function addProfileVerb(program: Command): void {
  addVerb(
    program,
    "profile",
    ["fit", "profile", "write"],
    async (request, { epwTemplate, horizon, load }) => {
      const template = epwTemplate && {
        format: request.format ?? "epw",
        epwTemplate: templateText(await readBytes(epwTemplate)),
      };
      const { text, messages } = engine.writeInPieces(
        {
          ...withZoneMap(request),
          ...template,
          horizon: horizon && (await horizonOf(horizon)),
          load: load && (await loadOf(load)),
        },
        writeOut,
      );
      print(text, messages);
    },
  ).description("months or days to hours, as CSV in W/m²");
}

/** The bytes of the file `name`, unless numbers were typed in its place. */
const loadOf = async (name: string): Promise<string | Uint8Array> =>
  name !== "-" && /^[-\d\s.,;e]+(k?wh?)?$/i.test(name) && /\d/.test(name) ? name : readBytes(name);

/** The text of the file `name`, unless the pairs were typed in its place. */
async function horizonOf(name: string): Promise<string> {
  return /^[-\d\s.,;:/°]+$/.test(name) && /\d[\s,;:/°]+-?\d/.test(name)
    ? name
    : new TextDecoder().decode(await readBytes(name));
}
