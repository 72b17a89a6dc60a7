import { readFileSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { findSpecFiles, readSpecFiles } from "../../dist/spec/index.js";
import { messagesOf, project, refusal, specOf, vocabulary } from "./helpers.js";

const PAIR = "key: string\nvalue: int32\n";
const CLEAN =
  "doc: |\n  Café\n  two\nkey: { x: int32, y: int32 }\nvalue: { x: int32, y: int32 }\ncollection: linked-set\n";
const JSON_TEXT = `// A comment
{ "$schema": "../schema.json", "doc": "Café\\r\\ntwo", /* another */
  "key": { "x": "int32", "y": "int32", }, "value": "{ x: int32; y: int32 }",
  "collection": "linked-set",
}`;
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("as people save them", () => {
  test.each(
    Object.entries({
      "a byte order mark": `\ufeff${CLEAN}`,
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      CR: CLEAN.replaceAll("\n", "\r"),
      "UTF-16LE": utf16(`\ufeff${CLEAN}`),
      "UTF-16BE": utf16(`\ufeff${CLEAN}`).swap16(),
      "UTF-16 without a mark": utf16(CLEAN),
      "document markers": `%YAML 1.1\n---\n${CLEAN}...\n`,
      "a closing ---": `---\n${CLEAN}---\n`,
      comments: `# yaml-language-server: $schema=x\n${CLEAN.replace("set\n", "set # why\n")}`,
      anchors: CLEAN.replace("key:", "key: &p").replace(/value:.*/, "value: *p"),
      "a merge key": CLEAN.replace("key:", "key: &p").replace(/value:.*/, "value: { <<: *p }"),
      Int32: CLEAN.replaceAll("int32", "Int32"),
      "Linked Set": CLEAN.replace("linked-set", "Linked Set"),
      linked_set: CLEAN.replace("linked-set", "linked_set"),
      "Collection:": CLEAN.replace("collection", "Collection"),
      "an empty types": `${CLEAN}types:\n`,
    }),
  )("YAML with %s", async (_, content) => {
    expect(await specOf(content)).toEqual(await specOf(CLEAN));
  });

  test.each([JSON_TEXT, `\ufeff${JSON_TEXT}`, utf16(`\ufeff${JSON_TEXT}`)])(
    "JSON %#",
    async (content) => {
      const expected = { ...(await specOf(CLEAN)), source: "sample.json" };
      expect(await specOf(content, "sample.json")).toEqual(expected);
    },
  );

  test.each([
    ['"ends */ here"', "ends */ here"],
    ["1.10", "1.10"],
    ["", undefined],
  ])("doc: %s", async (written, doc) => {
    expect((await specOf(`${PAIR}doc: ${written}`)).doc).toBe(doc);
  });
});

describe("names", () => {
  test.each([
    ["cell-index.yaml", "CellIndex", "cell-index"],
    ["grid/cell_index.v2.YML", "CellIndexV2", "grid/cell_index.v2"],
    ["mes données/cafe\u0301 menu (1).yaml", "CaféMenu1", "mes données/café menu (1)"],
    ["HTTPHeaders.yaml", "HTTPHeaders", "HTTPHeaders"],
    ["索引.yaml", "索引", "索引"],
    ["grid/support.yaml", "Support", "grid/support"],
    ["grid/index.yaml", "Index", "grid/index"],
  ])("%s", async (file, name, stem) => {
    expect(await specOf(PAIR, file)).toMatchObject({ name, stem });
  });

  test.each(["Map", "Iterator", "Record", "K", "Range", "ReadonlyListMultimap", "forMap", "class"])(
    "%s is reserved",
    async (name) => {
      expect(await messagesOf(specOf(`name: ${name}\n${PAIR}`))).toEqual([
        expect.stringContaining(`The class cannot be named \`${name}\``),
      ]);
    },
  );

  test("so is every name that the support code exports to users", async () => {
    const text = ["utilities", "types"]
      .map((file) => new URL(`../../templates/support/${file}.ts`, import.meta.url))
      .map((file) => readFileSync(file, "utf8"))
      .join("");
    const names = text.match(/(?<=^export (?:interface|function) )\w+/gm);
    expect(names).toEqual(expect.arrayContaining(["ListMultimap", "forMap"]));
    for (const name of new Set(names)) {
      const [message] = await messagesOf(specOf(`name: ${name}\n${PAIR}`));
      expect(message).toMatch("exported by the output's index");
    }
  });

  test("a name rescues a file whose own would not do", async () => {
    expect(await specOf(`name: Grid\n${PAIR}`, "2d.yaml")).toMatchObject({
      name: "Grid",
      stem: "2d",
    });
  });
});

describe("several specs in one file", () => {
  const named = (...names) => names.map((name) => `name: ${name}\n${PAIR}`).join("---\n");

  test("each gives a file that is named after its class", async () => {
    const text = `---\n${named("HTTPTags", "Ids")}---\n# no more\n`;
    const { specs } = await project({ "specs/app/all.yaml": text }).read();
    expect(specs.map(({ name, stem, source }) => [name, stem, source])).toEqual([
      ["HTTPTags", "app/http-tags", "app/all.yaml"],
      ["Ids", "app/ids", "app/all.yaml"],
    ]);
  });

  test("the file's own name does not count", async () => {
    const files = { "specs/index.yaml": named("A", "B"), "specs/c.yaml": named("C", "D") };
    expect((await project(files).read()).specs).toHaveLength(4);
  });

  test.each([
    [{ "all.yaml": named("A", "A") }, "already gives the class name `A`"],
    [{ "all.yaml": named("A", "Ids"), "ids.yaml": named("B") }, "gives the file name `ids`"],
    [{ "all.yaml": named("A", "Index") }, "the file that exports every class"],
    [{ "all.yaml": named("A", "Aux") }, "Windows keeps the name `aux`"],
    [{ "all.yaml": `${named("A")}---\n${PAIR}` }, "needs a `name`"],
  ])("%j is refused", async (files, message) => {
    const entries = Object.entries(files).map(([file, text]) => [`specs/${file}`, text]);
    const reading = project(Object.fromEntries(entries)).read();
    expect(await messagesOf(reading)).toEqual([expect.stringContaining(message)]);
  });

  test("the errors of all are reported, each on its own line", async () => {
    const text = `name: A\nkey: strng\nvalue: V\n---\n- 1\n---\nname: C\nkey: K\nvalue: nt32\n`;
    const { diagnostics } = await refusal(specOf(text));
    expect(diagnostics.map(({ line }) => line)).toEqual([2, 5, 9]);
  });
});

describe.skipIf(process.platform === "win32")("names that Windows cannot have", () => {
  test.each(["con.yaml", "AUX.v2.json", "nul/a.yaml", "a/com1.yaml", "lpt².yml", "a./b.yaml"])(
    "%s is refused",
    async (file) => {
      const reading = specOf('{ "name": "A", "key": "K", "value": "V" }', file);
      expect(await messagesOf(reading)).toEqual([expect.stringContaining("Windows")]);
    },
  );

  test.each(["console.yaml", "aux-ids.yaml", "com10.yaml", "a.con.yaml"])(
    "%s is not",
    async (file) => {
      expect((await specOf(PAIR, file)).source).toBe(file);
    },
  );
});

test("specs are found in order, through links, and other files are not", async () => {
  const others = [
    ".hidden.yaml",
    "notes.md",
    "tsconfig.json",
    "spec.schema.json",
    "node_modules/x.json",
  ];
  const names = ["b.yaml", "a/z.json", "B2.yml", "../shared/c.yaml", ...others];
  const { folder } = project(Object.fromEntries(names.map((name) => [`specs/${name}`, PAIR])));
  const specsDir = join(folder, "specs");
  symlinkSync(join(folder, "shared"), join(specsDir, "linked"));
  symlinkSync(specsDir, join(specsDir, "a", "loop"));
  const found = (await findSpecFiles(specsDir)).map((file) => relative(specsDir, file));
  expect(found).toEqual(["B2.yml", join("a", "z.json"), "b.yaml", join("linked", "c.yaml")]);
  expect(await findSpecFiles(join(folder, "missing"))).toEqual([]);
});

test.each([
  ["specs/missing.yaml", "it does not exist"],
  ["specs/folder.yaml", "it is not a file"],
  ["specs/notes.txt", "ends in `.yaml`"],
  ["elsewhere.yaml", "outside the specs folder"],
])("%s is refused", async (path, cause) => {
  const { folder } = project({
    "specs/folder.yaml/x": "",
    "specs/notes.txt": PAIR,
    "elsewhere.yaml": PAIR,
  });
  const reading = readSpecFiles([join(folder, path)], {
    specsDir: join(folder, "specs"),
    vocabulary,
  });
  expect(await messagesOf(reading)).toEqual([expect.stringContaining(cause)]);
});

test("a diagnostic has its file, line and column, and colour only on request", async () => {
  const { folder, spec } = project();
  const error = await refusal(spec("# note\r\nkey: '{ a: int }'\r\nvalue: V"));
  expect(error.diagnostics).toMatchObject([
    { file: join(folder, "specs", "sample.yaml"), line: 2, column: 12, fix: "key: '{ a: int32 }'" },
  ]);
  expect(error.format({ color: true })).toContain("\u001b[31m");
  expect(error.format()).not.toContain("\u001b");
  expect(error.message).toBe(error.format());
});
