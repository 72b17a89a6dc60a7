import type { RangesSpec } from "../../plan/kinds/ranges.js";
import type { TypeNode } from "../../spec/type-node.js";
import { plural } from "../../spec/words.js";
import { comparatorsOf } from "../forms.js";
import { draw, type Samples } from "../samples.js";
import type { Sizes, Step, Workload } from "../workload.js";

type Compare = (a: unknown, b: unknown) => number;

/** The members that both contenders have. A set has `add` and `contains` for `put` and `get`. */
interface Ranges extends Iterable<unknown> {
  put(range: unknown, value: unknown): unknown;
  add(range: unknown): unknown;
  get(key: unknown): unknown;
  contains(key: unknown): boolean;
  remove(range: unknown): boolean;
}

interface RangesClass {
  new (items: unknown[], comparators?: object): Ranges & { span(): { compare?: Compare } };
  readonly Range: {
    all(): unknown;
    atLeast(lower: unknown): { contains(item: unknown): boolean };
    closedOpen(lower: unknown, upper: unknown): unknown;
  };
  /** Only the hand-written class has it. */
  readonly compare?: Compare;
}

/** A sorted array moves its tail at each change, so there are few of these. */
const MOST_CHANGES = 2000;

export const keyTypeOf = (spec: RangesSpec): TypeNode =>
  spec.kind === "range-set" ? spec.element : spec.key;

/** Each contender gets the samples in its own order, so that both hold the same pattern of ranges. */
function orderOf(Class: RangesClass, whole: () => unknown, comparators?: object): Compare {
  const own = Class.compare ?? new Class([whole()], comparators).span().compare;
  return own ?? ((a, b) => (Class.Range.atLeast(b).contains(a) ? 1 : -1));
}

export async function rangesWorkload(
  spec: RangesSpec,
  contender: unknown,
  sizes: Sizes,
  samples: Samples,
): Promise<Workload> {
  const Class = contender as RangesClass;
  const type = keyTypeOf(spec);
  const comparators = comparatorsOf([spec.keyOrder, type]);
  const isMap = spec.kind === "range-map";
  const values = isMap ? await samples(spec.value, 256) : [];
  const itemOf = (range: unknown, i: number): unknown =>
    isMap ? [range, values[i % values.length]] : range;
  const keys = await samples(type, 2 * Math.ceil(sizes.pairs / sizes.perKey));
  keys.sort(orderOf(Class, () => itemOf(Class.Range.all(), 0), comparators));
  const ranges = Array.from({ length: keys.length >> 1 }, (_, i) =>
    Class.Range.closedOpen(keys[2 * i], keys[2 * i + 1]),
  );
  const items = ranges.map(itemOf);
  const probes = draw(keys, sizes.pairs, 1);
  const changed = draw(ranges, Math.min(MOST_CHANGES, sizes.pairs), 2);

  const steps = (size: number): Step<Ranges>[] => [
    {
      name: `${isMap ? "get" : "contains"}, half in gaps`,
      calls: [isMap ? "get" : "contains"],
      operations: probes.length,
      run(m) {
        let found = 0;
        for (const key of probes) if (isMap ? m.get(key) !== undefined : m.contains(key)) found++;
        return found;
      },
    },
    {
      name: "iterate, per range",
      calls: ["iterator"],
      operations: size,
      run: (m) => [...m].length,
    },
    {
      name: "remove, and put back",
      calls: ["remove", isMap ? "put" : "add"],
      operations: changed.length,
      run(m) {
        let removed = 0;
        for (const range of changed) {
          if (m.remove(range)) removed++;
          if (isMap) m.put(range, values[0]);
          else m.add(range);
        }
        return removed;
      },
    },
  ];
  const result: Workload<Ranges> = {
    description: `${plural(ranges.length, "range")}, added in order`,
    items: Math.max(1, ranges.length),
    build: () => new Class(items, comparators),
    steps,
  };
  return result as Workload;
}
