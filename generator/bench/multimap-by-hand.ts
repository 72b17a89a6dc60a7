import type { MultimapSpec } from "../spec/spec.js";
import { comparisonOf, mapKeyOf, withHelpers } from "./by-hand.js";

/** Code for the operations on `values`, which holds one key's values, and a `value`. */
interface Bucket {
  readonly helpers: string;
  readonly create: string;
  readonly size: string;
  readonly items: string;
  readonly has: string;
  /** Statements that return whether anything changed. */
  readonly add: string;
  readonly remove: string;
}

const array = { create: "[]", size: "values.length", items: "values" };

function listBucket({ value: type }: MultimapSpec): Bucket {
  const search =
    mapKeyOf(type, "value") === "value"
      ? "value === value ? values.indexOf(value) : values.findIndex(Number.isNaN)"
      : `values.findIndex((other) => (${comparisonOf(type, "other", "value")}) === 0)`;
  return {
    ...array,
    helpers: `const find = (values, value) => ${search};`,
    has: "find(values, value) >= 0",
    add: "values.push(value); return true;",
    remove: "const at = find(values, value); if (at < 0) return false; values.splice(at, 1);",
  };
}

function setBucket({ value: type }: MultimapSpec): Bucket {
  const id = mapKeyOf(type, "value");
  const native = id === "value";
  const insert = native ? "values.add(value)" : `values.set(${id}, value)`;
  return {
    helpers: "",
    create: native ? "new Set()" : "new Map()",
    size: "values.size",
    items: native ? "values" : "values.values()",
    has: `values.has(${id})`,
    add: `const before = values.size; return ${insert}.size > before;`,
    remove: `if (!values.delete(${id})) return false;`,
  };
}

const sortedBucket: Bucket = {
  ...array,
  helpers: `function find(values, value) {
    let low = 0, high = values.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const sign = compareValues(values[middle], value);
      if (sign === 0) return middle;
      if (sign < 0) low = middle + 1; else high = middle;
    }
    return ~low;
  }`,
  has: "find(values, value) >= 0",
  add: "const at = find(values, value); if (at < 0) values.splice(~at, 0, value); return at < 0;",
  remove: "const at = find(values, value); if (at < 0) return false; values.splice(at, 1);",
};

function bucketOf(spec: MultimapSpec): Bucket {
  if (spec.collection === "sorted-set") return sortedBucket;
  return spec.collection === "list" ? listBucket(spec) : setBucket(spec);
}

/** The comparators that a spec sorts by, as declarations. */
export function comparatorsOf(spec: MultimapSpec): Map<string, string> {
  const sorted = new Map<string, string>();
  if (spec.keyOrder) sorted.set("compareKeys", comparisonOf(spec.key, "a", "b"));
  if (spec.valueOrder) sorted.set("compareValues", comparisonOf(spec.value, "a", "b"));
  return new Map([...sorted].map(([name, code]) => [name, `(a, b) => ${code}`]));
}

/** A `Map` of arrays or sets, with keys glued into strings where a `Map` cannot compare them. */
export function handWrittenMultimap(spec: MultimapSpec): string {
  const bucket = bucketOf(spec);
  const id = mapKeyOf(spec.key, "key");
  // A glued key cannot be taken apart again, so the key is kept beside its values.
  const glued = id !== "key";
  const lookUp = (code: string) => `this.map.get(${code})${glued ? "?.[1]" : ""}`;
  const groups = glued ? "this.map.values()" : "this.map";
  const ordered = spec.keyOrder ? `[...${groups}].sort((a, b) => compareKeys(a[0], b[0]))` : groups;
  const comparators = [...comparatorsOf(spec)].map(([name, code]) => `const ${name} = ${code};`);
  return withHelpers(`${[...comparators, bucket.helpers].join("\n")}

  class ByHand {
    map = new Map();

    put(key, value) {
      const id = ${id};
      let values = ${lookUp("id")};
      if (values === undefined) {
        values = ${bucket.create};
        this.map.set(id, ${glued ? "[key, values]" : "values"});
      }
      ${bucket.add}
    }

    remove(key, value) {
      const id = ${id};
      const values = ${lookUp("id")};
      if (values === undefined) return false;
      ${bucket.remove}
      if (${bucket.size} === 0) this.map.delete(id);
      return true;
    }

    count(key) {
      const values = ${lookUp(id)};
      return values === undefined ? 0 : ${bucket.size};
    }

    containsEntry(key, value) {
      const values = ${lookUp(id)};
      return values !== undefined && ${bucket.has};
    }

    forEachValue(key, visit) {
      const values = ${lookUp(id)};
      if (values !== undefined) for (const value of ${bucket.items}) visit(value);
    }

    forEach(visit) {
      for (const [key, values] of ${ordered}) for (const value of ${bucket.items}) visit(value, key);
    }
  }`);
}

export function multimapCaveats(spec: MultimapSpec): string[] {
  const custom = [spec.key, spec.value].some((type) => type.kind === "custom");
  return [
    "checks no types and copies nothing",
    ...(spec.ordering === "entries" ? ["keeps no order across keys"] : []),
    ...(spec.indexes.length > 0 ? ["keeps no indexes"] : []),
    ...(custom ? ["compares by identity where the spec names hash and equals"] : []),
  ];
}
