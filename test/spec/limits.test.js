import { describe, expect, test } from "vitest";
import { readSpecObject } from "../../dist/spec/index.js";
import { messagesOf, project, specOf, vocabulary } from "./helpers.js";

const MB = 1024 * 1024;
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const struct = (count, type = "int8") => `{ ${times(count, (i) => `f${i}: ${type}`).join(", ")} }`;
const nest = (count, open, close) => `${open.repeat(count)}int8${close.repeat(count)}`;
const withKey = (key) => `value: V\nkey: ${key}\n`;
const only = (limit) => [expect.stringContaining(`limit of ${limit}`)];

describe("each limit is exact", () => {
  test.each([
    ["1 MB", MB, (n) => `${withKey("K")}#`.padEnd(n, "x")],
    ["32 levels", 32, (n) => withKey(nest(n, "[", "]"))],
    ["32 levels", 32, (n) => withKey(nest(n, "", "[]"))],
    ["32 levels", 32, (n) => withKey(`'${nest(n, "({ a?: ", " } | null)")}'`)],
    ["32 levels", 32, (n) => withKey(`${times(n, (i) => `\n${" ".repeat(i + 1)}a:`).join("")} K`)],
    ["256 columns", 256, (n) => withKey(struct(n))],
    ["256 columns", 128, (n) => withKey(struct(n, "int8 | null | undefined"))],
    ["256 columns", 256, (n) => withKey(`'${struct(n, "[K, K, K][]")}'`)],
    ["256 columns", 255, (n) => withKey(`'[K, ${struct(n)}][]'`)],
    ["4096 parts", 63, (n) => withKey(`'${struct(n, `${struct(63)}[]`)}'`)],
    ["65536 literals", 65_536, (n) => withKey(times(n, String).join("|"))],
    ["32 indexes", 32, (n) => `${withKey("K")}indexes: ${struct(n, "[value]")}`],
  ])("%s (%#)", async (limit, most, text) => {
    expect((await specOf(text(most))).kind).toBe("multimap");
    expect(await messagesOf(specOf(text(most + 1)))).toEqual(only(limit));
  });

  test("an object stored by its fields takes a column more than they do", async () => {
    const { spec } = project({ "wide.ts": `export interface Wide ${struct(256, "number")}` });
    const text = (n) =>
      `${withKey("Wide")}types: { Wide: { from: ../wide.js, by: [${times(n, (i) => `f${i}`).join()}] } }`;
    expect((await spec(text(255))).key.fields).toHaveLength(255);
    expect(await messagesOf(spec(text(256)))).toEqual(only("256 columns"));
  });
});

describe("what would otherwise run for ever or overflow the stack", () => {
  const bomb = times(40, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join("\n");
  const chain = times(200, (i) => `a${i + 1}: &a${i + 1} [*a${i}]`).join("\n");

  test.each([
    ["doubling aliases", `a0: &a0 []\n${bomb}`, "100000 tokens"],
    ["aliases of a long text", `a0: &a0 ${"x".repeat(MB / 2)}\n${bomb}`, "1 MB"],
    ["a chain of aliases", `a0: &a0 K\n${chain}`, "32 levels"],
    ["open brackets", withKey("[".repeat(MB - 20)), "32 levels"],
    ["nested dashes", withKey(`\n${"- ".repeat(400_000)}K`), "32 levels"],
    ["many items", withKey(`[${"K,".repeat(500_000)}]`), "100000 tokens"],
    ["parentheses", withKey(nest(400_000, "(", ")")), "32 levels"],
    ["array suffixes", withKey(nest(20_000, "", "[]")), "32 levels"],
    ["prefixes", withKey(nest(40_000, "keyof ", "")), "32 levels"],
    ["many fields", withKey(`'${struct(10_000)}'`), "256 columns"],
    ["many words", withKey("K ".repeat(500_000)), "4096 parts"],
  ])("%s", async (_, text, limit) => {
    expect(await messagesOf(specOf(text))).toEqual(only(limit));
  });

  test("an alias inside its anchor", async () => {
    expect(await messagesOf(specOf(withKey("&a [*a]")))).toEqual([
      expect.stringContaining("without end"),
    ]);
  });

  test("text that makes TypeScript's parser backtrack, which leaves the parser sound", async () => {
    const messages = await messagesOf(specOf(withKey(`'{[a${"<{[a".repeat(30)}]: 1}'`)));
    expect(messages).toEqual([expect.stringContaining("parse in good time")]);
    expect((await specOf(withKey(nest(32, "Array<", ">")))).key.kind).toBe("array");
  });

  test("JSON", async () => {
    expect(await messagesOf(specOf("[".repeat(MB), "a.json"))).toEqual(only("32 levels"));
  });

  test("an object that shares its parts", async () => {
    const key = times(60, () => 0).reduce((inner) => [inner, inner], "K");
    const reading = readSpecObject({ name: "A", key, value: "V" }, { cwd: ".", vocabulary });
    expect(await messagesOf(reading)).toEqual(only("1 MB"));
  });

  test.each([
    [
      times(30, (i) => `export type T${i} = { a: T${i + 1}[]; b: T${i + 1}[] };`).join("") +
        "type T30 = 1",
      "32 levels|4096 parts",
    ],
    [
      times(20, (i) => `export type T${i} = [T${i + 1}, T${i + 1}];`).join("") + "type T20 = 1",
      "4096 parts",
    ],
    ["interface Grow<T> { next: Grow<[T]> } export type T0 = Grow<1>;", "32 levels"],
    [`export type T0 = ${"[".repeat(50_000)}1${"]".repeat(50_000)};`, "too deep for the compiler"],
  ])("the user's types (%#)", async (source, limit) => {
    const { spec } = project({ "t.ts": source });
    const reading = spec(`${withKey("T0")}types: { T0: { from: ../t.js, by: value } }`);
    expect(await messagesOf(reading)).toEqual([expect.stringMatching(new RegExp(limit))]);
  });

  test("a flood of errors is cut short", async () => {
    const messages = await messagesOf(specOf(times(20_000, (i) => `f${i}: 1`).join("\n")));
    expect(messages).toHaveLength(21);
    expect(messages.at(-1)).toBe("There are more errors than the 20 shown.");
  });
});
