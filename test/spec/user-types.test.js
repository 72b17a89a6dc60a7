import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { messagesOf, project, refusal, show } from "./helpers.js";

const MODEL = `
  import type { Base } from "./base.js";
  export * from "./base.js";
  export type Earlier = "green" | "red" | "up" | "s";
  export class Entity { constructor(readonly id: number, public org: string) {} get tag(): string { return ""; } }
  export interface Cell extends Base { x: number; label?: string; seen: Date | null; raw: Uint8Array }
  export enum Suit { Spades = "s", Hearts = "h" }
  export const enum Level { High = 9, Low = 1 }
  export type Colour = "red" | "blue" | "green";
  export type More = "z" | Colour | Suit.Hearts;
  export type Warm = Exclude<Colour, "blue">;
  export const SIDES = ["up", "down"] as const;
  export type Side = (typeof SIDES)[number];
  const CODES = { z: 3, a: 2 } as const;
  export type Code = (typeof CODES)[keyof typeof CODES];
  export type CodeName = keyof typeof CODES;
  export type NodeId = number & { readonly __brand: "NodeId" };
  export type Metres = number;
  export type MaybeId = string | null;
  export interface Edge { from: NodeId; to?: NodeId; path: readonly NodeId[]; length: Metres; weight: number }
  export interface Card { suit: Suit; colour?: Colour; on: boolean; owner: Entity | null; big: bigint }
  export type Span = readonly [start: Metres, end: number];
  interface Box<T> { item: T }
  export type Boxed = Box<Entity> & { count: number };
  export interface Defaulted<T = string> { item: T }
  export type Picked = Readonly<Pick<Cell, "x" | "layer">>;
  export type Texts = { [F in keyof Edge as Extract<F, "length">]: string };
  export interface Money { cents: number }
  export const hashMoney = (money: Money) => money.cents;
  export function sameMoney(a: Money, b: Money) { return a.cents === b.cents; }
  export function compareAny<T>(a: T, b: T, sign = 1): number { return a < b ? -sign : sign; }
  export const someMoney: readonly Money[] = [];
`;
const model = project({
  "src/model.ts": MODEL,
  "src/base.ts": "export interface Base { layer: number }",
});
const from = "../src/model.js";
const specText = (types, extra) =>
  JSON.stringify({ key: Object.keys(types)[0], value: "V", types, ...extra });
const read = (settings, extra) => {
  const entries = Object.entries(settings).map(([name, rest]) => [name, { from, ...rest }]);
  return model.spec(specText(Object.fromEntries(entries), extra));
};
const value = { by: "value" };

test.each([
  [{ Entity: {} }, "&Entity"],
  [{ Entity: { by: "identity" } }, "&Entity"],
  [{ Entity: { by: ["org", "id", "tag"] } }, "Entity by { org: string; id: number; tag: string }"],
  [{ Base: value }, "Base({ layer: number })"],
  [
    { Cell: value },
    "Cell({ layer: number; x: number; label?: (string) | undefined; seen: (Date) | null; raw: bytes })",
  ],
  [{ Suit: value, Earlier: value }, 'Suit("s" | "h")'],
  [{ Level: value }, "Level(9 | 1)"],
  [{ Colour: value, Earlier: value }, 'Colour("red" | "blue" | "green")'],
  [{ More: value }, 'More("z" | "red" | "blue" | "green" | "h")'],
  [{ Warm: value }, 'Warm("red" | "green")'],
  [{ Side: value }, 'Side("up" | "down")'],
  [{ Code: value }, "Code(3 | 2)"],
  [{ CodeName: value }, 'CodeName("z" | "a")'],
  [{ NodeId: { as: "uint32" } }, "NodeId(uint32)"],
  [{ NodeId: value }, "NodeId(number)"],
  [{ MaybeId: value }, "(MaybeId(string)) | null"],
  [
    { Edge: value },
    "Edge({ from: number; to?: (number) | undefined; path: Array<number>; length: number; weight: number })",
  ],
  [
    { Edge: value, NodeId: { as: "uint32" }, Metres: { as: "int16" } },
    "Edge({ from: NodeId(uint32); to?: (NodeId(uint32)) | undefined; path: Array<NodeId(uint32)>; length: Metres(int16); weight: number })",
  ],
  [
    { Card: value, Entity: {} },
    'Card({ suit: "s" | "h"; colour?: ("red" | "blue" | "green") | undefined; on: boolean; owner: (&Entity) | null; big: bigint })',
  ],
  [{ Span: value, Metres: { as: "int16" } }, "Span([start: Metres(int16), end: number])"],
  [
    { Boxed: value, Entity: { by: ["id"] } },
    "Boxed({ item: Entity by { id: number }; count: number })",
  ],
  [{ Defaulted: value }, "Defaulted({ item: string })"],
  [{ Picked: value }, "Picked({ layer: number; x: number })"],
  [{ Texts: value, Metres: { as: "int16" } }, "Texts({ length: string })"],
])("%j", async (types, expected) => {
  expect(show((await read(types)).key)).toBe(expected);
});

