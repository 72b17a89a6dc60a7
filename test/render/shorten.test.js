import { format } from "prettier";
import { describe, expect, it } from "vitest";
import { shorten } from "../../dist/render/source/tidy/shorten.js";

const laidOut = async (text) =>
  (await format(text, { parser: "babel-ts" })).replaceAll(/\n+/g, "\n");

async function expectShortened(text, expected = text) {
  expect(await laidOut(shorten(text, ["size", "clear", "count"]).text)).toBe(
    await laidOut(expected),
  );
}

describe("a store", () => {
  it("becomes a part of the one class that names it", () =>
    expectShortened(
      `export class Bag<V> {
        private readonly store: Store<V> = new Store();
        get size(): number { return this.store.size; }
        count(item: V): number { return this.store.count(item); }
        has(item: V): boolean {
          const { store } = this;
          const { size } = store;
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
          const { itemCount: size } = this;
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
    ["hands itself out", "", "view() { return viewOf(this); }", ""],
    ["is named elsewhere", "", "", "export let last: Store;"],
    ["makes another", "", "twin() { return new Store(); }", ""],
  ])("stays apart if it %s", (_, inBag, inStore, outside) =>
    expectShortened(`export class Bag { private readonly store: Store = new Store(); ${inBag} }
      class Store { size = 0; ${inStore} } ${outside}`),
  );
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
    ["has two callers", "f() { this.g(); this.g(); } private g() { x(); }"],
    ["calls its argument otherwise", "f(a) { this.g(a); } private g(b) { x(b); }"],
    ["is a slow path", "f(a) { if (a) this.g(); } private g() { x(); }"],
    ["returns early", "f() { this.g(); y(); } private g() { if (x()) return; x(); }"],
    ["changes what is read later", "f(a) { this.g(a); y(a); } private g(a) { x(++a); }"],
    ["shares a local's name", "f(a) { this.g(); y(a); } private g() { const a = x(); y(a); }"],
    ["reads what its caller hides", "f(x) { this.g(); y(x); } private g() { x(); }"],
  ])("stays if it %s", (_, members) => expectShortened(inClass(members)));
});
