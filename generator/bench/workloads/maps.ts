import type { CacheSpec, ClassMapSpec, MapSpec } from "../../spec/sibling-spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { plural } from "../../spec/words.js";
import { comparatorsOf } from "../forms.js";
import { draw, weigh, type Samples } from "../samples.js";
import type { Sizes, Step, Workload } from "../workload.js";

// The members that both contenders have.
type AnyMap = Pick<Map<unknown, unknown>, "set" | "get" | "has" | "delete" | "forEach">;

interface MapClass {
  new (entries?: [], comparators?: object): AnyMap;
  builder?(comparators?: object): { put(key: unknown, value: unknown): unknown; build(): AnyMap };
}

interface Cache extends Pick<AnyMap, "set" | "get"> {
  getIfPresent(key: unknown): unknown;
}

interface ClassMap {
  putInstance(type: unknown, value: unknown): unknown;
  getInstance(type: unknown): unknown;
}

const MOST_CLASSES = 1000;

/** Every other sample is held back, to be looked up in vain, unless the type has too few. */
export async function drawKeys(type: TypeNode, count: number, samples: Samples) {
  const pool = await samples(type, 2 * count);
  const spare = pool.length > count;
  const keys = pool.filter((_key, i) => !spare || i % 2 === 0);
  const absent = pool.filter((_key, i) => spare && i % 2 === 1);
  return { pool, keys, absent };
}

async function drawEntries(spec: MapSpec | CacheSpec, count: number, samples: Samples) {
  const drawn = await drawKeys(spec.key, count, samples);
  const values = draw(await samples(spec.value, Math.min(count, 100_000)), drawn.keys.length, 2);
  return { ...drawn, values };
}

/** A step that makes one call for each key. Its name starts with the member's. */
export function asking<Subject>(
  name: string,
  keys: readonly unknown[],
  ask: (subject: Subject, key: unknown) => unknown,
): Step<Subject> {
  function run(subject: Subject): number {
    let sum = 0;
    for (const key of keys) {
      const answer = ask(subject, key);
      if (answer !== undefined && answer !== false) sum += weigh(answer);
    }
    return sum;
  }
  return { name, calls: name.split(",", 1), operations: keys.length, run };
}

export async function mapWorkload(
  spec: MapSpec,
  contender: unknown,
  { pairs }: Sizes,
  samples: Samples,
): Promise<Workload> {
  const { keys, absent, values } = await drawEntries(spec, pairs, samples);
  const kept = keys.slice(-(spec.maxSize ?? keys.length));
  const comparators = comparatorsOf([spec.keyOrder, spec.key]);
  const Class = contender as MapClass;
  function visitAll(map: AnyMap): number {
    let sum = 0;
    map.forEach((value) => (sum += weigh(value)));
    return sum;
  }
  const workload: Workload<AnyMap> = {
    description: plural(keys.length, "key"),
    items: keys.length,
    build() {
      const builder = Class.builder?.(comparators);
      if (builder) {
        keys.forEach((key, i) => builder.put(key, values[i]));
        return builder.build();
      }
      const map = comparators ? new Class([], comparators) : new Class();
      for (let i = 0; i < keys.length; i++) map.set(keys[i], values[i]);
      return map;
    },
    steps: (size) => [
      asking<AnyMap>("get, key present", draw(kept, pairs, 3), (map, key) => map.get(key)),
      asking<AnyMap>("get, key absent", absent, (map, key) => map.get(key)),
      asking<AnyMap>("has", draw(kept, pairs, 4).concat(absent), (map, key) => map.has(key)),
      { name: "forEach, per key", calls: ["forEach"], operations: size, run: visitAll },
      asking<AnyMap>("delete", kept, (map, key) => map.delete(key)),
    ],
  };
  return workload as Workload;
}

export async function cacheWorkload(
  spec: CacheSpec,
  contender: unknown,
  { pairs }: Sizes,
  samples: Samples,
): Promise<Workload> {
  const { pool, keys, absent, values } = await drawEntries(spec, pairs, samples);
  const Class = contender as new (options: object) => Cache;
  const ifPresent = (cache: Cache, key: unknown): unknown => cache.getIfPresent(key);
  const workload: Workload<Cache> = {
    description: `room for ${plural(keys.length, "key")} of ${pool.length.toLocaleString("en")}`,
    items: keys.length,
    build() {
      const cache = new Class({ maxSize: keys.length, load: () => values[0] });
      for (let i = 0; i < keys.length; i++) cache.set(keys[i], values[i]);
      return cache;
    },
    steps: () => [
      asking("getIfPresent, key present", draw(keys, pairs, 3), ifPresent),
      asking("getIfPresent, key absent", absent, ifPresent),
      asking<Cache>("get, any key", draw(pool, pairs, 4), (cache, key) => cache.get(key)),
    ],
  };
  return workload as Workload;
}

export async function classMapWorkload(
  spec: ClassMapSpec,
  contender: unknown,
  { pairs }: Sizes,
  samples: Samples,
): Promise<Workload> {
  const [fields] = spec.value.kind === "by-fields" ? await samples(spec.value, 1) : [];
  const types = Array.from({ length: Math.min(pairs, MOST_CLASSES) }, () => class {});
  const instances = types.map((Type) => Object.assign(new Type(), fields));
  const workload: Workload<ClassMap> = {
    description: `one instance for each of ${plural(types.length, "type")}`,
    items: types.length,
    build() {
      const map = new (contender as new () => ClassMap)();
      types.forEach((type, i) => map.putInstance(type, instances[i]));
      return map;
    },
    steps: () => [
      asking<ClassMap>("getInstance", draw(types, pairs, 3), (map, type) => map.getInstance(type)),
    ],
  };
  return workload as Workload;
}
