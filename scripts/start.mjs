// `npm start`: builds without the optimisers, then serves dist/ to this computer alone,
// on $PORT or the first free port from 8000.

import { join } from "node:path";
import { buildDist } from "./dist.mjs";
import { root } from "./shell.mjs";

await buildDist([]);
const { context } = await import("esbuild");
const server = await context({ logLevel: "error" });
const wanted = process.env.PORT ? { port: Number(process.env.PORT) } : {};
const { port } = await server.serve({ servedir: join(root, "dist"), host: "127.0.0.1", ...wanted });
console.log(`\nsuncurve is running at http://127.0.0.1:${port}/ (Ctrl+C stops it)`);
