import type { Expr } from "../../script/expr.js";
import { assign, claim, identical, iterated, list, stream, variable } from "../../script/terms.js";
import { group, type Group } from "../../suite.js";
import { m } from "../../context.js";
import type { Context } from "../context.js";

const builder = variable("builder");

export function immutableCases(context: Context): Group {
  const { harness, keys, values, comparators } = context;
  const chained = (name: string, ...args: unknown[]): Expr =>
    identical(builder.call(name, ...args), builder);
  const begin = assign("builder", context.make("builder"));
  const build = (name: string): Expr => assign(name, builder.call("build"));
  const selfCase = harness.calls("from returns an instance as it is", context.setup, () =>
    claim(identical(context.make("from", m), m), true),
  );
  const cases = [
    ...(comparators.length > 0 ? [] : [selfCase]),
    harness.scripts("builder put", (choose) => [
      begin,
      ...choose(context.contents).map((entry) => chained("put", ...entry)),
      build("m"),
    ]),
    harness.scripts("builder putAll", (choose) => [
      begin,
      chained("putAll", keys.at(3), list([])),
      chained("putAll", stream(choose(context.contents))),
      chained("putAll", keys.at(1), stream(values.first(9))),
      builder.call("putAll", keys.at(3), "abc"),
      ...values.strays
        .slice(0, 1)
        .map((stray) => builder.call("putAll", keys.at(3), list([values.at(0), stray]))),
      build("m"),
    ]),
    harness.scripts("builder goes on after build", (choose) => [
      begin,
      chained("putAll", list(choose(context.contents))),
      build("first"),
      chained("put", keys.at(0), values.at(5)),
      chained("putAll", iterated(variable("first"))),
      chained("put", keys.at(45), values.at(0)),
      build("m"),
    ]),
  ];
  return group("immutable", context.own(cases));
}
