import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const resolveDir = fileURLToPath(new URL("../../templates/support", import.meta.url));

async function bundle(contents) {
  const options = { stdin: { contents, resolveDir }, bundle: true, format: "esm", write: false };
  const { outputFiles } = await build({ ...options, minifyWhitespace: true });
  return outputFiles[0].text.trim();
}

test.for([
  "multimaps",
  "scalar-codecs",
  "bytes-codec",
  "literal-codecs",
  "user-codecs",
  "inverse",
  "pair-lists",
  "sorted-as-map",
  "value-list",
  "value-set",
  "sorted-value-set",
])("a bundler drops %s.ts if nothing of it is used", async (file) => {
  expect(await bundle(`import "./${file}.ts";`)).toBe("");
});

test("one utility does not bring the others", async () => {
  const code = await bundle('export { filterKeys } from "./multimaps.ts";');
  expect(code).toContain("function filterKeys");
  expect(code).not.toMatch(/transformValues|forMap|SortedSet/);
});
