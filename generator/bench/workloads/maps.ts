// The rounds of a map, a cache and a class map.
import type { CacheSpec, ClassMapSpec, MapSpec } from "../../spec/sibling-spec.js";
import { plural } from "../../spec/words.js";
import { comparatorsOf } from "../forms.js";
import { draw, drawKeys, drawValues } from "../samples.js";
import { DESTROYS, filling, ONCE, step, visit } from "../workload.js";
import type { Members, Plan, Setting } from "../workload.js";

const MOST_CLASSES = 1000;

export async function mapWorkload(
  spec: MapSpec,
  { contender, pairs, samples }: Setting,
): Promise<Plan<Members<"put" | "set" | "get" | "has" | "delete" | "forEach">>> {
  const { present: keys, absent } = await drawKeys(spec.key, pairs, samples);
  const values = await drawValues(spec.value, keys.length, samples);
  const kept = keys.slice(-(spec.maxSize ?? keys.length));
  const adder = "builder" in (contender as object) ? "put" : "set";
  return {
    description: plural(keys.length, "key"),
    items: keys.length,
    size: kept.length,
    build: filling(contender, comparatorsOf([spec.keyOrder, spec.key]), (m) => {
      for (let i = 0; i < keys.length; i++) m[adder](keys[i], values[i]);
    }),
    steps: [
      step("get, key present", draw(kept, pairs, 3), (m, key) => m.get(key)),
      step("get, key absent", absent, (m, key) => m.get(key)),
      step("has", draw(kept, pairs, 4).concat(absent), (m, key) => m.has(key)),
      step("forEach, per key", ONCE, (m) => m.forEach(visit), { steps: kept.length }),
      step("delete", kept, (m, key) => m.delete(key), DESTROYS),
    ],
  };
}

type Cache = Members<"set" | "get" | "getIfPresent">;

export async function cacheWorkload(
  spec: CacheSpec,
  { contender, pairs, samples }: Setting,
): Promise<Plan<Cache>> {
  const { pool, present: keys, absent } = await drawKeys(spec.key, pairs, samples);
  const values = await drawValues(spec.value, keys.length, samples);
  const Class = contender as new (options: object) => Cache;
  return {
    description: `room for ${plural(keys.length, "key")} of ${pool.length.toLocaleString("en")}`,
    items: keys.length,
    build() {
      const cache = new Class({ maxSize: keys.length, load: () => values[0] });
      for (let i = 0; i < keys.length; i++) cache.set(keys[i], values[i]);
      return cache;
    },
    steps: [
      step("getIfPresent, key present", draw(keys, pairs, 3), (m, key) => m.getIfPresent(key)),
      step("getIfPresent, key absent", absent, (m, key) => m.getIfPresent(key)),
      step("get, any key", draw(pool, pairs, 4), (m, key) => m.get(key), DESTROYS),
    ],
  };
}

export async function classMapWorkload(
  spec: ClassMapSpec,
  { contender, pairs, samples }: Setting,
): Promise<Plan<Members<"putInstance" | "getInstance">>> {
  const [fields] = spec.value.kind === "by-fields" ? await samples(spec.value, 1) : [];
  const types = Array.from({ length: Math.min(pairs, MOST_CLASSES) }, () => class {});
  const instances = types.map((Type) => Object.assign(new Type(), fields));
  return {
    description: `one instance for each of ${plural(types.length, "type")}`,
    items: types.length,
    build: filling(contender, undefined, (m) => {
      for (let i = 0; i < types.length; i++) m.putInstance(types[i], instances[i]);
    }),
    steps: [step("getInstance", draw(types, pairs, 3), (m, type) => m.getInstance(type))],
  };
}
