// What the members' own cases are too small to show of an index.

import { range } from "../../script/choices.js";
import type { Expr } from "../../script/expr.js";
import { assign, list, spread, unordered, variable } from "../../script/terms.js";
import { group, type Group } from "../../suite.js";
import { m } from "../../context.js";
import type { Context, Entry } from "../context.js";
import { INDEX_READS, indexArguments, indexMember } from "../model/generated.js";
import { visitsBy } from "../operations.js";

export function indexCases(context: Context): Group {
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
    const spoiled = good.flatMap((item, at) =>
      item.domain.strays.map((stray) => good.map((other, i) => (i === at ? stray : other))),
    );
    return [...INDEX_READS, "remove" as const].flatMap((prefix) =>
      spoiled.map((args) => m.call(indexMember(prefix, index), ...args).with({ unaudited: true })),
    );
  });
  const pairs = context.grid(6, 3);
  const look = [
    ...pairs.flatMap(queries),
    ...spec.indexes.map((index) => unordered(spread(m.call(indexMember("distinct", index))))),
  ];
  const repeats = harness.scripts("a pair that is put again and again", () => [
    assign("m", context.from(range(3).flatMap(() => pairs))),
    ...look,
    ...(mutable
      ? [
          assign("original", m),
          assign("m", m.call("clone")),
          ...pairs.map((pair) => remove(pair)),
          ...look,
          ...pairs.map((pair) => remove(pair)).slice(0, 9),
          m.call("trimToSize"),
          ...look,
          m.call("putAll", list(pairs)),
          ...look,
          assign("m", variable("original")),
          m.call("clear"),
          ...pairs.map((pair) => put(pair)),
          ...look,
        ]
      : []),
  ]);
  return group(
    "indexes",
    harness.fullOnly([
      harness.scripts("a bad part is absent", () => [
        assign("m", context.from(context.grid(150, 1))),
        ...strays,
      ]),
      repeats,
    ]),
  );
}
