// Real installs, each in an empty folder outside the checkout.

import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/shell.mjs";
import { choosePlace, field, open, pixels, profileAfter, serve, settled } from "../support/browser.mjs";
import { runIn, scratch } from "../support/folders.mjs";
import { MONTHLY, rowsOf } from "../support/samples.mjs";

const MAIN_JOB = `import { init, profile } from "suncurve";
await init();
const { ghi } = profile({ site: { latitude: 48.25 }, unit: "kWh/m2/day", monthly: { ghi: [${MONTHLY}] } });
`;

const PROJECT = {
  "package.json": '{ "type": "module", "private": true }',
  "main.js": `${MAIN_JOB}console.log(ghi.length);`,
};

function assertMainJob(folder, env) {
  assert.equal(runIn(folder, [process.execPath, "main.js"], env).trim(), "8760");
  const command = ["npx", "--no", "suncurve", "profile", "--monthly", MONTHLY.join(" "), "--lat", "48.25"];
  assert.equal(rowsOf(runIn(folder, command, env)).length, 8760);
}

/** The element, as its manifest declares it. */
const declared = () =>
  JSON.parse(readFileSync(join(root, "dist/custom-elements.json"), "utf8")).modules[0].declarations[0];

/** Runs the page of `folder` under the dev server of the package `vite`. */
async function assertServed(t, folder, vite) {
  const { createServer } = await import(
    pathToFileURL(join(folder, "node_modules", vite, "dist/node/index.js"))
  );
  const server = await createServer({
    root: folder,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0, watch: null },
  });
  t.after(() => server.close());
  await server.listen();
  const page = await assertPage(t, server.resolvedUrls.local[0]);
  assert.ok(
    page.requests.some((url) => url.includes("/.vite/deps/suncurve")),
    "Vite did not bundle the package",
  );
}

async function assertPage(t, address) {
  const page = await open(t, address);
  await page.waitForFunction(() => document.title === "8760");
  await pixels(page, /21 June/);
  for (const id of ["graz-hours", "graz-days"]) {
    const { start } = await profileAfter(page, () => field(page, "Example").selectOption(id));
    assert.match(start, /^2017-01-07/);
  }
  await choosePlace(page, "Madrid");
  await settled(page);
  assert.equal(Math.round(await field(page, "Latitude").inputValue()), 40);
  return page;
}

/** A repository of the checkout as it stands, committed or not. */
function repository(t) {
  const folder = scratch(t);
  const files = runIn(root, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split(
    "\0",
  );
  for (const file of files.filter((file) => file && existsSync(join(root, file))))
    cpSync(join(root, file), join(folder, file));
  const git = (...args) =>
    runIn(folder, ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args]);
  git("init", "--quiet");
  git("add", "--all");
  git("commit", "--quiet", "--no-gpg-sign", "--message", "snapshot");
  return pathToFileURL(folder).href;
}

test("the packed tarball needs no Rust, is typed, and runs under Vite, built or served", async (t) => {
  const folder = scratch(t, {
    ...PROJECT,
    "index.html": '<!doctype html><sun-curve></sun-curve><script type="module" src="/page.js"></script>',
    "page.js": `import "suncurve/widget";\n${MAIN_JOB}document.title = ghi.length;`,
    "typed.ts": `import "suncurve/widget";\n${MAIN_JOB}const hours: Float64Array | undefined = document.querySelector("sun-curve")?.profile?.ghi ?? ghi;
      const element = document.createElement("sun-curve");
      [element.latitude, element.monthly, element.planes, element.band] = [48, [1, 2], [{ tilt: 30, azimuth: 90 }], true];
      ${declared()
        .members.map(({ name }) => `element.${name};`)
        .join(" ")}
      // @ts-expect-error: no such method
      element.fit = "spline";
      // @ts-expect-error: no such shape
      profile({ data: "", shape: "bell" });`,
  });
  // Packed from a copy with no scripts, so that dist/ is not rebuilt under the other tests.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const packed = scratch(t, { "package.json": JSON.stringify(manifest) });
  cpSync(join(root, "dist"), join(packed, "dist"), { recursive: true });
  const tarball = join(packed, runIn(packed, ["npm", "pack", "--silent"]).trim());

  const failing = scratch(t);
  for (const tool of ["cargo", "rustc", "rustup"])
    writeFileSync(join(failing, tool), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  const noRust = { PATH: `${failing}${delimiter}${process.env.PATH}` };
  runIn(folder, ["npm", "install", "--prefer-offline", tarball, "vite@7", "vite6@npm:vite@6"], noRust);
  assertMainJob(folder, noRust);

  const tsc = [process.execPath, join(root, "node_modules/typescript/bin/tsc")];
  runIn(folder, [...tsc, "--noEmit", "--strict", "--module", "nodenext", "--target", "esnext", "typed.ts"]);

  runIn(folder, [process.execPath, "node_modules/vite/bin/vite.js", "build", "--base", "./"], noRust);
  await assertPage(t, await serve(join(folder, "dist")));
  for (const vite of ["vite", "vite6"])
    await t.test(`the dev server of ${vite}`, (t) => assertServed(t, folder, vite));
});

test("a git URL builds itself on install", (t) => {
  const folder = scratch(t, PROJECT);
  // The modules that the checkout has built serve this build too, if its sources are the same.
  runIn(folder, ["npm", "install", "--prefer-offline", "--allow-git=all", `git+${repository(t)}`], {
    CARGO_TARGET_DIR: join(root, "target"),
    SUNCURVE_QUICK: "1",
  });
  assertMainJob(folder);
});

test("cargo add --git gives the Rust API without the web dependencies", (t) => {
  const folder = scratch(t, {
    "Cargo.toml": '[package]\nname = "user"\nversion = "0.0.0"\nedition = "2024"\n',
    "src/main.rs": readFileSync(join(root, "examples/monthly.rs")),
  });
  // With the checkout's settings, the dependencies that it has compiled serve this build too.
  const env = { CARGO_TARGET_DIR: join(root, "target"), CARGO_PROFILE_DEV_DEBUG: "false" };
  runIn(folder, ["cargo", "add", "--git", repository(t), "suncurve"], env);
  assert.match(runIn(folder, ["cargo", "run", "--quiet"], env), /^8760 hours/);
  assert.doesNotMatch(runIn(folder, ["cargo", "tree"], env), /wasm-bindgen|web-sys|js-sys|plotters|tsify/);
});
