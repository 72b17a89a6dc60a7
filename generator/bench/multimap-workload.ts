import { compileFunction } from "node:vm";
import type { MultimapSpec } from "../spec/spec.js";
import { plural } from "../spec/words.js";
import { withHelpers } from "./by-hand.js";
import { comparatorsOf } from "./multimap-by-hand.js";
import type { Samples, Sizes, Step, Workload } from "./workload.js";

/** The members that both contenders have. */
interface Multimap {
  put(key: unknown, value: unknown): unknown;
  remove(key: unknown, value: unknown): boolean;
  count(key: unknown): number;
  containsEntry(key: unknown, value: unknown): boolean;
  forEachValue(key: unknown, visit: (value: unknown) => void): void;
  forEach(visit: (value: unknown) => void): void;
}

interface MultimapClass {
  new (entries: [], comparators?: object): Multimap;
  builder?(comparators?: object): Pick<Multimap, "put"> & { build(): Multimap };
}

/** Random items of a list. The seed is fixed, so that every contender draws the same. */
export function draw(items: readonly unknown[], length: number, seed: number): unknown[] {
  return Array.from({ length }, () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((seed / 2 ** 32) * items.length)];
  });
}

/** A small number that depends on a value, so that reading it cannot be optimised away. */
export function weigh(value: unknown): number {
  if (typeof value === "number") return 1 + (value & 15);
  return typeof value === "string" ? 1 + (value.length & 15) : 1;
}

/** The last argument of the constructor, for a spec with `comparator`. */
function comparatorArgument(spec: MultimapSpec): object | undefined {
  if (![spec.keyOrder, spec.valueOrder].some((order) => order?.kind === "comparator")) return;
  const members = [...comparatorsOf(spec)].map(([name, code]) => `${name}: ${code}`);
  return compileFunction(withHelpers(`return { ${members.join(", ")} };`))() as object;
}

export async function multimapWorkload(
  spec: MultimapSpec,
  contender: unknown,
  sizes: Sizes,
  samples: Samples,
): Promise<Workload> {
  const { pairs } = sizes;
  const wanted = Math.ceil(pairs / sizes.perKey);
  const keyPool = await samples(spec.key, 2 * wanted);
  // Every other sample is held back, to be looked up in vain, unless the type has too few.
  const spare = keyPool.length > wanted;
  const present = keyPool.filter((_key, i) => !spare || i % 2 === 0);
  const absent = keyPool.filter((_key, i) => spare && i % 2 === 1);
  const keys = draw(present, pairs, 1);
  const values = draw(await samples(spec.value, Math.min(pairs, 100_000)), pairs, 2);
  const probes = draw(present, pairs, 3);
  const Class = contender as MultimapClass;
  const comparators = comparatorArgument(spec);

  // A list finds a value by scanning its key's values, so long lists get fewer of these calls.
  const searches = Math.min(pairs, present.length * 64);

  function steps(size: number): Step<Multimap>[] {
    let sum = 0;
    const visit = (value: unknown): void => void (sum += weigh(value));
    const counting = (name: string, among: readonly unknown[]): Step<Multimap> => ({
      name,
      operations: among.length,
      run(m) {
        let found = 0;
        for (const key of among) found += m.count(key);
        return found;
      },
    });
    const all: Step<Multimap>[] = [
      counting("count, key present", probes),
      counting("count, key absent", absent),
      {
        name: "containsEntry",
        operations: searches,
        run(m) {
          let found = 0;
          for (let i = 0; i < searches; i++) {
            if (m.containsEntry(i % 2 === 0 ? keys[i] : probes[i], values[i])) found++;
          }
          return found;
        },
      },
      {
        name: "forEachValue, per value",
        operations: size,
        run(m) {
          sum = 0;
          for (const key of present) m.forEachValue(key, visit);
          return sum;
        },
      },
      {
        name: "forEach, per pair",
        operations: size,
        run(m) {
          sum = 0;
          m.forEach(visit);
          return sum;
        },
      },
      {
        name: "remove",
        operations: spec.mutability === "mutable" ? searches : 0,
        run(m) {
          let removed = 0;
          for (let i = 0; i < searches; i++) if (m.remove(keys[i], values[i])) removed++;
          return removed;
        },
      },
    ];
    return all.filter(({ operations }) => operations > 0);
  }

  const sizeOf = (m: Multimap) => present.reduce<number>((sum, key) => sum + m.count(key), 0);
  const workload: Workload<Multimap> = {
    description: `${plural(pairs, "pair")} drawn from ${plural(present.length, "key")}`,
    items: pairs,
    build() {
      const builder = Class.builder?.(comparators);
      const target = builder ?? new Class([], comparators);
      for (let i = 0; i < pairs; i++) target.put(keys[i], values[i]);
      return "build" in target ? target.build() : target;
    },
    sizeOf,
    steps,
  };
  return workload as Workload;
}
