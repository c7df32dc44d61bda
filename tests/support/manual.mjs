// The manual's pages, as they were built.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { dist } from "./browser.mjs";

export const manualFolder = join(dist, "manual");

export const manualPages = readdirSync(manualFolder).filter((name) => name.endsWith(".html"));

export const manualHtml = (name) => readFileSync(join(manualFolder, name), "utf8");
