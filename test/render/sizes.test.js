import { gzipSync } from "node:zlib";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { expect, it, onTestFinished } from "vitest";
import { generate } from "../../dist/index.js";

const INTEGERS = { key: "int32", value: "int32" };
const GRID = { key: { x: "int32", y: "int32" }, value: "V", collection: "set" };

/** In Prettier's default style, with the comments and without the index. */
async function sizeOf(spec) {
  const out = mkdtempSync(join(tmpdir(), "monomap-sizes-"));
  onTestFinished(() => rmSync(out, { recursive: true }));
  const files = await generate({ name: "Subject", ...spec }, { out });
  files.delete("index.ts");
  for (const [file, text] of files) {
    mkdirSync(dirname(join(out, file)), { recursive: true });
    writeFileSync(join(out, file), text);
  }
  const entryPoints = [join(out, "subject.ts")];
  const options = { entryPoints, bundle: true, minify: true, format: "esm", write: false };
  return {
    files: files.size,
    lines: [...files.values()].join("").split("\n").length - 1,
    bytes: gzipSync(buildSync(options).outputFiles[0].contents).length,
  };
}

it.each([
  [{ ...INTEGERS, members: ["put", "count", "forEachValue"] }, 1, 350, 2000],
  [{ ...GRID, members: ["put", "remove", "forEachValue", "clear"] }, 1, 650, 3200],
  [{ key: "string", value: "V", members: ["put", "valuesOf", "removeAll"] }, 1, 200, 1200],
  [{ ...INTEGERS, api: "core" }, 1, 1250, 5500],
  [{ key: "string", value: "string", collection: "set", api: "full" }, 8, 3800, 10_000],
  [{ kind: "map", key: "string", value: "V", members: ["get", "set", "delete"] }, 1, 65, 600],
])("%j fits in %i files, %i lines and %i gzipped bytes", async (spec, files, lines, bytes) => {
  const size = await sizeOf(spec);
  expect.soft(size.files).toBeLessThanOrEqual(files);
  expect.soft(size.lines).toBeLessThanOrEqual(lines);
  expect.soft(size.bytes).toBeLessThanOrEqual(bytes);
});
