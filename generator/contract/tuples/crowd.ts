// Many items through growth, long stretches of holes and shrinking, with an array for the model.

import { nth } from "../samples/sampler.js";
import { range } from "../script/choices.js";
import { drain, matches } from "../script/expectation.js";
import { evaluate, Expr, invoke, member, type Side } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { ifListed } from "../script/listing.js";
import { check } from "../script/checks.js";
import { assign } from "../script/terms.js";
import { m } from "../context.js";
import type { Case } from "../suite.js";
import { firstListed } from "../ways.js";
import type { Context } from "./context.js";

/** No two of the tuples share a key, or in a bimap a value, or in a table a row or a column. */
function run(context: Context, side: Side): void {
  const { spec, kind, domains } = context;
  const distinct = spec.kind === "map" ? 1 : 2;
  const most = (spec.kind === "map" ? spec.maxSize : undefined) ?? Infinity;
  const count = Math.min(most, ...domains.slice(0, distinct).map(({ size }) => size));
  const all = range(count).map((i) => domains.map((domain) => domain.at(i)));
  const held = new Set<Item[]>();
  const self = (): unknown => evaluate(m, side);
  /** Whether the class has what the step needs. */
  const did = (step: Expr): boolean => ifListed(() => (evaluate(step, side), true)) ?? false;
  const isSorted = "ordering" in spec && spec.ordering === "sorted";
  const inOrder = (): Item[][] =>
    isSorted ? [...held].sort((a, b) => nth(a, 0).rank - nth(b, 0).rank) : [...held];
  const [finder, answer] = firstListed(
    spec.members,
    Object.fromEntries(Object.entries(kind.finders).map((entry) => [entry[0], entry])),
  );
  const isWrong = (tuple: Item[]): boolean => {
    const place = tuple.slice(0, kind.keyed).map((item) => item.give());
    return !matches(invoke(self(), finder, ...place), answer(held.has(tuple) ? tuple : undefined));
  };
  const audit = (when: string): void => {
    check(
      `${when}: the first sample for which ${finder} is wrong`,
      () => all.findIndex(isWrong),
      -1,
    );
    check(`${when}: size`, () => member(self(), "size"), held.size);
    check(`${when}: [...m]`, () => drain(self()), context.items(inOrder()));
  };
  const adding = (tuples: Item[][]): void => {
    for (const tuple of tuples) if (!held.has(tuple) && did(context.add(m, tuple))) held.add(tuple);
  };
  const removing = (tuples: Item[][]): void => {
    for (const tuple of tuples)
      if (held.has(tuple) && did(context.remove(m, tuple))) held.delete(tuple);
  };

  did(assign("m", context.create()));
  adding(all.slice(0, count >> 1));
  removing(all.filter((_, i) => i % 7 === 3));
  adding(all);
  audit(`after ${count} were added`);
  for (const end of [count >> 2, count >> 1]) {
    removing(inOrder().slice(1, end));
    audit("after a long stretch was removed");
  }
  if (context.has("clone")) did(assign("m", m.call("clone")));
  adding(all.toReversed());
  audit("after they came back");
  removing(all.filter((_, i) => i % 9 > 0));
  if (context.has("trimToSize")) did(m.call("trimToSize"));
  audit("after most were removed");
  if (did(m.call("clear"))) held.clear();
  adding(all.slice(0, 40));
  audit("after clear");
}

export function crowdCase(context: Context): Case {
  const name = "many items come and go";
  const step = new Expr({
    print: () => name,
    apply: (side) => (side.real ? run(context, side) : undefined),
  });
  return context.harness.scripts(name, () => [step]);
}
