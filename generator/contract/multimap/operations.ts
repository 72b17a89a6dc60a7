// What to call on a multimap. The models in ./model say what is right.

import type { IndexSpec, MultimapSpec } from "../../spec/spec.js";
import type { Choose } from "../script/choices.js";
import { inAnyOrder } from "../script/expectation.js";
import { Expr, invoke, type Side } from "../script/expr.js";
import { Item, type Domain } from "../script/item.js";
import { among, iterator, list, spread, stream, unordered, visits } from "../script/terms.js";
import { keepsProtocol, someOf } from "../views/operations.js";
import { each, operations, type Operation } from "../views/view.js";
import { INDEX_READS, indexArguments, indexMember } from "./model/generated.js";
import { boxAround } from "./boxes.js";
import { groupOf, groupsOf } from "./groups.js";
import { allSpans, spansOf } from "./spans.js";
import type { Pool, Subject } from "./subject.js";

const anyOf = ({ items, strays }: Pool, choose: Choose): unknown => choose([...items, ...strays]);
const key = ({ keys }: Subject, choose: Choose): unknown[] => [anyOf(keys, choose)];
const value = ({ values }: Subject, choose: Choose): unknown[] => [anyOf(values, choose)];

/** At most one of the two is a stray. */
function pair({ keys, values }: Subject, choose: Choose): unknown[] {
  const first = anyOf(keys, choose);
  return [first, first instanceof Item ? anyOf(values, choose) : values.items[0]];
}

function group({ keys, values }: Subject, choose: Choose): unknown[] {
  const { items, strays } = values;
  const first = anyOf(keys, choose);
  if (!(first instanceof Item)) return [first, list(items)];
  const sources = [list([]), list(items.slice(0, 1)), stream([...items, ...items].reverse())];
  return [first, choose([...sources, list([...items, ...strays.slice(0, 1)]), "abc"])];
}

function pairsOf({ keys, values }: Subject): Item[][] {
  return keys.items.flatMap((first) => values.items.slice(0, 2).map((second) => [first, second]));
}

