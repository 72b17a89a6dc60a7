// Each case is one file of one program, and is read by itself.
import { beforeAll, describe, expect, it } from "vitest";
import { resolveSettings } from "../../dist/project/settings.js";
import { selectSpecs } from "../../dist/project/specs.js";
import { Modules } from "../../dist/trim/modules.js";
import { Types } from "../../dist/trim/types.js";
import { Usage } from "../../dist/trim/usage.js";
import { noteScript } from "../../dist/trim/uses.js";
import { Project } from "../cli/project.js";
import { snippets } from "./snippets.js";

const PRELUDE = `import { Tags, Tags as Renamed } from "./generated/index.js"; import * as all from "./generated/index.js";
const m = new Tags();`;
const PAIRS = "Iterable<[string, number]>";
const UNSEEN = "iterator toJSON toString";

/** Code, and the members that it keeps. */
const TYPESCRIPT = [
  ['m.put("a", m.size)', "put size"],
  ["Tags.withCapacity(1).clone().clear()", "clear clone withCapacity"],
  ["new Renamed().isEmpty(); new all.Tags().keyCount", "isEmpty keyCount"],
  ['(await import("./generated/tags.js")).Tags.from([])', "from"],
  ['declare const maybe: Tags | undefined; maybe?.count?.("a")', "count"],
  ['m["count"]("a"); m[`size`]', "count size"],
  ['declare const name: "size" | "keyCount"; m[name]', "keyCount size"],
  ["m[Symbol.iterator]()", "iterator"],
  ['"clear" in m', "clear"],
  ["m.put.bind(m)", "put"],
  ['m.get("a").clear(); new Map().keys()', "get"],
  ["for (const [key] of m) key", "iterator"],
  ["[...m]", "iterator"],
  ["console.log(...m)", "iterator"],
  ["function* each() { yield* m }", "iterator"],
  ["const [first] = m", "iterator"],
  ["let first; [first] = m", "iterator"],
  ['const { size, keyCount: keys, ["isEmpty"]: empty } = m', "isEmpty keyCount size"],
  ["let size: number; ({ size } = m)", "size"],
  ["let size: number; ({ m: { size } } = { m })", "size"],
  ["const { m: { size }, list: [[pair]] } = { m, list: [m] }", "iterator size"],
  ["[m].map(({ size }) => size)", "size"],
  ["const { from } = Tags", "from"],
  ['new Tags([["a", 1]])', "from"],
  ["new Tags(undefined)", ""],
  ["m instanceof Tags && m.constructor.name; m === m; !m; ({ ...m })", ""],

  ["new Map(m)", "iterator"],
  ["Array.from(m)", "iterator"],
  ["Object.fromEntries(m)", "iterator"],
  ["m.putAll(m)", "iterator putAll"],
  ["m.equals(m.clone())", "clone equals"],
  ["all.invertFrom([[1, 'a']], m)", "put"],
  ["JSON.stringify(m, null, 2)", "toJSON"],
  ["JSON.stringify({ deep: [{ m }] })", "toJSON"],
  ["class Saved { private tags = m }; JSON.stringify(new Saved())", "toJSON"],
  ["`${m}`", "toString"],
  ['"" + m', "toString"],
  ["String(m)", "toString"],
  ["[m].join()", "toString"],
  ["[m].sort()", "toString"],
  ["String.raw`${m}`", "toString"],
  ["const { stringify: text } = JSON; text(m)", "toJSON"],
  ["JSON.stringify(...([m] as const))", "toJSON"],
  ["class List extends Array<Tags> {}; String(new List())", "toString"],
  [
    "class A { private held = m; id = 1 }; const { id, ...rest } = new A(); JSON.stringify(rest)",
    "toJSON",
  ],
  ["class A { held = m; toJSON() { return 1 } }; JSON.stringify([new A()])", ""],
  ["class A { held = m; toJSON() { return 1 } }; JSON.stringify({ ...new A() })", "toJSON"],
  [
    "class A { toJSON() { return {} } }; class B extends A { toJSON() { return { m } } }; JSON.stringify(new B() as A)",
    "toJSON",
  ],
  ["const loose: unknown[] = []; (loose as Tags[]).push(m); JSON.stringify(loose)", "toJSON"],
  ["function save<T>(d: T) { JSON.stringify(d) }; [m].map(save)", "toJSON"],
  ["JSON.stringify(new Proxy({}, { get: () => m }))", "get toJSON"],
  [
    "const mix = <B extends new (...a: any[]) => object>(Base: B) => class extends Base {}; mix(class { held = m })",
    UNSEEN,
  ],

  ["interface Sized { size: number; clear?(): void; other?: 1 }; const s: Sized = m", "clear size"],
  [`function f(pairs: ${PAIRS} | string) {}; f(m)`, "iterator"],
  [`function f(...lists: ${PAIRS}[]) {}; f(m)`, "iterator"],
  [`function f(pairs: ${PAIRS} = m) {}`, "iterator"],
  [`function f(): ${PAIRS} { return m }`, "iterator"],
  [`const f = async (): Promise<${PAIRS}> => m`, "iterator"],
  [`function* f(): Generator<{ size: number }> { yield m }`, "size"],
  [`let pairs: ${PAIRS}; pairs = m`, "iterator"],
  [`m as ${PAIRS}; m satisfies { size: number }`, "iterator size"],
  [`const held = { m }; const wanted: { m: ${PAIRS} } = held`, "iterator"],
  [`const held = { m }; const wanted: Record<string, ${PAIRS}> = held`, "iterator"],
  ["const list = [m]; const sized: Iterable<{ size: number }> = list", "size"],
  ["const list = [m]; const sized: readonly { size: number }[] = list", "size"],
  ["const map = new Map([[1, m]]); const s: ReadonlyMap<number, { size: number }> = map", "size"],
  ["const later = Promise.resolve(m); const s: PromiseLike<{ size: number }> = later", "size"],
  ["const sizeOf = (s: { size: number }) => s.size; [m].map(sizeOf)", "size"],
  ["declare const other: { size: number }; (m.isEmpty() ? m : other).size", "isEmpty size"],
  ["declare const other: { size: number }; [m, other].map((each) => each.size)", "size"],
  ["const Maker: new (pairs: [string, number][]) => { size: number } = Tags", "from size"],
  ["const Maker: { from(pairs: []): { size: number } } = Tags", "from size"],
  [`function f(x: Tags): void; function f(x: ${PAIRS}) {}; f(m)`, "iterator"],
  ["function f(): { size: number }; function f(x?: 1) { return m }", "size"],
  ["let held: { size: number }; for (held of [m]) held.size", "size"],
  [
    "class Sub extends Tags { id = 1 }; const all: any[] = [new Sub()]; all.map((it: { id: 1; size: 1 }) => it.size)",
    "size",
  ],

  ["function f<T extends { size: number }>(x: T) {}; f(m)", "size"],
  ["function f<T extends Tags>(x: T) { x.clear() }", "clear"],
  ["function f<T>(x: T) { g(x) }; function g<U>(y: U) { JSON.stringify(y) }; f(m)", "toJSON"],
  ["class Box<T extends { size: number }> { item?: T }; let box: Box<Tags>", "size"],
  ["function show(x: object) { return `${x}` }; show(m)", "toString"],
  ['function f(x: object) { return "keyCount" in x }; f(m)', "keyCount"],
  ["const byId = new Map<number, Tags>(); byId.set(1, m); byId.get(1)?.clear()", "clear"],
  ["const byId: Map<number, Tags> = new Map(); [1].forEach(() => byId.set(1, m))", ""],
  ["const frozen: Readonly<Tags> = Object.freeze(m); frozen.size", "size"],
  ["function spyOn<T>(it: T, name: keyof T) {}; spyOn(m, 'put')", "put"],
  ["class Service { private tags = m }; console.log(new Service())", ""],

  ['type Put = Tags["put"]; type Count = typeof m.count', "count put"],
  ['function f(x: Pick<Tags, "put" | "size">) {}; f(m)', "put size"],
  ["let only: Tags; type Made = InstanceType<typeof Tags>", ""],

  ["class Sub extends Tags { total() { return this.size + super.count('a') } }", "count size"],
  ["class Sub extends Tags { override clear() {} }", "clear"],
  ["class Sub extends Tags { constructor() { super([]) } }", "from"],
  ["class Sub extends Tags {}; new Sub([]).isEmpty()", "from isEmpty"],
  ["interface Sized { size: number }; class Sub extends Tags implements Sized {}", "size"],
  [`abstract class A { abstract pairs: ${PAIRS} }; class B extends A { pairs = m }`, "iterator"],
];

