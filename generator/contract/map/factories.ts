import { Refusal } from "../script/expectation.js";
import { Expr, member } from "../script/expr.js";
import { assign, claim, construct, list, macro, stream, variable } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { comparators, entriesOf, filled, m, make, X, type Context } from "./context.js";

const SIZES = [0, 1, 5, 70];

/** Lists of entries that end in one that must be refused. */
function faultyEntries(context: Context): Expr[] {
  const { keys, values } = context;
  const faults = [
    7,
    ...keys.strays.map((stray) => [stray, values.at(0)]),
    ...values.strays.map((stray) => [keys.at(0), stray]),
  ];
  return faults.map((fault) => list([...entriesOf(context, 2), fault]));
}

function jsonCases(context: Context): Case[] {
  const { harness, keys, values } = context;
  const portable = entriesOf(context, 40).filter((entry) => entry.every((item) => item.hasJson));
  const json = new Expr(
    {
      print: (text) => `JSON.parse(JSON.stringify(${text}))`,
      apply: (side, [map]) => (side.real ? JSON.parse(JSON.stringify(map)) : map),
    },
    [m],
  );
  const junk = [null, "[]", [7], [[]], [[keys.at(0), values.at(0), 0]]];
  return [
    harness.scripts("fromJSON", () => [
      assign("m", make(context, "from", list(portable))),
      assign("copy", make(context, "fromJSON", json)),
    ]),
    harness.calls("fromJSON refuses what toJSON cannot give", [], (choose) =>
      claim(make(context, "fromJSON", choose(junk)), new Refusal(["TypeError"])),
    ),
  ];
}

function immutableCases(context: Context): Case[] {
  const { harness, keys, values } = context;
  const builder = variable("builder");
  const typeOf = (name: string): Expr =>
    macro(
      (text) => `typeof ${text}.${name}`,
      (map) => typeof member(map, name),
      m,
    );
  const mutators = ["set", "delete", "clear", "getOrInsert", "getOrInsertComputed"];
  return [
    harness.scripts("empty", () => [assign("m", make(context, "empty"))]),
    harness.scripts("builder", (choose) => [
      assign("builder", make(context, "builder")),
      assign("builder", builder.call("putAll", stream(entriesOf(context, choose(SIZES))))),
      assign("m", builder.call("build")),
      builder.call("putAll", choose(faultyEntries(context).slice(0, 3))),
      assign("later", builder.call("put", keys.at(80), values.at(1)).call("build")),
    ]),
    harness.calls("it has no mutators", [filled(context, 2)], (choose) =>
      claim(typeOf(choose(mutators)), "undefined"),
    ),
  ];
}

export function factoryCases(context: Context): Group {
  const { harness, spec } = context;
  return group("factories", [
    harness.scripts("the constructor", (choose) => {
      const entries = choose([list, stream])(entriesOf(context, choose(SIZES)));
      return [assign("m", construct(X, entries, ...comparators(context)))];
    }),
    harness.scripts("from another map", (choose) => [
      filled(context, choose(SIZES)),
      assign("copy", make(context, "from", m)),
      ...(spec.mutability === "mutable" ? [m.call("clear")] : []),
    ]),
    harness.calls("a bad entry is refused", [], (choose) =>
      make(context, "from", choose(faultyEntries(context))),
    ),
    ...(spec.api === "full" ? jsonCases(context) : []),
    ...(spec.mutability === "immutable" ? immutableCases(context) : []),
  ]);
}
