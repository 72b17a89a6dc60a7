// Freezing stops the writes to fields, and not those to typed arrays or a native Map. So a change
// may work, but it must not be dropped in silence.

import { describe, expect, it } from "vitest";
import { drain } from "../../dist/contract/script/expectation.js";
import { classFor } from "../classes.js";

function freeze(root, entersMaps) {
  if (typeof root !== "object" || Object.isFrozen(root) || ArrayBuffer.isView(root)) return root;
  Object.freeze(root);
  const parts = entersMaps && root instanceof Map ? root.values() : Object.values(root);
  for (const part of parts) freeze(part, entersMaps);
  return root;
}

const NEW = 9999;

// Each is given `k` and `v`, which make a key and a value from a number.
const KINDS = {
  multimap: (k, v) => ({
    add: (m, i, keys) => m.put(k(i % keys), v(i)),
    read: (m) => [m.size, m.keyCount, drain(m), m.count(k(1)), m.containsValue(v(1))],
    changes: [
      (m) => m.put(k(1), v(NEW)),
      (m) => m.put(k(1), v(0)),
      (m) => m.put(k(NEW), v(NEW)),
      (m) => m.remove(k(1), v(1)),
      (m) => m.remove(k(1), m.valuesOf(k(1)).at(-1)),
      (m) => m.removeAll(k(1)),
      (m) => m.replaceValues(k(1), [v(NEW)]),
      (m) => m.removeIf((key) => key === k(1)),
      (m) => m.get(k(1)).insert?.(0, v(NEW)),
      (m) => m.get(k(1)).set?.(0, v(NEW)),
      (m) => m.get(k(1)).sort?.((a, b) => (a < b ? 1 : -1)),
      (m) => m.keys().remove(k(1)),
      (m) => m.removeByOwner?.(v(1)),
    ],
  }),
  map: (k, v) => ({
    add: (m, i) => m.set(k(i), v(i)),
    read: (m) => [m.size, drain(m), m.has(k(1)), m.has(k(NEW))],
    changes: [
      (m) => m.get(k(1)),
      (m) => m.set(k(1), v(NEW)),
      (m) => m.set(k(NEW), v(1)),
      (m) => m.delete(k(1)),
    ],
  }),
  bimap: (k, v) => ({
    add: (m, i) => m.put(k(i), v(i)),
    read: (m) => [m.size, drain(m), drain(m.inverse()), m.get(k(1)), m.inverse().get(v(1))],
    changes: [
      (m) => m.put(k(1), v(NEW)),
      (m) => m.put(k(NEW), v(NEW)),
      (m) => m.forcePut(k(1), v(2)),
      (m) => m.delete(k(1)),
      (m) => m.inverse().delete(v(1)),
    ],
  }),
  multiset: (k) => ({
    add: (m, i, keys) => m.add(k(i % keys)),
    read: (m) => [m.size, drain(m), m.count(k(1)), m.count(k(NEW))],
    changes: [
      (m) => m.add(k(1)),
      (m) => m.add(k(NEW)),
      (m) => m.remove(k(1)),
      (m) => m.setCount(k(1), 0),
    ],
  }),
  table: (k, v) => ({
    add: (m, i, keys) => m.put(k(i % keys), k(Math.floor(i / keys)), v(i)),
    read: (m) => [m.size, drain(m), drain(m.row(k(1))), drain(m.column(k(0)))],
    changes: [
      (m) => m.put(k(1), k(0), v(NEW)),
      (m) => m.put(k(1), k(NEW), v(NEW)),
      (m) => m.put(k(NEW), k(0), v(NEW)),
      (m) => m.remove(k(1), k(0)),
      (m) => m.row(k(1)).clear(),
    ],
  }),
  cache: (k, v) => ({
    add: (m, i) => m.set(k(i), v(i)),
    read: (m) => [m.size, drain(m)],
    changes: [
      (m) => m.getIfPresent(k(1)),
      (m) => m.set(k(1), v(NEW)),
      (m) => m.set(k(NEW), v(NEW)),
      (m) => m.invalidate(k(1)),
    ],
  }),
  "range-set": (_, __, { Range }) => ({
    add: (m, i) => m.add(Range.closed(4 * i, 4 * i + 2)),
    read: (m) => [String(m), m.contains(1)],
    changes: [0, 1, 3].flatMap((low) => [
      (m) => m.add(Range.closed(low, 9)),
      (m) => m.remove(Range.closed(low, 9)),
    ]),
  }),
  "range-map": (_, v, { Range }) => ({
    add: (m, i) => m.put(Range.closed(4 * i, 4 * i + 2), v(i)),
    read: (m) => [String(m), m.get(1)],
    changes: [0, 1, 3].flatMap((low) => [
      (m) => m.put(Range.closed(low, 9), v(NEW)),
      (m) => m.remove(Range.closed(low, 9)),
    ]),
  }),
};