/** The corners of a box around two keys, the same swapped, or two keys as they come. */
function box({ keys }: Subject, choose: Choose): unknown[] {
  const [first, second] = [choose(keys.items), choose(keys.items)];
  const around = boxAround(first, second);
  const strays = keys.strays.map((stray) =>
    choose([
      [stray, first],
      [first, stray],
    ]),
  );
  return choose([around, around, around.toReversed(), [first, second], ...strays]);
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
  const copy = (side: Side, [target, ...args]: unknown[]): unknown[] => {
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

const anyTarget = (choose: Choose): [boolean, number, ...number[]] => [
  choose([true, false]),
  choose([0, 2, 5, 7]),
  ...choose([[], [1], [2], [-1], [0.5]]),
];

/** The arguments of each call that a `forEach…` makes, in any order. */
export function visitsBy(self: Expr, method: string, args: readonly unknown[]): Expr {
  return unordered(visits(self, method, Infinity, ...args));
}

const core = operations<Subject>(
  {
    size: (self) => self.get("size"),
    keyCount: (self) => self.get("keyCount"),
    ...each(["isEmpty"]),
    ...each(["count", "containsKey", "valuesOf", "firstValue"], key),
    ...each(["containsValue"], value),
    ...each(["containsEntry"], pair),
    forEachValue: (self, subject, choose) =>
      visits(self, "forEachValue", 1, ...key(subject, choose)),
    copyValues: (self, subject, choose) =>
      copied(
        self,
        subject.values.domain,
        ["copyValues", ...key(subject, choose)],
        anyTarget(choose),
      ),
    iterator: (self, _, choose) => choose([spread(self), keepsProtocol(iterator(self))]),
    forEach: (self) => visits(self, "forEach", 3),
    distinctKeys: (self, _, choose) => choose([spread, keepsProtocol])(self.call("distinctKeys")),
  },
  {
    ...each(["put", "remove"], pair),
    ...each(["removeAll"], key),
    ...each(["putAll", "replaceValues"], group),
    "putAll of entries": (self, subject, choose) => {
      const [first, stray] = [subject.keys.items[0], subject.values.strays[0]];
      const entries = pairsOf(subject);
      const faulty = stray ? [list([...entries, [first, stray]])] : [];
      return self.call(
        "putAll",
        choose([list([]), list(entries.slice(0, 1)), stream(entries), ...faulty]),
      );
    },

    ...each(["removeIf"], (subject, choose) => [among(someOf(pairsOf(subject), choose), true)]),
    ...each(["clear"]),
  },
);

const full = operations<Subject>({
  ...each(["toString", "toJSON", "hashCode"]),
  equals: (self, _, choose) => self.call("equals", choose([self, null, undefined, 7, list([])])),
});

/** Those of every multimap, a utility's result too. */
export const COMMON_OPERATIONS: readonly Operation<Subject>[] = [...core, ...full];

function indexOperations(index: IndexSpec): Operation<Subject>[] {
  const args = ({ keys, values }: Subject, choose: Choose): unknown[] => {
    const byKey = index.parts.some((part) => part !== "value");
    const good = indexArguments(index, {
      key: choose(byKey ? keys.items : keys.items.slice(0, 1)),
      value: choose(index.parts.includes("value") ? values.items : values.items.slice(0, 1)),
    });
    const spoiled = good.flatMap((item, at) =>
      item.domain.strays
        .slice(0, 2)
        .map((stray) => good.map((other, i) => (i === at ? stray : other))),
    );
    return spoiled.length > 0 && choose([false, false, true]) ? choose(spoiled) : good;
  };
  const anyWalk = (walk: Expr, choose: Choose): Expr =>
    choose([unordered(spread(walk)), keepsProtocol(walk)]);
  const reads = INDEX_READS.map((prefix) => indexMember(prefix, index));
  return operations<Subject>(
    {
      ...each(reads, args),
      [indexMember("forEach", index)]: (self, subject, choose) =>
        visitsBy(self, indexMember("forEach", index), args(subject, choose)),
      [indexMember("iterate", index)]: (self, subject, choose) =>
        anyWalk(self.call(indexMember("iterate", index), ...args(subject, choose)), choose),
      [indexMember("distinct", index)]: (self, _, choose) =>
        anyWalk(self.call(indexMember("distinct", index)), choose),
    },
    each([indexMember("remove", index)], args),
  );
}

const generated = operations<Subject>(
  {
    ...each(["toGroupedColumns"]),
    span: (self, subject, choose) =>
      spansOf(
        subject.values.domain,
        self,
        ...key(subject, choose),
        choose(subject.keys.items.slice(0, 2)),
      ),
    forEachSpan: (self, { values }) => allSpans(values.domain, self),
    group: (self, { keys }, choose) => groupOf(self, anyOf(keys, choose)),
    groups: (self, _, choose) =>
      choose([spread(groupsOf(self)), keepsProtocol(self.call("groups"))]),
    copyValuesWithin: (self, subject, choose) =>
      copied(
        self,
        subject.values.domain,
        ["copyValuesWithin", ...box(subject, choose)],
        anyTarget(choose),
      ),
    forEachWithin: (self, subject, choose) => visitsBy(self, "forEachWithin", box(subject, choose)),
    entriesBetween: (self, { keys }, choose) =>
      choose([spread, keepsProtocol])(
        self.call("entriesBetween", choose(keys.items), choose(keys.items)),
      ),
  },
  each(["trimToSize"]),
);

/** The calls of every member that an instance could have. */
export function operationsOf({ indexes }: MultimapSpec): Operation<Subject>[] {
  return [...COMMON_OPERATIONS, ...generated, ...indexes.flatMap(indexOperations)];
}
