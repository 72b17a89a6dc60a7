import { format } from "prettier";
import { describe, expect, it } from "vitest";
import { generate } from "../../dist/index.js";
import { shorten } from "../../dist/render/source/tidy/shorten.js";
import { Tree } from "../../dist/render/source/tidy/tree.js";

const SETTING = {
  reserved: ["size", "clear", "count"],
  membersOf: (name) => (name === "Sized" ? ["size"] : []),
};

const laidOut = async (text) =>
  (await format(text, { parser: "babel-ts" })).replaceAll(/\n+/g, "\n");

async function expectShortened(text, expected = text) {
  expect(await laidOut(shorten(new Tree(text), SETTING).text)).toBe(await laidOut(expected));
}

it("keeps the methods of a class that is handed out", () =>
  expectShortened(
    `export class Bag { static readonly Item = Item; has(item: Item): boolean { return item.isBig(); } }
    class Item {
      isBig(): boolean { return this.weight() > 1; }
      weight(): number { return 2; }
    }`,
  ));

it("writes a method in the place where its result is kept under the same name", () =>
  expectShortened(
    `export class Bag {
      add(key: number): void { const id = this.claim(key); x(id); }
      private claim(key: number): number { const id = y(key); z(id); return id; }
    }`,
    `export class Bag { add(key: number): void { const id = y(key); z(id); x(id); } }`,
  ));

describe("a store", () => {
  it("becomes a part of the one class that names it", () =>
    expectShortened(
      `export class Bag<V> {
        private readonly store: Store<V> = new Store();
        get size(): number { return this.store.size; }
        count(item: V): number { return this.store.count(item); }
        has(item: V): boolean {
          const { store } = this;
          let { size } = store;
          x(({ size } = store));
          return size > 0 && store.count(item) > 0;
        }
        clone(): Bag<V> { const copy = new Bag<V>(); copy.store.copyFrom(this.store); return copy; }
      }
      /** The items. */
      class Store<V> {
        items: V[] = [];
        size = 0;
        count(item: V): number { return this.items.filter((one) => one === item).length; }
        copyFrom(source: Store<V>): void { this.items = [...source.items]; this.size = source.size; }
      }`,
      `export class Bag<V> {
        // The items.
        private items: V[] = [];
        private itemCount = 0;
        get size(): number { return this.itemCount; }
        count(item: V): number { return this.items.filter((one) => one === item).length; }
        has(item: V): boolean {
          let { itemCount: size } = this;
          x(({ itemCount: size } = this));
          return size > 0 && this.count(item) > 0;
        }
        clone(): Bag<V> { const copy = new Bag<V>(); copy.copyFrom(this); return copy; }
        private copyFrom(source: Bag<V>): void {
          this.items = [...source.items]; this.itemCount = source.itemCount;
        }
      }`,
    ));

  it("is constructed in the place of its `new`", () =>
    expectShortened(
      `export class Bag {
        private readonly store: Store;
        constructor(least: number) { this.store = new Store(least, least * 2); }
        get room(): number { return this.store.spare; }
      }
      class Store {
        readonly spare: number;
        constructor(least: number, most: number) { this.spare = most - least; }
      }`,
      `export class Bag {
        private readonly spare: number;
        constructor(least: number) { const most: number = least * 2; this.spare = most - least; }
        get room(): number { return this.spare; }
      }`,
    ));

  it.each([
    ["is read from outside", "", "", `export const peek = (bag: Bag) => bag["store"].size;`],
    ["is handed out", "view() { return viewOf(this.store); }", "", ""],
    [
      "hands itself out",
      "view() { return [this.store.view()]; }",
      "view() { return viewOf(this); }",
      "",
    ],
    ["is named elsewhere", "", "", "export let last: Store;"],
    [
      "makes another",
      "twin() { return [this.store.twin()]; }",
      "twin() { return new Store(); }",
      "",
    ],
  ])("stays apart if it %s", (_, inBag, inStore, outside) =>
    expectShortened(`export class Bag { private readonly store: Store = new Store(); get size() { return this.store.size; } ${inBag} }
      class Store { size = 0; ${inStore} } ${outside}`),
  );
});

describe("a store that stays apart", () => {
  const file = (inBag, inStore) => `export class Bag {
      private readonly store = new Store();
      view() { return viewOf(this.store); }
      ${inBag}
    }
    class Store { a = 0; b = 0; ${inStore} }`;

  it("gives up a method to its one caller", () =>
    expectShortened(
      file("f() { this.store.g(); }", "g() { x(this.a); y(this.b); }"),
      file("f() { const { store } = this; x(store.a); y(store.b); }", ""),
    ));

  it("gives up a short one twice", () =>
    expectShortened(
      file("f() { this.store.g(); this.store.g(); }", "g() { x(this.a, this.b); }"),
      file("f() { x(this.store.a, this.store.b); x(this.store.a, this.store.b); }", ""),
    ));

  it("keeps one that reads what is private", () =>
    expectShortened(
      file("f() { this.store.g(); }", "private c = 0; g() { x(this.a, this.b, this.c); }"),
    ));
});

