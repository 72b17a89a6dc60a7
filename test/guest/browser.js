// npm run test:browser. It needs Chromium on PATH, or its path in CHROMIUM.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { removeProjects } from "../cli/project.js";
import { answers, host, tour } from "./host.js";

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = folders.flatMap((folder) => names.map((name) => path.join(folder, name)));
  const found = process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file));
  assert.ok(found, "Chromium is not on PATH. Install it, or set CHROMIUM to its path.");
  return found;
}

/** What Node 20 lacks and a browser has: iterator helpers and the methods of sets. */
const newerProtocols = `
  export const modern = [
    grid.get({ x: 1, y: 2 })[Symbol.iterator]().map((value) => value + "!").toArray(),
    grid[Symbol.iterator]().take(1).toArray(),
    [...new Set([0, 1]).union(scores.keySet())],
  ];`;

await test("the output runs, bundled and minified, in Chromium", async (t) => {
  const executablePath = findChromium();
  t.after(removeProjects);
  const project = await host().generate();
  const { outputFiles } = await build({
    stdin: { contents: tour("./generated/index.js") + newerProtocols, resolveDir: project.dir },
    platform: "browser",
    globalName: "tour",
    bundle: true,
    minify: true,
    write: false,
  });

  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];
  const browser = await chromium.launch({ executablePath, args });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.addScriptTag({ content: outputFiles[0].text });
  assert.deepEqual(errors, []);
  assert.deepEqual(await page.evaluate("tour.answers"), answers);
  assert.deepEqual(await page.evaluate("tour.modern"), [
    ["a!", "b!"],
    [[{ x: 1, y: 2 }, "a"]],
    [0, 1, 2, 3],
  ]);
});
