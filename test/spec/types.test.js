import { describe, expect, test } from "vitest";
import { refusal, show, specOf, vocabulary } from "./helpers.js";

const keyOf = async (text) => show((await specOf(`key: ${text}\nvalue: int32\n`)).key);

test.each(vocabulary.map(({ name }) => name))("%s is a scalar in any case", async (name) => {
  expect([await keyOf(name), await keyOf(name.toUpperCase())]).toEqual([name, name]);
});

test.each([
  ["float64", "number"],
  ["Uint8Array", "bytes"],
  ["K", "<K>"],
  ["{ x: int32, y: V }", "{ x: int32; y: <V> }"],
  ["'{ x: int32; y: V }'", "{ x: int32; y: <V> }"],
  ["{ a: int8, b?: string }", "{ a: int8; b?: (string) | undefined }"],
  ["'{ b?: string | null }'", "{ b?: (string) | null | undefined }"],
  ["{ readonly x: int32 }", "{ x: int32 }"],
  ["{ 2: int8, 1: string }", "{ 2: int8; 1: string }"],
  [
    "{ class: int8, a-b: int8, constructor: int8 }",
    "{ class: int8; a-b: int8; constructor: int8 }",
  ],
  [`'{ "a?": int8, "*/": int8 }'`, "{ a?: int8; */: int8 }"],
  ["{ null: int8, 0x10: int8, no: int8 }", "{ null: int8; 0x10: int8; no: int8 }"],
  ["[int32, [string, bytes]]", "[int32, [string, bytes]]"],
  ["'readonly [x: int32, y: int32]'", "[x: int32, y: int32]"],
  ["[{ x: int32 }, { y: int32 }]", "[{ x: int32 }, { y: int32 }]"],
  ['{ x: "int32", y: "K" }', "{ x: int32; y: <K> }"],
  ['{ x: int32, y: "int8[]" }', "{ x: int32; y: Array<int8> }"],
  ['{ "x": "Int32" }', "{ x: int32 }"],
  ["[old: string, new: string]", "[old: string, new: string]"],
  ["int32[]", "Array<int32>"],
  ["readonly int32[]", "Array<int32>"],
  ["Array<ReadonlyArray<Date>>", "Array<Array<Date>>"],
  ["'Readonly<{ a: K }>'", "{ a: <K> }"],
  ["(string | null)[]", "Array<(string) | null>"],
  ["null | (undefined | (string))", "(string) | null | undefined"],
  ["true | false", "true | false"],
  ["-1 | 0x10 | 1e3 | 1_0 | 0 | -0", "-1 | 16 | 1000 | 10 | 0"],
  [`'"b" | "a" | "b" | 1 | "1" | null'`, '("b" | "a" | 1 | "1") | null'],
  [`'"auto" | boolean'`, '"auto" | false | true'],
  ["{ version: 2, on: true }", "{ version: 2; on: true }"],
  [String.raw`'"a\"b" | "${"`"}" | "${"$"}{x}" | "*/"'`, '"a\\"b" | "`" | "${x}" | "*/"'],
  ['|\n  | "a" // first\n  | "b"', '"a" | "b"'],
  ["\n  id: int32\n  tags: string[]", "{ id: int32; tags: Array<string> }"],
])("key: %s", async (text, expected) => {
  expect(await keyOf(text)).toBe(expected);
});

describe("TypeScript that YAML trips over", () => {
  test("a labelled tuple is not a tuple of structs", async () => {
    expect(await keyOf("[x: int32, y: int32]")).toBe("[x: int32, y: int32]");
    expect(await keyOf("[x: { a: int8 }]")).toBe("[x: { a: int8 }]");
  });

  test.each([
    ['"red" | "green"', `key: '"red" | "green"'`, '"red" | "green"'],
    ["'a' | 'b' # note", `key: "'a' | 'b'" # note`, '"a" | "b"'],
    [`"it's" | "a #1"`, `key: '"it''s" | "a #1"'`, `"it's" | "a #1"`],
    ['{ kind: "date" }', `key: { kind: '"date"' }`, '{ kind: "date" }'],
    ['{ v: "1" }', `key: { v: '"1"' }`, '{ v: "1" }'],
    ['["string", int8]', `key: ['"string"', int8]`, '["string", int8]'],
    ["{ /* px */ x: int8 }", "key: '{ /* px */ x: int8 }'", "{ x: int8 }"],
    ["{x:int32, y:int32}", "key: {x: int32, y: int32}", "{ x: int32; y: int32 }"],
    ["{x:int32,y:int32}", "key: {x: int32,y: int32}", "{ x: int32; y: int32 }"],
    ["{x:int32;y:int32}", "key: '{x:int32;y:int32}'", "{ x: int32; y: int32 }"],
    ["{x:int32; y: int32}", "key: '{x:int32; y: int32}'", "{ x: int32; y: int32 }"],
    ["{ x: int32; y: int32 }", "key: '{ x: int32; y: int32 }'", "{ x: int32; y: int32 }"],
    ["[x:int32, y:int32]", "key: '[x:int32, y:int32]'", "[x: int32, y: int32]"],
    ["{ ids: int32[] }", "key: '{ ids: int32[] }'", "{ ids: Array<int32> }"],
    ["{ids:int32[]}", "key: '{ids:int32[]}'", "{ ids: Array<int32> }"],
    ["[int8, int8][]", "key: '[int8, int8][]'", "Array<[int8, int8]>"],
    ["{ x: int8 } | null", "key: '{ x: int8 } | null'", "({ x: int8 }) | null"],
    ["Array<{ x: int8 }>", "key: 'Array<{ x: int8 }>'", "Array<{ x: int8 }>"],
    ['{ c: "a" | "b" }', `key: '{ c: "a" | "b" }'`, '{ c: "a" | "b" }'],
    ['\n  c: "a" | "b"', `  c: '"a" | "b"'`, '{ c: "a" | "b" }'],
    ['\n  - "a" | "b"', `  - '"a" | "b"'`, '["a" | "b"]'],
    ["{\n  ids: int8[],\n  n: int8 }", "  ids: 'int8[]',", "{ ids: Array<int8>; n: int8 }"],
  ])("key: %s gets a corrected line that works", async (text, corrected, meant) => {
    const lines = `key: ${text}\nvalue: int32\n`.split("\n");
    const [{ line, fix }] = (await refusal(specOf(lines.join("\n")))).diagnostics;
    expect(fix).toBe(corrected);
    expect(show((await specOf(lines.with(line - 1, fix).join("\n"))).key)).toBe(meant);
  });
});
