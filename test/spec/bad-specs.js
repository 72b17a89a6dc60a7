// Each case is a spec's text, or the files under `specs/`. Their messages are in messages/.

const PAIR = "key: string\nvalue: int32\n";
const key = (type) => `key: ${type}\nvalue: int32`;
const sorted = (order) =>
  `${key("{ name: string, score: int32 }")}\nordering: sorted\nkeyOrder: ${order}`;
const indexed = (indexes, type = "{ tenant: string, id: int32 }") =>
  `${key(type)}\nindexes: ${indexes}`;
const own = (name, rest = "", more = "") =>
  `${key(name)}\ntypes:\n  ${name}: { from: ../model.js${rest && ", "}${rest} }\n${more}`;

export const MODEL = `
  import type { Lost } from "./lost.js";
  export type { Gone } from "./lost.js";
  export default class Main {}
  export class Entity { id = 0; private secret = 0; }
  export interface Button { id: number; style: { onClick(): void } }
  export interface Tree { children: Tree[] }
  export interface Owned { owner: Entity }
  export namespace Fleet { export interface Truck { plate: string } }
  export interface Tagged { tags: Set<string> }
  export interface Either { id: string | number }
  export interface Loose { extra: Lost }
  export interface Derived extends Lost { id: number }
  export interface Counts { [word: string]: number }
  export interface Box<T> { item: T }
  export type Path = [number, ...number[]];
  export type Name = string & { brand: true };
  export const limit = 3;
  export const hashEntity = (entity: Entity) => entity.id;
  export const hashName = (name: Name) => name.length;
`;

