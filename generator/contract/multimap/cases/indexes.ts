// What the members' own cases are too small to show of an index.

import type { IndexSpec } from "../../../spec/spec.js";
import { range } from "../../script/choices.js";
import { check } from "../../script/examples.js";
import { drain } from "../../script/expectation.js";
import { invoke, member, type Expr } from "../../script/expr.js";
import { spread, unordered } from "../../script/iterators.js";
import { assign, list, m, quietly, variable } from "../../script/terms.js";
import { group, type Group } from "../../suite.js";
import { grid, type Entry, type PairContext } from "../kind.js";
import { INDEX_READS, indexArguments, indexMember } from "../model/generated.js";
import { spoiled, visitsBy } from "../operations.js";
import { scene, type Scene } from "./scene.js";

/** The samples seldom agree in a field, so these keys are made to. The index must then find every pair. */
function sharing(
  index: IndexSpec,
  { spec, keys, values, mutable }: PairContext,
  { from }: Scene,
): void {
  const { key: type } = spec;
  const first = { key: keys.at(0), value: values.at(0) };
  const fields = index.parts.flatMap((part) => (part === "value" ? [] : [part]));
  const shared = fields.map((at) => [
    type.kind === "struct" ? type.fields[at]!.name : at,
    first.key.part(at).give(),
  ]);
  const pairs = keys.first(300).flatMap((item) => {
    const key: unknown = Object.assign(item.give() as object, Object.fromEntries(shared));
    return range(index.parts.includes("value") ? 1 : 2).map((at) => [key, values.at(at)]);
  });
  const made = from(pairs);
  const ask = (prefix: "count" | "keys"): unknown =>
    invoke(made, indexMember(prefix, index), ...indexArguments(index, first));
  const foundKeys = (): unknown[] => drain(ask("keys")).filter((key) => made.containsKey(key));
  const audit = (when: string): void => {
    check(() => ask("count") === member(made, "size"), true, when);
    check(() => foundKeys().length === member(made, "keyCount"), true, when);
  };
  audit("all");
  if (!mutable) return;
  for (const [at, pair] of pairs.entries()) if (at % 100 > 1) made.remove(...pair);
  audit("a few left");
  made.trimToSize();
  audit("trimmed");
}

export function indexCases(context: PairContext): Group {
  const { harness, spec, keys, values, mutable, put, remove } = context;
  if (spec.indexes.length === 0) return group("indexes", []);
  const queries = ([key, value]: Entry): Expr[] =>
    spec.indexes.flatMap((index) => {
      const args = indexArguments(index, { key, value });
      const reads = INDEX_READS.map((prefix) => m.call(indexMember(prefix, index), ...args));
      return [
        ...reads,
        visitsBy(m, indexMember("forEach", index), args),
        unordered(spread(m.call(indexMember("iterate", index), ...args))),
        m.call("containsValue", value),
      ];
    });
  const strays = spec.indexes.flatMap((index) => {
    const good = indexArguments(index, { key: keys.at(0), value: values.at(0) });
    return [...INDEX_READS, "remove" as const].flatMap((prefix) =>
      spoiled(good, Infinity).map((args) => quietly(m.call(indexMember(prefix, index), ...args))),
    );
  });
  const pairs = grid(context, 6, 3);
  const look = [
    ...pairs.flatMap(queries),
    ...spec.indexes.map((index) => unordered(spread(m.call(indexMember("distinct", index))))),
  ];
  const [puts, removals] = [pairs.map((pair) => put(pair)), pairs.map((pair) => remove(pair))];
  const changes = [
    [assign("original", m), assign("m", m.call("clone")), ...removals],
    [...removals.slice(0, 9), m.call("trimToSize")],
    [m.call("putAll", list(pairs))],
    [assign("m", variable("original")), m.call("clear"), ...puts],
  ];
  const repeats = harness.scripts("a pair that is put again and again", () => [
    assign("m", context.from(range(3).flatMap(() => pairs))),
    ...[[], ...(mutable ? changes : [])].flatMap((steps) => [...steps, ...look]),
  ]);
  const absent = harness.scripts("a bad part is absent", () => [
    assign("m", context.from(grid(context, 150, 1))),
    ...strays,
  ]);
  // A comparator knows only the samples.
  const canShare = ["struct", "tuple"].includes(spec.key.kind) && context.comparators.length === 0;
  const shares = (canShare ? spec.indexes : []).map((index) =>
    scene(context, `many keys share one ${index.name}`, (_, at) => sharing(index, context, at)),
  );
  return group("indexes", harness.fullOnly(strays.length > 0 && absent, repeats, shares));
}