test("functions and samples are named, with the file to load them from", async () => {
  const functions = { hash: "hashMoney", equals: "sameMoney", compare: "compareAny" };
  const { key } = await read(
    { Money: { ...functions, samples: "someMoney" } },
    { ordering: "sorted" },
  );
  const [path, file] = ["model.js", "model.ts"].map((name) => join(model.folder, "src", name));
  const spellings = { js: path, ts: file, none: path.slice(0, -3) };
  const user = { name: "Money", from: path, spellings, file, samples: "someMoney" };
  expect(key).toStrictEqual({ kind: "custom", user, ...functions });
});

test("orders and indexes number the fields of the user's type", async () => {
  const extra = { ordering: "sorted", keyOrder: ["id"], indexes: { org: ["org"] } };
  const byFields = await read({ Entity: { by: ["org", "id"] } }, extra);
  expect([byFields.keyOrder.fields[0].field, byFields.indexes[0].parts]).toEqual([1, [0]]);
  const byValue = await read({ Cell: value }, { indexes: { x: ["x", "layer"] } });
  expect(byValue.indexes[0].parts).toEqual([1, 0]);
});

describe("modules", () => {
  const POINT = "export interface Point { x: number }";
  const paths = '{ "compilerOptions": { "paths": { "@app/*": ["../src/*"] } }, } // JSONC';
  const manifest = { name: "@geo/kit", exports: { types: "./types.d.ts", import: "./main.js" } };

  test.each([
    [
      "@app/point",
      "src/point.ts",
      { "tsconfig.json": '{ "extends": "./c/base.json" }', "c/base.json": paths },
    ],
    [
      "@app/point.js",
      "src/point.ts",
      { "tsconfig.json": '{ "references": [{ "path": "./c/app.json" }] }', "c/app.json": paths },
    ],
    ["#point", "src/point.ts", { "package.json": '{ "imports": { "#point": "./src/point.js" } }' }],
    [
      "@geo/kit",
      "node_modules/@geo/kit/main.js",
      {
        "node_modules/@geo/kit/package.json": JSON.stringify(manifest),
        "node_modules/@geo/kit/types.d.ts": POINT,
        "node_modules/@geo/kit/main.js": "",
      },
    ],
  ])("%s", async (specifier, file, files) => {
    const { folder, spec } = project({ "src/point.ts": POINT, ...files });
    const { key } = await spec(specText({ Point: { from: specifier, ...value } }));
    expect(show(key)).toBe("Point({ x: number })");
    expect(key.user).toMatchObject({ name: "Point", from: specifier, file: join(folder, file) });
  });

  test("JavaScript, and a path with backslashes", async () => {
    const { spec } = project({ "src/p.js": "/** @typedef {{ x: number }} Point */\nexport {};" });
    const { key } = await spec(specText({ Point: { from: "..\\src\\p.js", ...value } }));
    expect(show(key)).toBe("Point({ x: number })");
  });

  test("global types, from the files that the tsconfig includes", async () => {
    const { folder, spec, read, write } = project({
      "tsconfig.json": '{ "include": ["src"] }',
      "src/globals.d.ts": "type Uuid = string;",
      "src/user.ts": "export interface User { id: Uuid }",
    });
    const { key } = await spec(specText({ User: { from: "../src/user.js", ...value } }));
    expect(show(key)).toBe("User({ id: string })");
    write({ "src/globals.d.ts": "type Uuid = bigint;" });
    const { specs, dependencies } = await read();
    expect(show(specs[0].key)).toBe("User({ id: bigint })");
    expect(dependencies).toContain(join(folder, "src", "globals.d.ts"));
  });

  test("a file that only a pattern declares", async () => {
    const { spec } = project({
      "tsconfig.json": "{}",
      "env.d.ts": 'declare module "*.vue" { export default class Component {} }',
    });
    const { key } = await spec(specText({ Panel: { from: "../panel.vue", export: "default" } }));
    expect(show(key)).toBe("&Panel");
  });

  test("one of Node's, where its types are installed", async () => {
    const { spec } = project({
      "node_modules/@types/node/index.d.ts": 'declare module "node:net" { export class Socket {} }',
    });
    const { key } = await spec(specText({ Socket: { from: "node:net" } }));
    expect(key).toEqual({ kind: "identity", user: { name: "Socket", from: "node:net" } });
  });
});

test("each reading sees the user's files as they are now", async () => {
  const app = project({ "specs/a.json": specText({ Point: { from: "../src/p.js", ...value } }) });
  const path = (name) => join(app.folder, name);
  const shape = async () => show((await app.read()).specs[0].key.shape);
  expect((await refusal(app.read())).dependencies).toContain(path("src/p.ts"));

  app.write({
    "src/p.ts": 'import type { B } from "@b"; export interface Point extends B { x: number }',
    "src/b.ts": "export interface B { a: string }",
    "src/c.ts": "export interface B { c: string }",
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@b": ["./src/b.ts"] } } }',
  });
  expect(await shape()).toBe("{ a: string; x: number }");
  expect((await app.read()).dependencies).toEqual(
    ["src/b.ts", "src/p.ts", "tsconfig.json"].map(path),
  );

  app.write({ "src/b.ts": "export interface B { b: string }" });
  expect(await shape()).toBe("{ b: string; x: number }");
  app.write({ "tsconfig.json": '{ "compilerOptions": { "paths": { "@b": ["./src/c.ts"] } } }' });
  expect(await shape()).toBe("{ c: string; x: number }");
  rmSync(path("src/c.ts"));
  expect(await messagesOf(app.read())).toEqual([
    expect.stringContaining("extends `B`, which cannot"),
  ]);
});
