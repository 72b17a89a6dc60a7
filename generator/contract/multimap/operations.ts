// What to call on a multimap. The models in ./model say what is right.

import type { IndexSpec, MultimapSpec } from "../../spec/spec.js";
import { withBasics } from "../frame/calls.js";
import { anyOf, type Pool, type Pools } from "../frame/pools.js";
import { among, visits } from "../script/callbacks.js";
import { nth, range, type Choose } from "../script/choices.js";
import { inAnyOrder } from "../script/expectation.js";
import { Expr, invoke, type Side } from "../script/expr.js";
import { Item, type Domain } from "../script/item.js";
import { eachWalk, keepsProtocol, spread, stream, unordered } from "../script/iterators.js";
import { each, operations, type Operation } from "../script/operation.js";
import { list } from "../script/terms.js";
import { someOf } from "../views/operations.js";
import { allSpans, boxAround, groupOf, groupsOf, spansOf } from "./calls.js";
import { INDEX_READS, indexArguments, indexMember } from "./model/generated.js";

const [key, value] = [anyOf(0), anyOf(1)];
const keysIn = (pools: Pools): Pool => nth(pools, 0);
const valuesIn = (pools: Pools): Pool => nth(pools, 1);

/** At most one of the two is a stray. */
function pair(pools: Pools, choose: Choose): unknown[] {
  const [first] = key(pools, choose);
  return [first, first instanceof Item ? value(pools, choose)[0] : valuesIn(pools).elements[0]];
}

function group(pools: Pools, choose: Choose): unknown[] {
  const { elements: items, strays } = valuesIn(pools);
  const [first] = key(pools, choose);
  if (!(first instanceof Item)) return [first, list(items)];
  const sources = [list([]), list(items.slice(0, 1)), stream([...items, ...items].reverse())];
  return [first, choose([...sources, list([...items, ...strays.slice(0, 1)]), "abc"])];
}

function pairsOf(pools: Pools): Item[][] {
  const values = valuesIn(pools).elements.slice(0, 2);
  return keysIn(pools).elements.flatMap((first) => values.map((second) => [first, second]));
}

/** The corners of a box around two keys, the same swapped, or two keys as they come. */
function box(pools: Pools, choose: Choose): unknown[] {
  const { elements, strays } = keysIn(pools);
  const [first, second] = [choose(elements), choose(elements)];
  const around = boxAround(first, second);
  const spoiled = strays.flatMap((stray) => [
    [stray, first],
    [first, stray],
  ]);
  return choose([around, around, around, around.toReversed(), [first, second], ...spoiled]);
}

/** Copies into `length` slots, typed if `typed` and the type allows. Gives the count, what came, and the other slots. */
export function copied(
  self: Expr,
  values: Domain,
  [method, ...from]: readonly [string, ...unknown[]],
  [typed, length, ...offset]: readonly [boolean, number, ...number[]],
): Expr {
  const filler = values.at(5);
  const { column } = values.sampler;
  const storage = typed && column !== "struct" && column !== "tuple" ? column : undefined;
  const copy = (side: Side, [target, ...args]: readonly unknown[]): unknown[] => {
    const plain = Array.from({ length }, () => (side.real ? filler.give() : filler));
    const fixed = (): unknown[] =>
      side.real && storage ? Reflect.construct(globalThis[storage], [plain]) : Object.seal(plain);
    const slots = storage ? fixed() : plain;
    const count = invoke(target, method, ...args, slots, ...offset) as number;
    const others = Array.from(slots);
    const taken = others.splice(offset[0] ?? 0, count);
    return [count, side.real || method === "copyValues" ? taken : inAnyOrder(taken), others];
  };
  const slots = `t = new ${storage ?? "Array"}(${length}).fill(${filler.describe()})`;
  const print = (target: string, ...args: string[]): string =>
    `countCopiedAndOthers(${target}.${method}(${[...args, slots, ...offset].join(", ")}), t)`;
  return new Expr({ member: method, print, apply: copy }, [self, ...from]);
}

function copying(method: string, from: typeof key): Operation<Pools>["call"] {
  return (self, pools, choose) =>
    copied(
      self,
      valuesIn(pools).domain,
      [method, ...from(pools, choose)],
      [choose([true, false]), choose([0, 2, 5, 12]), ...choose([[], [1], [2], [-1], [0.5]])],
    );
}