const JAVASCRIPT = [
  [
    'class Rooms { constructor() { this.tags = new Tags() } add() { this.tags.put("a", 1) } }',
    "put",
  ],
  ["/** @param {Tags} tags */ function f(tags) { tags.clear() }; f(m)", "clear"],
  [`/** @type {${PAIRS}} */ const pairs = m`, "iterator"],
  ["const sized = /** @type {{ size: number }} */ (m)", "size"],
  ["function f(tags = new Tags()) { return tags.size }; f(m)", "size"],
  ["const state = {}; state.tags = m; state.tags.clear()", "clear"],
  ["let tags; tags = m; tags.clear()", "clear"],
  ["let tags = null; tags ??= m; tags.clear()", "clear"],
  ["const o = {}; o[m] = 1", "toString"],
  ["({ [m]: 1 })", "toString"],
  ['m == "{}"', "toString"],
  ["new m.constructor([])", "from"],
  ["function f(x = {}) { JSON.stringify(x) }; f(m)", "toJSON"],
  ["function f(x) { new Tags(x) }; f(m)", "from iterator"],
  ["function f(x) { let a, b; [a] = x; ({ keyCount: b } = x) }; f(m)", "iterator keyCount"],
  ['function f(x, n) { const g = x["containsV" + n] }; f(m)', "containsValue toString"],
  ["const o = { m }; for (const k in o) [...o[k]]", "iterator"],
  ["JSON.stringify({ get held() { return m } })", "toJSON"],
  ["class A { set v(x) { `${x}` } }; new A().v = m", "toString"],
  ['Promise.reject(m).catch((t) => "" + t)', "toString"],
  ["new Promise((resolve) => resolve(m)).then((t) => [...t])", UNSEEN],
  ["let x = 0; const set = () => { x = m }", UNSEEN],
  ["Reflect.construct(Tags, [[]])", `from ${UNSEEN}`],
  ["Object.assign(m, { pairs() { return [...this] } })", "iterator"],
  ["Object.assign(Tags.prototype, { label() { return `${this}` } })", "toString"],
  ["const base = { all() { return [...this.held] } }; ({ ...base, held: m })", "iterator"],
  ["class A { make() { throw 1 } }; class B extends A { make() { return m } }", UNSEEN],
  ["function f(name) { const { [name]: held } = { m }; [...held] }", "iterator"],
  ['const log = (...all) => console.log(...all); log("%j", m)', "toJSON"],
  ['let format = "%s"; console.log(format, m)', "toString"],
  ["eval(\"m.count('a')\")", "count"],
];