const SHARED_CHANGES = [(m) => (m.clear ?? m.invalidateAll).call(m), (m) => m.trimToSize?.()];

const numbers = { key: "int32", value: "int32" };
const strings = { key: "string", value: "string" };
const byValue = { indexes: { owner: ["value"] } };

const SPECS = [
  numbers,
  { ...numbers, collection: "set", ...byValue },
  { ...numbers, collection: "sorted-set", ordering: "sorted" },
  { ...numbers, ordering: "entries" },
  { ...numbers, ordering: "entries", collection: "set" },
  { key: "string", value: "int32", iteration: "live" },
  strings,
  { key: "caseless", value: "string" },
  { ...strings, collection: "set", ...byValue },
  { ...strings, collection: "set", iteration: "live" },
  { kind: "map", ...numbers },
  { kind: "map", ...numbers, ordering: "sorted" },
  { kind: "map", ...numbers, ordering: "access" },
  { kind: "map", key: "string", value: "int32" },
  { kind: "bimap", key: "string", value: "int32" },
  { kind: "bimap", ...numbers },
  { kind: "multiset", element: "int32" },
  { kind: "table", row: "int32", column: "int32", value: "int32" },
  { kind: "table", row: "string", column: "string", value: "int32", ordering: "sorted" },
  { kind: "cache", ...numbers },
  { kind: "range-set", element: "int32" },
  { kind: "range-map", ...numbers },
];

/** Pairs and keys: lone values, runs that are full or have room, and long ones. */
const SIZES = [
  [6, 3],
  [40, 40],
  [60, 20],
  [80, 20],
  [700, 3],
];

const maker = (type) => (/string|caseless/.test(type) ? (i) => `${i}` : (i) => i);

describe("a deeply frozen collection can be read, and a change to it works or throws", () => {
  it.each(SPECS)("%j", async (spec) => {
    const Class = await classFor({ name: "Subject", ...spec });
    const { add, read, changes } = KINDS[spec.kind ?? "multimap"](
      maker(spec.key ?? spec.row),
      maker(spec.value),
      Class,
    );
    const broken = new Set();
    for (const [pairs, keys] of SIZES) {
      const filled = () => {
        const subject = new Class();
        for (let i = 0; i < pairs; i++) add(subject, i, keys);
        return subject;
      };
      const state = (subject) => JSON.stringify(read(subject));
      const before = state(filled());
      for (const change of [...changes, ...SHARED_CHANGES]) {
        const twin = filled();
        change(twin);
        for (const entersMaps of [false, true]) {
          const frozen = freeze(filled(), entersMaps);
          expect(state(frozen)).toBe(before);
          try {
            change(frozen);
          } catch (error) {
            expect(error.message).toMatch(/read only|not extensible|Cannot delete/);
            continue;
          }
          if (state(frozen) !== state(twin)) broken.add(`${pairs}: ${change}`);
        }
      }
    }
    expect([...broken]).toEqual([]);
  });
});
