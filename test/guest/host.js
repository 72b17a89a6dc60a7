// A project that hosts the output: classes that between them use each layout and family of types.
import { render } from "../../dist/render/index.js";
import { findSpecFiles, readSpecFiles } from "../../dist/spec/index.js";
import { scalars } from "../../dist/types/scalars/index.js";
import { Project } from "../cli/project.js";

const from = "../src/model.js";

const specs = {
  grid: { key: { x: "int32", y: "int32" }, value: "string" },
  "nested/headers": {
    key: "caseless",
    value: "bytes | null",
    ordering: "entries",
    collection: "set",
  },
  scores: { key: "number", value: "[Date, int64[]]", ordering: "sorted", collection: "sorted-set" },
  frozen: { key: "K", value: "V", mutability: "immutable", collection: "linked-set" },
  rooms: {
    key: "{ tenant: string; kind?: 'open' | 'closed' }",
    value: "User",
    collection: "set",
    ordering: "none",
    indexes: { tenant: ["tenant"], user: ["value"] },
    types: { User: { from, by: ["id"] } },
  },
  prices: {
    key: "Money",
    value: "NodeId",
    api: "core",
    types: {
      Money: { from, hash: "hashMoney", equals: "sameMoney" },
      NodeId: { from, as: "uint32" },
    },
  },
};

const model = {
  "src/model.d.ts": `export interface User { readonly id: number; readonly name: string }
    export interface Money { readonly cents: number }
    export type NodeId = number & { readonly brand: "node" };
    export function hashMoney(money: Money): number;
    export function sameMoney(a: Money, b: Money): boolean;`,
  "src/model.js": `export const hashMoney = (money) => money.cents;
    export const sameMoney = (a, b) => a.cents === b.cents;`,
};

export function host() {
  const project = new Project({ "package.json": { type: "module" }, ...model });
  for (const [name, spec] of Object.entries(specs)) project.write({ [`specs/${name}.json`]: spec });
  return project;
}

/** Generates in this process, where the compiler and Prettier have to warm up only once. */
export async function generateInto(project, out, dialect) {
  const specsDir = project.path("specs");
  const read = await readSpecFiles(await findSpecFiles(specsDir), {
    specsDir,
    vocabulary: scalars,
  });
  const files = await render(read.specs, { ...dialect, outDir: project.path(out) });
  for (const [file, text] of files) project.write({ [`${out}/${file}`]: text });
}

/** A module that is both TypeScript and JavaScript. It exports what the classes answer. */
export const tour = (index) => `
  import { Frozen, Grid, Headers, Prices, Rooms, Scores, filterKeys } from "${index}";
  const grid = new Grid([[{ x: 1, y: 2 }, "a"]]);
  grid.get({ y: 2, x: 1 }).add("b");
  const headers = new Headers([["Accept", Uint8Array.of(1, 2, 255)]]);
  const scores = new Scores();
  for (const score of [3, 1, 2]) scores.put(score, [new Date(0), [1n]]);
  const rooms = new Rooms([[{ tenant: "t" }, { id: 1, name: "n" }]]);
  export const answers = [
    grid.valuesOf({ x: 1, y: 2 }).join(),
    Headers.fromJSON(JSON.parse(JSON.stringify(headers))).firstValue("ACCEPT")?.join(),
    [...filterKeys(scores, (score) => score > 1).keySet()].join(),
    String(Frozen.from([["a", 1]]).inverse()),
    rooms.countByUser({ id: 1, name: "other" }),
    new Prices().count({ cents: 1 }),
  ];`;

export const answers = ["a,b", "1,2,255", "2,3", "{1=[a]}", 1, 0];

/** Classes that hold bytes, and a module that needs the narrowest true type of what they give. */
export const ownedBytes = {
  specs: [
    { name: "Chunks", key: "string", value: "bytes" },
    { name: "Parts", key: "int32", value: "{ body: bytes; more?: bytes[] }", api: "core" },
    { name: "Bodies", kind: "map", key: "bytes", value: "bytes | null" },
    { name: "Pages", kind: "table", row: "int32", column: "int32", value: "bytes" },
  ],
  use: `import { Bodies } from "./bodies";
    import { Chunks } from "./chunks";
    import { Pages } from "./pages";
    import { Parts } from "./parts";
    const [chunks, parts, bodies] = [new Chunks(), new Parts(), new Bodies()];
    const shared: Uint8Array = new Uint8Array(new SharedArrayBuffer(1));
    chunks.put("a", shared);
    chunks.get("a").add(shared);
    parts.put(1, { body: shared });
    new Blob(chunks.valuesOf("a"));
    new Blob([chunks.firstValue("a")!, bodies.get(shared)!, new Pages().get(1, 1)!]);
    chunks.forEach((chunk) => new Blob([chunk]));
    for (const [, chunk] of chunks) new Blob([chunk]);
    for (const { body, more = [] } of parts.removeAll(1)) new Blob([body, ...more]);
    const { keys, offsets, values } = parts.toGroupedColumns();
    new Blob([keys, offsets.buffer, ...values.body]);`,
};
