import { expect, it } from "vitest";
import { failsAt } from "./failing-allocation.js";
import { classOf, layouts } from "./layouts.js";

const indexed = { indexes: { owner: ["value"], kind: ["kind"] } };
const cases = [
  ...Object.entries(layouts),
  ["indexed list", { ...indexed, collection: "list" }],
  ["indexed linked set", { ...indexed, collection: "set", ordering: "entries" }],
];

function expectConsistent(multimap) {
  const pairs = [...multimap];
  const counts = Array.from(multimap.distinctKeys(), (key) => multimap.count(key));
  expect([multimap.size, counts.reduce((a, b) => a + b, 0)]).toEqual([pairs.length, pairs.length]);
  expect(counts).toHaveLength(multimap.keyCount);
  expect(pairs.every(([key, value]) => multimap.containsEntry(key, value))).toBe(true);
  for (let n = 0; n < 5 && "countByKind" in multimap; n++) {
    expect(multimap.countByKind(n)).toBe(pairs.filter(([key]) => key.kind === n).length);
    expect(multimap.countByOwner(n)).toBe(pairs.filter(([, value]) => value === n).length);
  }
}

it.each(cases)("%s is whole after each allocation that fails", async (_, fields) => {
  const Class = await classOf({ ...fields, key: { kind: "int32", at: "number" }, value: "number" });
  const multimap = new Class();
  let failures = 0;
  const apply = (change, { isAtomic }) => {
    for (let failing = 0; ; failing++, failures++) {
      const trial = multimap.clone();
      if (!failsAt(failing, () => change(trial))) break;
      if (isAtomic) expect(JSON.stringify([...trial])).toBe(JSON.stringify([...multimap]));
      expectConsistent(trial);
      change(trial);
      expectConsistent(trial);
    }
    change(multimap);
  };
  const putting = { isAtomic: fields.indexes === undefined };
  for (let i = 0; i < 400; i++) {
    apply((one) => one.put({ kind: i % 5, at: i >> 1 }, i % 5), putting);
    apply((one) => one.put({ kind: 0, at: -1 }, i), putting);
    if (i % 3 === 0) multimap.removeAll({ kind: (i + 1) % 5, at: (i - 9) >> 1 });
    if (i % 130 === 0) {
      const values = Array.from({ length: 5 + i / 2 }, (_, value) => value);
      apply((one) => one.replaceValues({ kind: 1, at: -1 }, values), { isAtomic: false });
      apply((one) => one.trimToSize(), { isAtomic: true });
    }
  }
  expect(failures).toBeGreaterThan(20);
});
