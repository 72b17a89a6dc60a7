// An index of strings changes between a native Map and its own slots as it grows and shrinks.
import { expect, it } from "vitest";
import { classOf } from "./layouts.js";

const short = (i) => `k${i.toString(36)}`;
const long = (i) => `a key that is far too long to be worth hashing, ${i}`;

it.each(["insertion", "sorted"])("string keys in %s order stay right", async (ordering) => {
  let multimap = new (await classOf({ key: "string", ordering }))();
  const model = new Map();
  const seen = new Set(["", "absent"]);
  const each = (from, to, change) => {
    for (let i = from; i < to; i++) change(i);
  };
  const put = (keyOf) => (i) => {
    multimap.put(keyOf(i), i);
    model.set(keyOf(i), i);
    seen.add(keyOf(i));
  };
  const remove = (keyOf) => (i) => {
    multimap.removeAll(keyOf(i));
    model.delete(keyOf(i));
  };
  const expectAgreement = (usesSlots) => {
    expect([multimap.keyCount, multimap.store.isHashed]).toEqual([model.size, usesSlots]);
    expect([...seen].filter((key) => multimap.firstValue(key) !== model.get(key))).toEqual([]);
  };

  each(0, 5000, put(short));
  each(0, 1000, remove(short));
  expectAgreement(false);
  each(5000, 20_000, put(short));
  each(0, 100, put(long));
  each(7000, 9000, remove(short));
  each(8000, 8500, put(short));
  multimap = multimap.clone();
  expectAgreement(true);
  each(0, 20_000, remove(short));
  each(100, 40_000, put(long));
  expectAgreement(false);
  each(0, 40_000, remove(long));
  each(0, 20_000, put(short));
  multimap.trimToSize();
  expectAgreement(true);
  multimap.clear();
  model.clear();
  each(0, 10, put(short));
  expectAgreement(true);
  multimap.trimToSize();
  expectAgreement(false);
});