/** The arguments of each call that a `forEach…` makes, in any order. */
export function visitsBy(self: Expr, method: string, args: readonly unknown[]): Expr {
  return unordered(visits(self, method, Infinity, ...args));
}

/** Those of every multimap, a utility's result too. */
export const COMMON_OPERATIONS: readonly Operation<Pools>[] = withBasics(
  {
    keyCount: (self) => self.get("keyCount"),
    ...each(["count", "containsKey", "valuesOf", "firstValue"], key),
    ...each(["containsValue"], value),
    ...each(["containsEntry"], pair),
    forEachValue: (self, pools, choose) => visits(self, "forEachValue", 1, ...key(pools, choose)),
    copyValues: copying("copyValues", key),
    ...eachWalk("distinctKeys"),
    equals: (self, _, choose) => self.call("equals", choose([self, null, undefined, 7, list([])])),
  },
  {
    ...each(["put", "remove"], pair),
    ...each(["removeAll"], key),
    ...each(["putAll", "replaceValues"], group),
    "putAll of entries"(self, pools, choose) {
      const [entries, stray] = [pairsOf(pools), valuesIn(pools).strays[0]];
      const faulty = stray ? [list([...entries, [keysIn(pools).elements[0], stray]])] : [];
      const sources = [list([]), list(entries.slice(0, 1)), stream(entries), ...faulty];
      return self.call("putAll", choose(sources));
    },
    ...each<Pools>(["removeIf"], (pools, choose) => [among(someOf(pairsOf(pools), choose), true)]),
  },
);

/** The same arguments, each with a stray in the place of one. */
export function spoiled(good: readonly Item[], strays: number): unknown[][] {
  return good.flatMap((item, at) =>
    item.domain.strays.slice(0, strays).map((stray) => (good as unknown[]).with(at, stray)),
  );
}

function indexOperations(index: IndexSpec): Operation<Pools>[] {
  const name = (prefix: Parameters<typeof indexMember>[0]): string => indexMember(prefix, index);
  const args = (pools: Pools, choose: Choose): unknown[] => {
    const any = ({ elements }: Pool, isUsed: boolean): Item =>
      isUsed ? choose(elements) : nth(elements, 0);
    const key = any(
      keysIn(pools),
      index.parts.some((part) => part !== "value"),
    );
    const good = indexArguments(index, {
      key,
      value: any(valuesIn(pools), index.parts.includes("value")),
    });
    const bad = spoiled(good, 2);
    return bad.length > 0 && choose([false, false, true]) ? choose(bad) : good;
  };
  const anyWalk = (walk: Expr, choose: Choose): Expr =>
    choose([unordered(spread(walk)), keepsProtocol(walk)]);
  return operations<Pools>(
    {
      ...each(INDEX_READS.map(name), args),
      [name("forEach")]: (self, pools, choose) =>
        visitsBy(self, name("forEach"), args(pools, choose)),
      [name("iterate")]: (self, pools, choose) =>
        anyWalk(self.call(name("iterate"), ...args(pools, choose)), choose),
      [name("distinct")]: (self, _, choose) => anyWalk(self.call(name("distinct")), choose),
    },
    each([name("remove")], args),
  );
}

const OF_CLASSES = operations<Pools>({
  ...each(["toGroupedColumns"]),
  get: (self, pools, choose) => spread(self.call("get", choose(keysIn(pools).elements))),
  inverse: (self) => spread(self.call("inverse")),
  span(self, pools, choose) {
    const another = choose(keysIn(pools).elements.slice(0, 2));
    return spansOf(valuesIn(pools).domain, self, ...key(pools, choose), another);
  },
  forEachSpan: (self, pools) => allSpans(valuesIn(pools).domain, self),
  group: (self, pools, choose) => groupOf(self, key(pools, choose)[0]),
  groups: (self, _, choose) => choose([spread(groupsOf(self)), keepsProtocol(self.call("groups"))]),
  copyValuesWithin: copying("copyValuesWithin", box),
  forEachWithin: (self, pools, choose) => visitsBy(self, "forEachWithin", box(pools, choose)),
  entriesBetween(self, pools, choose) {
    const ends = range(2).map(() => choose(keysIn(pools).elements));
    return choose([spread, keepsProtocol])(self.call("entriesBetween", ...ends));
  },
});

/** The calls of every member that an instance could have. */
export function operationsOf({ indexes }: MultimapSpec): Operation<Pools>[] {
  return [...COMMON_OPERATIONS, ...OF_CLASSES, ...indexes.flatMap(indexOperations)];
}