const JSX = [
  ["const View = (props: { tags: Tags }) => props.tags.size; <View tags={m} />", "size"],
  ["const View = <T,>(props: { it: T }) => JSON.stringify(props); <View it={m} />", UNSEEN],
  ["<p title={m} />", UNSEEN],
  ["<p>{m}</p>", UNSEEN],
  ["<>{m}</>", UNSEEN],
];

/** Code, the members that it keeps, and the text at the place where the type is lost. */
const LOST = [
  ["ts", "const loose: any = m", "", "m"],
  ["ts", "const loose: any = m; `${loose}`; [...loose]", "iterator toString", "m;"],
  ["ts", "(m as unknown as { count(): 1; other: 1 }).count()", "count", "m as"],
  ["ts", "const list = [m]; const loose: unknown[] = list; loose.join()", "toString", "list; l"],
  ["ts", "[m].forEach((each: any) => each.put())", "put", "(each"],
  ["ts", "declare const f: any; f(m)", UNSEEN, "m)"],
  ["ts", "declare const f: any; f(Tags)", UNSEEN, "Tags)"],
  ["ts", "declare const f: any; f(all)", UNSEEN, "all)"],
  [
    "ts",
    "declare function f<T>(it: T, name: keyof T): void; f(m, 'put')",
    "iterator put toJSON toString",
    "m, ",
  ],
  ["ts", "function f(): any { return m }; JSON.stringify(f())", "toJSON", "m }"],
  ["ts", "function f<T>(x: T) { (x as any).put() }; f(m)", "put", "m)"],
  ["ts", `function f(x: ${PAIRS}) { (x as any).put() }; f(m)`, "iterator put", "m)"],
  ["ts", "throw m", UNSEEN, "m"],
  ["ts", 'console.log("%j", m)', UNSEEN, "m)"],
  ["js", "function f(tags) { tags.put() }; f(m)", "put", "m)"],
  ["js", "function f() { arguments[0].put() }; f(m)", "put", "m)"],
  ["js", "let tags; function start() { tags = m }; function use() { tags.put() }", "put", "m }"],
  ["js", "const byId = new Map(); byId.set(1, m); byId.get(1).clear()", "clear", "m)"],
  [
    "js",
    "const byId = {}; function keep(id) { byId[id] = m }; JSON.stringify(byId)",
    "toJSON",
    "m }",
  ],
  ["js", "const list = []; function keep() { list.push(m) }; String(list)", "toString", "m)"],
];

