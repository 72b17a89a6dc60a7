// The constructor, `from`, `withCapacity` and the builder, beyond their plainest use.

import { nth, range, type Choose } from "../script/choices.js";
import { refusal } from "../script/expectation.js";
import type { Expr, Script } from "../script/expr.js";
import { Item } from "../script/item.js";
import { iterated, stream } from "../script/iterators.js";
import { each, operations } from "../script/operation.js";
import { assign, claim, identical, list, m, variable, X } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { memberOf, type Context } from "./context.js";
import type { Tuple } from "./kind.js";
import { making } from "./members.js";
import { anyTuple } from "./pools.js";
import { asItems } from "./ways.js";

const source = variable("source");
const builder = variable("builder");

/** Calls a builder's member, which must give the builder. */
function chained(name: string, ...args: unknown[]): Expr {
  return identical(builder.call(name, ...args), builder);
}

/** Random calls of a builder's members, which goes on after each `build`. */
export function builderCase(context: Context, name: string): Case {
  const { harness, kind, pools, contents } = context;
  const [one, many, ...more] = kind.adders ?? ["put", "putAll"];
  const isAdder = (name: string): boolean => [one, many, ...more].includes(memberOf(name));
  const calls = kind.operations.filter(({ name }) => isAdder(name) && !name.endsWith("itself"));
  // A map's builder has `put` in the place of `set`.
  if (calls.every(({ name }) => name !== one)) calls.push(...operations(each([one], anyTuple)));
  const script = (choose: Choose): Script => [
    assign("builder", context.make("builder")),
    chained(many, choose([list, stream])(asItems(choose(contents)))),
    ...["a", "b", "c"].flatMap((built) => [
      assign(built, builder.call("build")),
      ...range(4).map(() => identical(choose(calls).call(builder, pools, choose), builder)),
    ]),
    chained(many, iterated(context.from(context.entries))),
    assign("m", builder.call("build")),
  ];
  return harness.some(60, name, script);
}

function immutableCases(context: Context): Case[] {
  const { harness, kind, entries, comparators } = context;
  const [one, many] = kind.adders ?? ["put", "putAll"];
  const [begin, build] = [
    assign("builder", context.make("builder")),
    assign("m", builder.call("build")),
  ];
  const held = comparators.map(() => variable("comparators"));
  return [
    harness.scripts("from gives the very same, unless its comparator is another", () => [
      ...comparators.map((made) => assign("comparators", made)),
      assign("m", context.from(entries, held)),
      claim(identical(X.call("from", m, ...held), m), true),
      claim(identical(context.make("from", iterated(m)), m), held.length === 0),
    ]),
    harness.scripts("builder takes one at a time", (choose) => [
      begin,
      ...choose(context.contents).map((tuple) => chained(one, ...tuple)),
      build,
    ]),
    harness.scripts("builder takes a repeat as Guava's does", (choose) => {
      const [first, second, width] = [nth(entries, 0), choose(entries), kind.placeWidth ?? 1];
      const repeated = [...first.slice(0, width), ...second.slice(width)];
      const batch = (...tuples: Tuple[]): Expr => chained(many, list(asItems(tuples)));
      const calls = choose([
        [chained(one, ...first), chained(one, ...repeated)],
        [chained(one, ...first), batch(nth(entries, entries.length - 1), repeated)],
        [batch(first, repeated)],
      ]);
      return [begin, ...calls, build];
    }),
    builderCase(context, "builder goes on after build"),
  ];
}

function refusalCases(context: Context): (Case | false)[] {
  const { harness, spec, kind, entries, pools } = context;
  const first = nth(entries, 0);
  const junk = [7, ...(first.length > 1 ? [[7], [null], ["ab"], ["abc"]] : [])];
  const strays = kind.domains.flatMap((domain, role) =>
    domain.strays.map((stray) => first.with(role, stray)),
  );
  const badSize = refusal("RangeError", spec.name, "capacity");
  const sizes = [-1, 1.5, NaN, 2 ** 40, "7", undefined];
  return [
    harness.calls("from refuses what are not its items", [], (choose) =>
      claim(context.make("from", choose(junk)), refusal("TypeError")),
    ),
    first.every((part) => part instanceof Item) &&
      harness.calls("from checks each part", [], (choose) => {
        const last =
          choose([true, false]) && strays.length > 0 ? choose(strays) : anyTuple(pools, choose);
        const all = asItems([...choose([[], entries]), last]);
        return assign("other", context.make("from", list(all)));
      }),
    // A multimap's takes two sizes, and has examples of its own.
    spec.kind !== "multimap" &&
      harness.calls("withCapacity refuses a bad size", [], (choose) =>
        claim(context.make("withCapacity", choose(sizes)), badSize),
      ),
  ];
}

export function factoryCases(context: Context): Group {
  const { harness, contents, entries, mutable } = context;
  const anyMaker = (items: Expr, choose: Choose): Script =>
    making(context, choose([context.make("from", items), context.construct(items)]));
  const cases = [
    harness.scripts("from and the constructor read any iterable", (choose) =>
      anyMaker(choose([list, stream])(asItems(choose(contents))), choose),
    ),
    context.has("iterator") &&
      harness.scripts("from another of its class", (choose) => [
        assign("source", context.from(choose(contents))),
        ...anyMaker(source, choose),
        ...(mutable ? entries.map((tuple) => context.remove(tuple, source)) : []),
      ]),
    ...refusalCases(context),
    ...(mutable ? [] : immutableCases(context)),
  ];
  return group("factories", context.own(cases));
}
