import type { MultimapSpec } from "../../spec/spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { plural } from "../../spec/words.js";
import { holdsAnything } from "../../spec/types/inspect.js";
import { scalarNamed } from "../../types/scalars/index.js";
import { comparatorsOf } from "../forms.js";
import { boxesOf, draw, weigh, type Samples } from "../samples.js";
import type { Sizes, Step, Workload } from "../workload.js";

/** The members that both contenders have. */
interface Multimap {
  put(key: unknown, value: unknown): unknown;
  remove(key: unknown, value: unknown): boolean;
  removeAll(key: unknown): readonly unknown[];
  count(key: unknown): number;
  containsKey(key: unknown): boolean;
  firstValue(key: unknown): unknown;
  get(key: unknown): Iterable<unknown>;
  valuesOf(key: unknown): readonly unknown[];
  span(key: unknown): { values: ArrayLike<unknown>; start: number; end: number };
  group(key: unknown): Iterable<unknown>;
  groups(): Iterable<[unknown, Iterable<unknown>]>;
  copyValuesWithin(low: unknown, high: unknown, target: unknown[]): number;
  forEachWithin(low: unknown, high: unknown, visit: (value: unknown) => void): void;
  containsEntry(key: unknown, value: unknown): boolean;
  forEachValue(key: unknown, visit: (value: unknown) => void): void;
  forEach(visit: (value: unknown) => void): void;
}

interface MultimapClass {
  new (entries?: [], comparators?: object): Multimap;
  builder?(comparators?: object): Pick<Multimap, "put"> & { build(): Multimap };
}

/** The types whose column, in a span, holds the values themselves. */
function isOwnColumn(type: TypeNode): boolean {
  if (type.kind === "scalar") return ["number", "string"].includes(scalarNamed(type.name).typeText);
  return ["parameter", "opaque", "identity"].includes(type.kind);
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
  const boxes = boxesOf(spec.key, present);
  const Class = contender as MultimapClass;
  const comparators = comparatorsOf([spec.keyOrder, spec.key], [spec.valueOrder, spec.value]);

  // A list finds a value by scanning its key's values, so long lists get fewer of these calls.
  const searches = Math.min(pairs, present.length * 64);
  // Half of the pairs stay, for `removeAll`.
  const removals = Math.ceil(searches / 2);

  function steps(size: number): Step<Multimap>[] {
    let sum = 0;
    const visit = (value: unknown): void => void (sum += weigh(value));
    const counting = (name: string, among: readonly unknown[]): Step<Multimap> => ({
      name,
      calls: ["count"],
      operations: among.length,
      run(m) {
        let found = 0;
        for (const key of among) found += m.count(key);
        return found;
      },
    });
    const perValue = (
      member: string,
      run: (m: Multimap) => void,
      name = `${member}, per value`,
      operations = size,
    ): Step<Multimap> => ({
      name,
      calls: [member],
      operations,
      run(m) {
        sum = 0;
        run(m);
        return sum;
      },
    });
    const perBox = (member: string, run: (m: Multimap) => void): Step<Multimap> =>
      perValue(member, run, `${member}, per box`, boxes.length);
    // Which value of a set comes first is up to the class, and `undefined` may be one of them.
    const hasFirst =
      spec.collection === "list" || !(spec.value.kind === "nullable" || holdsAnything(spec.value));
    return [
      counting("count, key present", probes),
      counting("count, key absent", absent),
      {
        name: "containsKey",
        calls: ["containsKey"],
        operations: probes.length + absent.length,
        run(m) {
          let found = 0;
          for (const among of [probes, absent])
            for (const key of among) if (m.containsKey(key)) found++;
          return found;
        },
      },
      {
        name: "firstValue",
        calls: ["firstValue"],
        operations: hasFirst ? probes.length : 0,
        run(m) {
          let found = 0;
          for (const key of probes) if (m.firstValue(key) !== undefined) found++;
          return found;
        },
      },
      {
        name: "containsEntry",
        calls: ["containsEntry"],
        operations: searches,
        run(m) {
          let found = 0;
          for (let i = 0; i < searches; i++) {
            if (m.containsEntry(i % 2 === 0 ? keys[i] : probes[i], values[i])) found++;
          }
          return found;
        },
      },
      perValue("forEachValue", (m) => {
        for (const key of present) m.forEachValue(key, visit);
      }),
      perValue("span", (m) => {
        const reads = isOwnColumn(spec.value);
        for (const key of present) {
          const { values: column, start, end } = m.span(key);
          if (reads) for (let at = start; at < end; at++) visit(column[at]);
          else sum += end - start;
        }
      }),
      perValue("valuesOf", (m) => {
        for (const key of present) for (const value of m.valuesOf(key)) visit(value);
      }),
      perValue(
        "get",
        (m) => {
          for (const key of present) for (const value of m.get(key)) visit(value);
        },
        "for…of get, per value",
      ),
      perValue("group", (m) => {
        for (const key of present) for (const value of m.group(key)) visit(value);
      }),
      perValue("groups", (m) => {
        for (const [, group] of m.groups()) for (const value of group) visit(value);
      }),
      perValue("forEach", (m) => m.forEach(visit)),
      perBox("copyValuesWithin", (m) => {
        const target: unknown[] = [];
        for (const [low, high] of boxes) {
          const count = m.copyValuesWithin(low, high, target);
          for (let at = 0; at < count; at++) visit(target[at]);
        }
      }),
      perBox("forEachWithin", (m) => {
        for (const [low, high] of boxes) m.forEachWithin(low, high, visit);
      }),
      {
        name: "remove",
        calls: ["remove"],
        operations: removals,
        run(m) {
          let removed = 0;
          for (let i = 0; i < removals; i++) if (m.remove(keys[i], values[i])) removed++;
          return removed;
        },
      },
      {
        name: "removeAll, per key",
        calls: ["removeAll"],
        operations: present.length,
        run(m) {
          let removed = 0;
          for (const key of present) removed += m.removeAll(key).length;
          return removed;
        },
      },
    ];
  }

  const workload: Workload<Multimap> = {
    description: `${plural(pairs, "pair")} drawn from ${plural(present.length, "key")}`,
    items: pairs,
    build() {
      const builder = Class.builder?.(comparators);
      const target = builder ?? (comparators ? new Class([], comparators) : new Class());
      for (let i = 0; i < pairs; i++) target.put(keys[i], values[i]);
      return "build" in target ? target.build() : target;
    },
    steps,
  };
  return workload as Workload;
}
