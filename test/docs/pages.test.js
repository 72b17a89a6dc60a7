// Follows every page of the manual as a reader would. blocks.js says what each kind of block means.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root } from "../cli/project.js";
import { followPage } from "./blocks.js";
import { brokenLinksOf, linksOf } from "./markdown.js";

const read = (file) => fs.readFileSync(path.resolve(root, file), "utf8");
const pages = fs
  .readdirSync(`${root}docs`, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".md"))
  .map((file) => `docs/${file}`);
const all = ["README.md", "test/bench/README.md", "test/contract/README.md", ...pages];

// test/package follows that page with the installed package.
test.for(all.filter((page) => page !== "docs/start.md"))(
  "the blocks of %s do what it says",
  (page) => followPage(read(page)),
);

test.for(all)("the links of %s lead somewhere", (page) => {
  expect(brokenLinksOf(root + page)).toEqual([]);
});

test("the README links to every page", () => {
  expect(linksOf(read("README.md"))).toEqual(expect.arrayContaining(pages));
});

test.for([
  ["an unknown language", "```python\nprint(1)\n```", /No check/],
  ["no language, inside a list", "- a\n\n  ```\n  b\n  ```", /No check/],
  ["unknown text", "```text\nhello\n```", /No check/],
  ["an unknown command", "```sh\nmake all\n```", /No check/],
  ["a missing script", "```sh\nnpm ci && npm run nothing\n```", /nothing/],
  ["a missing benchmark", "```sh\nnpm run bench no-such-row\n```", /no-such-row/],
  ["a command that fails", "```sh\nnpx monomap --nothing\n```", /status/],
  ["other output", "```console\n$ npx monomap --version\nnine\n```", /nine/],
  ["a bad spec", "```yaml\nkey: int33\nvalue: V\n```", /int33/],
  ["a type error", "```ts\nexport const one: string = 1;\n```", /TS2322/],
  ["a wrong answer", "```ts\n1 + 1; // → 3\n```", /2 !== 3/],
  ["an answer that might not run", "```ts\nif (Date.now() < 0) {\n  1; // → 2\n}\n```", /answer/],
])("a page fails for %s", async ([, page, message]) => {
  await expect(followPage(page)).rejects.toThrow(message);
});
