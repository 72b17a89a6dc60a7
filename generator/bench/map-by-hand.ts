import type { CacheSpec, MapSpec } from "../spec/sibling-spec.js";
import { comparisonOf, mapKeyOf, withHelpers } from "./by-hand.js";

/** A `Map` keeps its order of insertion, so an LRU deletes a key and sets it again. */
const moveToEnd = "this.map.delete(id);";

/** Eviction keeps one iterator: a new one each time would walk over all the holes at the front. */
function evictionPast(limit: string): { field: string; step: string } {
  return {
    field: "eldest = this.map.keys();",
    step: `if (this.map.size > ${limit}) this.map.delete(this.eldest.next().value);`,
  };
}

/** A `Map`, with keys glued into strings where it cannot compare them. */
export function handWrittenMap(spec: MapSpec): string {
  const id = mapKeyOf(spec.key, "key");
  // A glued key cannot be taken apart again, so the key is kept beside its value.
  const glued = id !== "key";
  const byAccess = spec.ordering === "access";
  const eviction = spec.maxSize === undefined ? undefined : evictionPast(String(spec.maxSize));
  const entries = glued ? "this.map.values()" : "this.map";
  const sorted = `[...${entries}].sort(([a], [b]) => ${comparisonOf(spec.key, "a", "b")})`;
  return withHelpers(`class ByHand {
    map = new Map();
    ${eviction?.field ?? ""}

    get size() {
      return this.map.size;
    }

    set(key, value) {
      const id = ${id};
      ${byAccess ? moveToEnd : ""}
      this.map.set(id, ${glued ? "[key, value]" : "value"});
      ${eviction?.step ?? ""}
    }

    get(key) {
      const id = ${id};
      const found = this.map.get(id);
      ${byAccess ? "if (this.map.delete(id)) this.map.set(id, found);" : ""}
      return found${glued ? "?.[1]" : ""};
    }

    delete(key) {
      return this.map.delete(${id});
    }

    forEach(visit) {
      for (const [key, value] of ${spec.keyOrder ? sorted : entries}) visit(value, key);
    }
  }`);
}

export function handWrittenCache(spec: CacheSpec): string {
  const eviction = evictionPast("this.maxSize");
  return withHelpers(`class ByHand {
    map = new Map();
    ${eviction.field}

    constructor({ maxSize, load }) {
      this.maxSize = maxSize;
      this.load = load;
    }

    get size() {
      return this.map.size;
    }

    set(key, value) {
      const id = ${mapKeyOf(spec.key, "key")};
      ${moveToEnd}
      this.map.set(id, value);
      ${eviction.step}
    }

    getIfPresent(key) {
      const id = ${mapKeyOf(spec.key, "key")};
      const value = this.map.get(id);
      if (this.map.delete(id)) this.map.set(id, value);
      return value;
    }

    get(key) {
      let value = this.getIfPresent(key);
      if (value === undefined && !this.map.has(${mapKeyOf(spec.key, "key")})) this.set(key, (value = this.load(key)));
      return value;
    }
  }`);
}

export function handWrittenClassMap(): string {
  return `class ByHand {
    map = new Map();

    get size() {
      return this.map.size;
    }

    putInstance(type, value) {
      this.map.set(type, value);
    }

    getInstance(type) {
      return this.map.get(type);
    }
  }`;
}

export function mapCaveats(spec: MapSpec | CacheSpec): string[] {
  const { key, kind } = spec;
  return [
    "checks no types and copies nothing",
    ...("keyOrder" in spec ? ["hashes its keys, and sorts them only in forEach"] : []),
    ...(kind === "cache" ? ["keeps no statistics"] : []),
    ...(key.kind === "custom" ? ["compares by identity where the spec names hash and equals"] : []),
  ];
}