export const BAD_SPECS = {
  members: [
    `${PAIR}members: [put, cuont, forEachvalue]`,
    `${PAIR}members: [put, frobnicate]`,
    `${PAIR}members: [constructor, Symbol.iterator]`,
    `${PAIR}members: put, count`,
    `${PAIR}members: []`,
    `${PAIR}members:`,
    `${PAIR}api: core\nmembers: [put]`,
    `${PAIR}members: [builder, entriesBetween, forEachWithin]`,
    `${PAIR}mutability: immutable\nmembers: [from, put, toBuffer]`,
    `${PAIR}mutability: immutable\nmembers: [count]`,
    `${PAIR}indexes: { owner: [value] }\nmembers: [countByOwer]`,
    `kind: map\n${PAIR}members: [keyCount]`,
  ],
  text: [
    "",
    "# only a comment",
    "key:string",
    "- key: string",
    `${PAIR}key: int32`,
    `${PAIR}Key: int32`,
    `${PAIR}---\n${PAIR}`,
    `// Rooms\n${PAIR}`,
    `${PAIR}// TODO: more`,
    "key:\n\tx: int32\nvalue: V",
    'key: "red" | "green"\nvalue: { ids: int32[] }',
    key("{x:int32, y:int32}"),
    key("{ x: int32"),
    key("{\n  x: int32;\n  y: int32;\n}"),
    "key: { x: int32 }\n  value: { y: int32 }",
    "key:\u00a0string\nvalue: V",
    `\`\`\`yaml\n${PAIR}\`\`\``,
    key("*point"),
    key("!int32 x"),
    `doc: Note: it's "odd"\n${PAIR}`,
    `${PAIR}types:\n  A: { from: @scope/pkg }`,
    `${PAIR}collection: "\\e[31m"`,
    { "latin.yaml": Buffer.from(`doc: Café\n${PAIR}`, "latin1") },
    { "a.json": '{\n  "key": "string"\n  "value": "V"\n}' },
    { "a.json": "{ key: 'string' }" },
    { "a.json": '{ "key": "K", "key": "V", "value": "V" }' },
  ],
  fields: [
    `${PAIR}colection: set`,
    "kye: string\nvalue: V",
    "key: string",
    `${PAIR}frobnicate: true`,
    `${PAIR}collection: linked-sets\nordering: [none]\nmutability:\napi: all`,
    `${PAIR}kind: multi-mop`,
    `${PAIR}doc: [a]`,
    `${PAIR}ordering: entries\ncollection: sorted-set\nmutability: immutable`,
    `${PAIR}ordering: access\nmaxSize: 3`,
    `${PAIR}kind: map\ncollection: set\nordering: entries`,
    `${PAIR}kind: map\nordering: access\nmutability: immutable\nmaxSize: 3`,
    `${PAIR}kind: map\nordering: sorted\nmaxSize: 3`,
    `${PAIR}kind: map\nmaxSize: 1.5`,
    `${PAIR}kind: cache\nmaxSize: 3\nmutability: immutable`,
    `${PAIR}kind: bimap\nordering: sorted`,
    "kind: multiset\nkey: string",
    "kind: table\nrow: K\ncolumn: string\nvalue: V\nordering: sorted\nkeyOrder: desc",
    "kind: range-set\nelement: K\nordering: none",
    "kind: bloom-filter\nelement: [string, K]",
    `${PAIR}kind: class-map`,
  ],
  types: [
    "key: int\nvalue: { a: strng, b: bool, c: k }",
    key("Entity"),
    key('["red", "green"]'),
    key('{ kind: "string", n: int32 }'),
    key("{ size(): int32 }"),
    { "escaped.json": JSON.stringify({ key: '["a", int]', value: "V" }) },
    key("never"),
    key("unkown"),
    key("HTMLElemnt"),
    key("Promise<Strng>"),
    "key:\nvalue: { x }",
    "key: null\nvalue: null | undefined",
    "key: {}\nvalue: []",
    key("'{ a: int32 } | { b: string }'"),
    key("string | Date"),
    key("'string & { brand: 1 }'"),
    key("string || null"),
    key("string?"),
    key("'“a” | “b”'"),
    key("Map<string>"),
    key("WeakSet<K>"),
    key("Intl.Colator"),
    key("Uint8Array<ArrayBuffer>"),
    key(`import("./model.js").Entity`),
    key("Array"),
    key("(event) => void"),
    "kind: cache\nkey: string\nvalue: Promise<V>",
    "kind: cache\nkey: string\nvalue: string | (PromiseLike<V> | null)",
    `${key("string | symbol")}\nordering: sorted`,
    key("1n | 2n"),
    key("'`a${string}`'"),
    key("'{ x: int32'"),
    key("int32 string"),
    key("'int32; type U = 1'"),
    key("'{ [word: string]: int32 }'"),
    key("{ [word: string]: int32 }"),
    key("'[int32, int32?]'"),
    key("[x: int32, int32]"),
    key("[size?: int8]"),
    key("[package: string, version: string]"),
    key("{ a: int8, a?: int8 }"),
    key("{ __proto__: int8 }"),
  ],
  "orders-and-indexes": [
    `${PAIR}keyOrder: desc\nvalueOrder: desc`,
    "key: K\nvalue: [int8, V]\nordering: sorted\ncollection: sorted-set",
    sorted("dsc"),
    sorted("backwards"),
    sorted("score desc, name"),
    sorted("[scroe desc, name down, age]"),
    sorted("[desc]"),
    sorted("[name, name desc]"),
    sorted("{ score: desc }"),
    indexed("{ tenant: [tennant], both: [id, id] }"),
    indexed("{ tenant: tenant }"),
    indexed("{ tenant: [] }"),
    indexed("[tenant]"),
    indexed("{ by-id: [id], id: [id], Id: [id] }"),
    indexed("{ a: [key], b: [value.id] }"),
    indexed("{ a: [length] }", "string"),
    indexed("{ a: [value] }", "{ value: int8 }"),
  ],
  names: [
    { "index.yaml": PAIR },
    { "Support/a.yaml": PAIR },
    { "map.yaml": PAIR, "2d.yaml": PAIR, "a#b.yaml": PAIR, "c.d.yaml": PAIR },
    { "a-b.yaml": PAIR, "a_b.json": '{ "key": "K", "value": "V" }' },
    { "a.yaml": PAIR, "a.yml": PAIR },
    { "a.yaml": `name: Grid\n${key("int")}`, "b.yaml": `name: GRID\n${PAIR}` },
    `name: cell index\n${PAIR}`,
    `name: cellIndex\n${PAIR}`,
    { "entity.yaml": own("Entity") },
    { "ids.yaml": `kind: bimap\n${PAIR}`, "ids-inverse.yaml": PAIR },
  ],
  "user-types": [
    `${PAIR}types: [Entity]`,
    `${key("Entity")}\ntypes:\n  Entity: ../model.js`,
    `${key("Entity")}\ntypes:\n  Entity: { form: ../model.js }`,
    `${key("Entity")}\ntypes:\n  Entity: { from: model.js }`,
    `${key("Entity")}\ntypes:\n  Entity: { from: ../missing.js }`,
    `${key("Entity")}\ntypes:\n  Entity: { from: no-such-package }`,
    {
      "a.yaml": own("Half").replace("model", "half"),
      "../half.ts": "export interface Half {\n  a: 1;",
    },
    own("Date"),
    own("Entty"),
    own("Main"),
    own("Gone"),
    own("limit"),
    own("Box"),
    own("Box", "by: value"),
    own("Fleet"),
    own("Fleet", "by: value"),
    `${key("Fleet.Truk")}\ntypes:\n  Fleet: { from: ../model.js }`,
    `${key("Entity<string>")}\ntypes:\n  Entity: { from: ../model.js, by: [id] }`,
    own("Entity", "by: id"),
    own("Entity", "by: [di, secret, id, id]"),
    own("Name", "by: [length]"),
    own("Entity", "by: value, as: int32"),
    own("Entity", "by: [id], compare: hashEntity"),
    own("Entity", "hash: hashEntity"),
    own("Entity", "hash: hashEntty, equals: same"),
    own("Entity", "hash: hashName, equals: same"),
    own("Entity", "hash: hashEntity, equals: hashEntity"),
    own("Entity", "compare: Tree"),
    own("Entity", "samples: limit"),
    own("Entity", "", "ordering: sorted"),
    own("Name", "as: uint32"),
    own("Name", "as: str"),
    ...[
      "Entity",
      "Button",
      "Tree",
      "Owned",
      "Tagged",
      "Either",
      "Loose",
      "Derived",
      "Counts",
      "Path",
    ].map((name) => own(name, "by: value")),
  ],
};
