// The contents behind the utilities' results.

import { checkAll, refuse } from "../../script/expectation.js";
import { Item } from "../../script/item.js";
import type { Pair, Pairs, ViewKinds } from "./pairs.js";

export type Derivation = "filterKeys" | "filterEntries" | "transform" | "unmodifiable";

/** The views of a utility's result, as Guava's signatures give them. */
export function derivedForm(derivation: Derivation, form: ViewKinds): ViewKinds {
  const list = form.values === "List";
  const values = {
    filterKeys: list ? "List" : "Set",
    filterEntries: list ? "Collection" : "Set",
    transform: list ? "List" : "Collection",
    unmodifiable: form.values,
  } as const;
  const kept = form.values === "Collection" ? "Collection" : values[derivation];
  return { values: kept, sortedKeys: false, listed: false };
}

function delegate(base: Pairs, derivation: Derivation): Pairs {
  return {
    form: derivedForm(derivation, base.form),
    valuesOrdered: base.valuesOrdered,
    linked: base.linked,
    adds: base.adds,
    hidden: () => base.hidden?.() ?? base.all(),
    version: () => base.version(),
    all: () => base.all(),
    of: (key) => base.of(key),
    groups: () => base.groups(),
    open: () => base.open(),
    admit: (key, value) => base.admit(key, value),
    add: (key, value, before) => base.add(key, value, before),
    set: (pair, value) => base.set(pair, value),
    drop: (pairs) => base.drop(pairs),
    replace: (key, values) => base.replace(key, values),
  };
}

export function filtered(
  base: Pairs,
  derivation: Derivation,
  test: (key: Item, value: Item) => boolean,
): Pairs {
  const passes = (pair: Pair): boolean => test(pair.key, pair.value);
  const of = (key: unknown): Pair[] => base.of(key).filter(passes);
  return {
    ...delegate(base, derivation),
    of,
    all: () => base.all().filter(passes),
    groups: () => base.groups().filter(({ key }) => of(key).length > 0),
    admit(key, value) {
      const fits = key instanceof Item && value instanceof Item;
      checkAll(
        () => base.admit(key, value),
        () => value === undefined || (fits && test(key, value)) || refuse("RangeError"),
      );
    },
    replace(key, values) {
      base.drop(of(key));
      for (const value of values) base.add(key, value);
    },
  };
}

export function withoutAdding(base: Pairs, derivation: Derivation): Pairs {
  return { ...delegate(base, derivation), adds: false, admit: () => refuse("TypeError") };
}

export function transformed(base: Pairs, convert: (key: Item, value: Item) => Item): Pairs {
  const compute = (pair: Pair): Pair => ({
    key: pair.key,
    value: convert(pair.key, pair.value),
    origin: pair,
  });
  return {
    ...withoutAdding(base, "transform"),
    all: () => base.all().map(compute),
    of: (key) => base.of(key).map(compute),
    drop: (pairs) => base.drop(pairs.map((pair) => pair.origin ?? pair)),
  };
}

export function unmodifiable(base: Pairs): Pairs {
  return { ...withoutAdding(base, "unmodifiable"), open: () => refuse("TypeError") };
}
