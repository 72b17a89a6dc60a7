// The costs that docs/api.md states, at one size and at ten times that. A logarithm passes for a
// constant here, and a cost that is ten times as high does not.
import { inspect } from "node:util";
import { expect, it } from "vitest";
import { countedClassOf, repeat, stepsOf } from "./counted.js";

const SIZE = 1000;
/** The key with as many values as there are other keys. Those have one each. */
const LONG = -1;

const isList = ({ collection = "list" }) => collection === "list";
const isSet = (fields) => !isList(fields);
const isMutable = ({ mutability }) => mutability !== "immutable";
const hasSortedValues = ({ collection }) => collection === "sorted-set";
const hasSortedKeys = ({ ordering }) => ordering === "sorted";
const isIndexed = ({ indexes }) => indexes !== undefined;
const hasDirectList = (fields) => isList(fields) && fields.ordering !== "entries";
const ten = (items) => {
  const iterator = items[Symbol.iterator]();
  repeat(10, () => iterator.next());
};

/** Calls whose cost does not follow the size, with the specs that each is for. `i` is a key. */
const CONSTANT = {
  "size and keyCount": [(m) => [m.size, m.keyCount, m.isEmpty()]],
  count: [(m, i) => [m.count(i), m.count(LONG), m.containsKey(-2 - i)]],
  firstValue: [(m) => m.firstValue(LONG)],
  "a short key's values": [
    (m, i) => [m.valuesOf(i), m.span(i), m.group(i), m.copyValues(i, []), [...m.get(i)]],
  ],
  span: [(m) => m.span(LONG), hasDirectList],
  containsEntry: [(m, i) => [m.containsEntry(LONG, i), m.get(LONG).has(-1)], isSet],
  "the first pairs": [(m) => [m, m.values(), m.keys(), m.entries(), m.get(LONG)].forEach(ten)],
  "the sizes of views": [(m) => [m.keySet(), m.keys(), m.asMap(), m.get(LONG)].map((v) => v.size)],
  "a key in a view": [(m, i) => [m.keySet().has(i), m.keys().count(i), m.asMap().get(i)]],
  at: [(m, i) => m.get(LONG).at(i), hasDirectList],
  subList: [(m, i) => m.get(LONG).subList(i >> 1, i).size, isList],
  floor: [(m, i) => [m.get(LONG).floor(i), m.get(LONG).tailSet(i).first()], hasSortedValues],
  floorKey: [(m, i) => [m.asMap().floorKey(i), ten(m.entriesBetween(i, 1e6))], hasSortedKeys],
  entriesByOwner: [(m, i) => [m.entriesByOwner(i), m.countByOwner(i)], isIndexed],
  inverse: [(m, i) => [m.inverse().count(i), m.inverse().containsValue(i)], (f) => !isMutable(f)],
  put: [(m, i) => [m.put(-2 - i, i), m.put(LONG, -1 - i)], isMutable],
  "remove and removeAll": [(m, i) => [m.remove(i, i), m.put(i, i), m.removeAll(i)], isMutable],
  "remove from a long set": [(m, i) => m.remove(LONG, i), isMutable, isSet],
  replaceValues: [(m, i) => m.replaceValues(i, [1, 2]), isMutable],
  "keys().remove": [(m) => m.keys().remove(LONG), isMutable],
  set: [(m, i) => m.get(LONG).set(i, 0), isMutable, hasDirectList],
  "the front of a list": [(m) => m.get(LONG).removeAt(0), isMutable, isList],
  "subList(0, 10).clear()": [
    (m, i) => i % 100 === 0 && m.get(LONG).subList(0, 10).clear(),
    isMutable,
    isList,
  ],
  poll: [(m) => m.get(LONG).pollFirst(), isMutable, hasSortedValues],
  removeByOwner: [(m, i) => m.removeByOwner(i), isMutable, isIndexed, isSet],
  "console.log of a view": [
    (m, i) => i % 100 === 0 && [m.get(LONG), m.entries()].map((v) => inspect(v)),
  ],
};

/** Calls whose cost follows the size, and no more. */
const LINEAR = {
  iteration: [(m) => [[...m], [...m.distinctKeys()], m.forEach(() => {}), m.forEachSpan(() => {})]],
  groups: [(m) => [...m.groups()]],
  views: [(m) => [m.keySet(), m.keys(), m.values(), m.asMap()].map((view) => [...view])],
  "a long key's values": [(m) => [m.valuesOf(LONG), m.forEachValue(LONG, () => {})]],
  containsValue: [(m) => m.containsValue(-1)],
  "equals and its kin": [(m) => [m.equals(m.clone()), m.hashCode(), m.toString(), m.toJSON()]],
  from: [(m) => m.constructor.from([...m])],
  columns: [(m) => m.constructor.fromGroupedColumns(m.toGroupedColumns())],
  removeIf: [(m) => m.removeIf((_key, value) => value % 2 === 0), isMutable],
  "removeIf on a view": [(m) => m.get(LONG).removeIf((value) => value % 2 === 0), isMutable],
  "a long subList's clear": [
    (m, size) =>
      m
        .get(LONG)
        .subList(size >> 2, size >> 1)
        .clear(),
    isMutable,
    isList,
  ],
  "trimToSize and clear": [(m) => [m.trimToSize(), m.removeAll(LONG), m.clear()], isMutable],
};

const indexes = { owner: ["value"] };
const sorted = { collection: "sorted-set", ordering: "sorted" };

it.each([
  {},
  { collection: "set", indexes },
  { indexes },
  sorted,
  { ordering: "entries" },
  { collection: "linked-set", ordering: "entries" },
  { iteration: "live" },
  { key: "K", value: "V" },
  { key: "K", value: "V", collection: "set", indexes },
  { mutability: "immutable" },
  { collection: "set", mutability: "immutable", indexes },
  { ...sorted, mutability: "immutable" },
])("%j", async (fields) => {
  const Class = await countedClassOf({ key: "int32", value: "int32", ...fields });
  const holding = (size) => {
    const items = Array.from({ length: size }, (_, i) => i);
    const m = Class.from([...items.map((i) => [LONG, i]), ...items.map((i) => [i, i])]);
    m.inverse?.();
    return m;
  };
  const expectGrowth = (calls, most, run) => {
    for (const [name, [call, ...conditions]] of Object.entries(calls)) {
      if (!conditions.every((holds) => holds(fields))) continue;
      const [small, large] = [SIZE, 10 * SIZE].map((size) => {
        const m = holding(size);
        return run((argument) => call(m, argument), size);
      });
      expect.soft(large / small, name).toBeLessThan(most);
    }
  };
  // Calls in proportion to the size, so that growing is paid for alike.
  expectGrowth(
    CONSTANT,
    3,
    (call, size) => stepsOf(() => repeat(size / 2, (i) => call(2 * i))) / size,
  );
  expectGrowth(LINEAR, 25, (call, size) => stepsOf(() => call(size)));
});
