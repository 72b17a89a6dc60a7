import type { RangesSpec } from "../../plan/kinds/ranges.js";
import type { TypeNode } from "../../spec/type-node.js";
import { plural } from "../../spec/words.js";
import { comparatorsOf } from "../forms.js";
import { draw } from "../samples.js";
import { ONCE, step, type Members, type Plan, type Setting } from "../workload.js";

type Compare = (a: unknown, b: unknown) => number;

/** The members that both contenders have. A set has `add` and `contains` for `put` and `get`. */
type Ranges = Members<"put" | "add" | "get" | "contains" | "remove"> & Iterable<unknown>;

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
  { contender, pairs, perKey, samples }: Setting,
): Promise<Plan<Ranges>> {
  const Class = contender as RangesClass;
  const type = keyTypeOf(spec);
  const comparators = comparatorsOf([spec.keyOrder, type]);
  const isMap = spec.kind === "range-map";
  const values = isMap ? await samples(spec.value, 256) : [];
  const itemOf = (range: unknown, i: number): unknown =>
    isMap ? [range, values[i % values.length]] : range;
  const keys = await samples(type, 2 * Math.ceil(pairs / perKey));
  keys.sort(orderOf(Class, () => itemOf(Class.Range.all(), 0), comparators));
  const ranges = Array.from({ length: keys.length >> 1 }, (_, i) =>
    Class.Range.closedOpen(keys[2 * i], keys[2 * i + 1]),
  );
  const items = ranges.map(itemOf);
  const probes = draw(keys, pairs, 1);
  const changed = draw(ranges, Math.min(MOST_CHANGES, pairs), 2);

  function change(m: Ranges, range: unknown): unknown {
    const removed = m.remove(range);
    if (isMap) m.put(range, values[0]);
    else m.add(range);
    return removed;
  }
  return {
    description: `${plural(ranges.length, "range")}, added in order`,
    items: Math.max(1, ranges.length),
    build: () => new Class(items, comparators),
    steps: [
      isMap
        ? step("get, half in gaps", probes, (m, key) => m.get(key))
        : step("contains, half in gaps", probes, (m, key) => m.contains(key)),
      step("iterate, per range", ONCE, (m) => [...m].length, {
        calls: ["iterator"],
        steps: ranges.length,
      }),
      step("remove, and put back", changed, change, { calls: ["remove", isMap ? "put" : "add"] }),
    ],
  };
}