/** Ordinary code, after which a use of some untyped value must keep nothing. */
const TYPED = [
  "console.log(1, m, { m }, [m]); console.error(m.size > 0 ? m : [m])",
  "new Map(m); Array.from(m); m.putAll(m); m.equals(m)",
  "const byId: Map<number, Tags> = new Map(); byId.set(1, m); [...byId.values()]",
  "[m].map((each) => each).filter((each) => each.size > 0).forEach((each) => each.clear())",
  "interface State { tags: Tags; name: string }; const state: State = { tags: m, name: '' }",
  "async function f(): Promise<Tags> { return m }; f().then((each) => each.size)",
  "function* f() { yield m }; const { m: held } = { m }; const [first] = [m]",
  "class Service { private tags = m; self() { return this } }; const s = [new Service()]",
  "const all: Record<string, Tags> = {}; all.a ??= m; Object.keys(all); Object.values(all)",
  "function f(tags?: Tags) { return tags ?? new Tags() }; f(m); Object.freeze(m)",
];

const CHOSEN = [
  "declare const name: string; m[name]",
  "function call(it: any, name: string) { it[name]() }; call(m, 'a')",
  "function call(it: any, name: string) { it[name].apply(it, []) }; call(m, 'a')",
  "function call(it: any, name: string) { const f = Reflect.get(it, name); f.call(it) }; call(m, 'a')",
  "declare const name: string; Reflect.get(m, name)",
  "declare const name: string; (m as any)[name]",
];

const FILES = new Map(
  [
    ...TYPESCRIPT.map(([code]) => [code, "ts"]),
    ...JAVASCRIPT.map(([code]) => [code, "js"]),
    ...JSX.map(([code]) => [code, "tsx"]),
    ...Object.values(snippets).map(([ending, , code]) => [code, ending]),
    ...LOST.map(([ending, code]) => [code, ending]),
    ...[...TYPED, ...CHOSEN, "all.filterKeys(m, () => true)"].map((code) => [code, "ts"]),
  ].map(([code, ending], i) => [code, `case-${i}.${ending}`]),
);

let project;
let program;
let spec;
let output;

beforeAll(async () => {
  project = new Project({
    "monomap.config.json": {},
    "specs/tags.yaml": "key: string\nvalue: int32\n",
  });
  project.write(new Map([...FILES].map(([code, file]) => [file, `${PRELUDE}\n${code}\n`])));
  const settings = resolveSettings({ config: project.path("monomap.config.json") });
  [spec] = (await selectSpecs(settings, [])).specs;
  const modules = new Modules([spec], settings);
  const files = [...FILES.values()].map((file) => project.path(file));
  ({ output } = modules);
  program = modules.program(project.dir, files);
});

function usageIn(code) {
  const file = program.getSourceFile(project.path(FILES.get(code)));
  const usage = new Usage(spec.members);
  const classes = new Map([[project.path("generated/tags.ts"), usage]]);
  const types = new Types(program.getTypeChecker(), classes, output);
  noteScript(types, file);
  usage.include(types.unknown);
  return { names: [...usage.kept.keys()].sort().join(" "), lostAt: usage.lostAt };
}

describe.each([
  ["TypeScript", TYPESCRIPT],
  ["JavaScript", JAVASCRIPT],
  ["JSX", JSX],
])("in %s", (_, cases) => {
  it.each(cases)("%s", (code, names) => {
    expect(usageIn(code).names).toBe(names);
  });
});

it.each(Object.entries(snippets))("reads %s", (_, [, names, code]) => {
  expect(usageIn(code).names).toBe(names);
});

it("counts all that a utility's parameter asks for", () => {
  const { names } = usageIn("all.filterKeys(m, () => true)");
  expect(names.split(" ")).toEqual(expect.arrayContaining(["asMap", "get", "iterator", "put"]));
  expect(names).not.toMatch(/clone|trimToSize/);
});

it.each(LOST)("goes by names where the type is lost, in %s: %s", (_, code, expected, text) => {
  const { names, lostAt } = usageIn(code);
  expect(names).toBe(expected);
  expect(lostAt.line).toBe(3);
  expect(code.slice(lostAt.column - 1).slice(0, text.length)).toBe(text);
});

it.each(TYPED)("keeps the type through %s", (code) => {
  expect(usageIn(code).lostAt).toBeUndefined();
});

it.each(CHOSEN)("keeps every member for %s", (code) => {
  expect(usageIn(code).names).toBe(spec.members.toSorted().join(" "));
});
