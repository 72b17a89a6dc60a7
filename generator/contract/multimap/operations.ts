// What to call on a multimap. The models in ./model say what is right.

import type { IndexSpec, MultimapSpec } from "../../spec/spec.js";
import type { Choose } from "../script/choices.js";
import { Expr, invoke, type Side } from "../script/expr.js";
import { Item } from "../script/item.js";
import { among, iterator, list, spread, stream, visits } from "../script/terms.js";
import { keepsProtocol, someOf } from "../views/operations.js";
import { each, operations, type Operation } from "../views/view.js";
import { INDEX_READS, indexArguments, indexMember } from "./model/generated.js";
import { visitsBy } from "./index-visits.js";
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

/** `copyValues` into `length` slots, typed if `typed` and the type allows. Gives the count and the slots. */
function copied(
  self: Expr,
  { values }: Subject,
  typed: boolean,
  length: number,
  args: unknown[],
): Expr {
  const filler = values.domain.at(5);
  const { column } = values.domain.sampler;
  const storage = typed && column !== "struct" && column !== "tuple" ? column : undefined;
  const copy = (side: Side, [target, from, ...offset]: unknown[]): unknown[] => {
    const plain = Array.from({ length }, () => (side.real ? filler.give() : filler));
    const fixed = (): unknown[] =>
      side.real && storage ? Reflect.construct(globalThis[storage], [plain]) : Object.seal(plain);
    const slots = storage ? fixed() : plain;
    return [invoke(target, "copyValues", from, slots, ...offset), Array.from(slots)];
  };
  const print = (target: string, from: string, ...offset: string[]): string =>
    `[${target}.copyValues(${[from, `t = new ${storage ?? "Array"}(${length}).fill(${filler.describe()})`, ...offset].join(", ")}), t]`;
  return new Expr({ print, apply: copy }, [self, ...args]);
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
      copied(self, subject, choose([true, false]), choose([0, 2, 5, 7]), [
        ...key(subject, choose),
        ...choose([[], [1], [2], [-1], [0.5]]),
      ]),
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
  const reads = INDEX_READS.map((prefix) => indexMember(prefix, index));
  return operations<Subject>(
    {
      ...each(reads, args),
      [indexMember("forEach", index)]: (self, subject, choose) =>
        visitsBy(self, index, args(subject, choose)),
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
