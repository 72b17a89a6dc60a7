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
  const text = [...files.values()].join("");
  return {
    files: files.size,
    classes: text.match(/^(export )?(abstract )?class /gm).length,
    lines: text.split("\n").length - 1,
    bytes: gzipSync(buildSync(options).outputFiles[0].contents).length,
  };
}

const VERTEX = { ...GRID.key, z: "int32" };
const STRINGS = { key: "string", value: "string", collection: "set" };

it.each([
  [{ key: "string", value: "V", members: ["put", "valuesOf", "removeAll"] }, 1, 65, 600],
  [{ key: "string", value: "V", members: ["put", "group", "groups", "removeAll"] }, 1, 80, 800],
  [{ ...STRINGS, members: ["put", "containsEntry"] }, 1, 65, 650],
  [{ key: GRID.key, value: "int32", members: ["put", "span"] }, 1, 230, 1700],
  [{ ...INTEGERS, members: ["put", "remove", "removeAll", "span"] }, 1, 280, 1900],
  [{ ...INTEGERS, members: ["fromColumns", "span"] }, 1, 220, 1900],
  [{ ...INTEGERS, collection: "set", members: ["put", "containsEntry"] }, 2, 330, 2000],
  [{ ...INTEGERS, members: ["put", "count", "forEachValue"] }, 1, 270, 1800],
  [{ ...GRID, members: ["put", "remove", "forEachValue", "clear"] }, 2, 650, 3200],
  [{ kind: "map", key: "string", value: "V", members: ["get", "set", "delete"] }, 1, 65, 600],
  [{ kind: "set", element: GRID.key, members: ["add", "has"] }, 1, 150, 1100],
  [
    { kind: "interner", element: VERTEX, members: ["withCapacity", "intern", "at", "size"] },
    1,
    160,
    1300,
  ],
  [{ kind: "interner", element: "string", members: ["intern", "at"] }, 1, 65, 600],
  [{ ...INTEGERS, api: "core" }, 6, 1050, 5500],
])("%j is one file of %i classes, %i lines and %i gzipped bytes", async (spec, ...most) => {
  const { files, classes, lines, bytes } = await sizeOf(spec);
  expect(files).toBe(1);
  [classes, lines, bytes].forEach((size, at) => expect.soft(size).toBeLessThanOrEqual(most[at]));
});

it("a full set multimap of strings stays within its size", async () => {
  const { files, lines, bytes } = await sizeOf({ ...STRINGS, api: "full" });
  expect.soft(files).toBeLessThanOrEqual(8);
  expect.soft(lines).toBeLessThanOrEqual(3750);
  expect.soft(bytes).toBeLessThanOrEqual(10_000);
});
