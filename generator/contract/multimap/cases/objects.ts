// A multimap among other objects: its utilities' results, and the tools that look inside it.

import { inspect, isDeepStrictEqual } from "node:util";
import { HASHED_ALIKE, ifEqual, variantsOf } from "../../frame/objects.js";
import type { Choose } from "../../script/choices.js";
import type { Script } from "../../script/expr.js";
import { apply, assign, m, other } from "../../script/terms.js";
import { group, type Case, type Group } from "../../suite.js";
import type { Entry, PairContext } from "../kind.js";

export function comparisonCases(context: PairContext): Group {
  const { harness, spec, keys, values, setup } = context;
  const variants = variantsOf(context, [...pairVariants(context), []]);
  const anyPair = (choose: Choose): Script => [
    ...setup,
    assign("other", context.from(choose(variants))),
  ];
  const shown = (x: unknown): string => inspect(x, { depth: null, breakLength: Infinity });
  const byContent = [keys, values].every((domain) => domain.first(8).every((item) => item.hasJson));
  const fixed = apply("unmodifiable", other);
  const differing = (name: string, test: (a: unknown, b: unknown) => boolean): Case | false =>
    byContent &&
    harness.scripts(`two that differ ${name}`, (choose) => [
      ...anyPair(choose),
      ifEqual(false, test),
    ]);
  const whole = [
    m.call("equals", fixed),
    fixed.call("equals", m),
    assign("other", fixed),
    HASHED_ALIKE,
  ];
  const logged = differing("are logged apart", (a, b) => shown(a) !== shown(b));
  return group(
    "among others",
    spec.api === "full" &&
      harness.scripts("a view of it is equal to it", (choose) => [...anyPair(choose), ...whole]),
    differing("are not deeply equal", (a, b) => !isDeepStrictEqual(a, b)),
    context.prints && logged,
  );
}

/** The standard contents, rearranged or changed in one more small way. */
export function pairVariants({ kind, keys, values }: PairContext): (readonly Entry[])[] {
  const { entries = [] } = kind;
  return [
    entries.toSorted(([a], [b]) => b.index - a.index),
    [...entries, [keys.at(0), values.at(5)]],
    [...entries, [keys.at(3), values.at(0)]],
    entries.with(-1, [keys.at(0), values.at(5)]),
    entries.with(-1, [keys.at(2), values.at(3)]),
    entries.with(6, [keys.at(3), values.at(1)]),
  ];
}
