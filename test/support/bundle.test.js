import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const resolveDir = fileURLToPath(new URL("../../templates/support", import.meta.url));

async function bundle(contents) {
  const options = { stdin: { contents, resolveDir }, bundle: true, format: "esm", write: false };
  const { outputFiles } = await build({ ...options, minifyWhitespace: true });
  return outputFiles[0].text.trim();
}

test.for(readdirSync(resolveDir))("a bundler drops %s if nothing of it is used", async (file) => {
  expect(await bundle(`import "./${file}";`)).toBe("");
});

test("one utility does not bring the others", async () => {
  const code = await bundle('export { filterKeys } from "./utilities.ts";');
  expect(code).toContain("function filterKeys");
  expect(code).not.toMatch(/transformValues|forMap|SortedSet/);
});