describe("a private method", () => {
  const inClass = (members) => `export class Bag { ${members} }`;

  it.each([
    [
      "an expression",
      "f(a) { return 2 * this.g(a); } private g(a) { return a + 1; }",
      "f(a) { return 2 * (a + 1); }",
    ],
    [
      "a last return, time after time",
      "f(a) { x(); return this.g(a); } private g(a) { if (a) return 1; return this.h(a); } private h(a) { a++; return a; }",
      "f(a) { x(); if (a) return 1; a++; return a; }",
    ],
    [
      "a statement",
      "f(a) { this.g(a); y(); } private g(a) {\n// Why.\nx(a); }",
      "f(a) {\n// Why.\nx(a); y(); }",
    ],
    [
      "one short statement, twice",
      "f() { this.g(); this.g(); } private g() { x(); }",
      "f() { x(); x(); }",
    ],
    [
      "a generic one, which passes on `this`",
      "f(a: A) { this.g(a, this); } private g<T>(a: B<T>, owner: T) { a(owner); }",
      "f(a: A) { a(this); }",
    ],
    ["a generator", "f() { return this.g(); } private *g() { yield 1; }", "*f() { yield 1; }"],
    [
      "nothing",
      "f(a) { const b = a + 1; this.g(b); x(a); this.g(0); } private g(_b) {}",
      "f(a) { x(a); }",
    ],
  ])("is written in its caller's place as %s", (_, members, expected) =>
    expectShortened(inClass(members), inClass(expected)),
  );

  it.each([
    ["has two callers", "f() { this.g(); this.g(); } private g() { x(); y(); }"],
    ["calls its argument otherwise", "f(a) { this.g(a); } private g(b) { x(b); }"],
    ["is a slow path", "f(a) { if (a) this.g(); } private g() { x(); }"],
    ["returns early", "f() { this.g(); y(); } private g() { if (x()) return; x(); }"],
    ["changes what is read later", "f(a) { this.g(a); y(a); } private g(a) { x(++a); }"],
    ["unpacks into it", "f(a) { this.g(a); y(a); } private g(a) { x(({ a } = y())); }"],
    ["shares a local's name", "f(a) { this.g(); y(a); } private g() { const a = x(); y(a); }"],
    ["reads what its caller hides", "f(x) { this.g(); y(x); } private g() { x(); }"],
  ])("stays if it %s", (_, members) => expectShortened(inClass(members)));
});

describe("the pruner", () => {
  // Two classes have `run`, and `use` is to reach that of `A` alone.
  const classes = (inB) =>
    `class A { run() { a(); } } class B { ${inB} } export const b = new B();`;

  it.each([
    "(one: A) => one.run()",
    "(one: Readonly<A> | undefined) => one?.run()",
    "(all: A[]) => all[0]!.run()",
    "(all: Map<string, A>) => all.get('')!.run()",
    "(make: () => A) => make().run()",
    "(held: { one: A }) => { const { one } = held; one.run(); }",
    "(one: A, other: Promise<string>) => [one.run(), other.run()]",
    "(one: string[]) => one instanceof A && one.run()",
  ])("tells whose member it is in %s", (use) =>
    expectShortened(
      `${classes("run() { x(); }")} export const use = ${use};`,
      `${classes("")} export const use = ${use};`,
    ),
  );

  it.each([
    "(one: { run(): void }) => [A, one.run()]",
    "(all: A[]) => all.map(() => b)[0]!.run()",
    "<T>(one: T) => [A, one.run()]",
  ])("keeps every member of that name for %s", (use) =>
    expectShortened(`${classes("run() { x(); }")} export const use = ${use};`),
  );

  it("keeps what an interface asks for", () =>
    expectShortened(`class A implements Sized { size = 0; }
      class B { order = 0; }
      function sort(by: { order: number }) { x(by); }
      export const use = () => [new A(), sort(new B())];`));

  it.each([
    ["const gained = n * 2; this.idle += gained; x(n);", "x(n);"],
    ["this.read = this.idle = n;", "this.read = n;"],
    ["this.idle = this.read = n;", "this.read = n;"],
    [
      "const { idle, read } = this; this.idle = idle; x(read, n);",
      "const { read } = this; x(read, n);",
    ],
    ["if (x(n)) this.idle++;", "x(n);"],
    ["if (n) { this.idle = Math.max(n, this.idle); } x(n);", "x(n);"],
    ["\n// Why.\nthis.idle = 0; // And why.\nx(n);", "x(n);"],
  ])("drops the writes that nothing reads in %j", (body, expected) => {
    const inClass = (fields, code) =>
      `export class Bag { private read = 0; ${fields} f(n) { ${code} return this.read; } }`;
    return expectShortened(inClass("private idle = 0;", body), inClass("", expected));
  });

  it("drops a parameter that nothing reads, or else marks it", () =>
    expectShortened(
      `class A { x = 0; constructor(x) { this.x = x; } }
      function f(a, b, c) { return b; }
      export const use = (n, m) => [new A(n), f(n, 1, x()), f((m + 1), 2, 3)];`,
      `class A { constructor() {} }
      function f(b, _c) { return b; }
      export const use = (_n, _m) => [new A(), f(1, x()), f(2, 3)];`,
    ));
});

it("a class that stands alone has its name in its messages", async () => {
  const spec = { name: "Tags", key: "string", value: "V", members: ["put"] };
  const source = (await generate(spec)).get("tags.ts");
  expect(source).toContain("`Tags: ${");
  expect(source).not.toMatch(/\bNAME\b|\(name: string|\bstore\./);
});
