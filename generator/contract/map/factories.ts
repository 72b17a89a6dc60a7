import { Refusal } from "../script/expectation.js";
import { member, type Expr } from "../script/expr.js";
import type { Item } from "../script/item.js";
import {
  assign,
  claim,
  construct,
  ignoring,
  list,
  macro,
  spread,
  stream,
  variable,
} from "../script/terms.js";
import { throughJson } from "../siblings/checks.js";
import { group, type Case, type Group } from "../suite.js";
import { comparators, entriesOf, filled, m, make, X, type Context } from "./context.js";
import { anyEntry, poolOf } from "./pools.js";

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
  const junk = [null, "[]", [7], [[]], [[keys.at(0), values.at(0), 0]]];
  return [
    harness.scripts("fromJSON", () => [
      assign("m", make(context, "from", list(portable))),
      assign("copy", make(context, "fromJSON", throughJson(m))),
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
  const distinct = (count: number): Item[][] =>
    entriesOf(context, Math.min(count, keys.size)).slice(0, -1);
  const pools = { keys: poolOf(keys, 1), values: poolOf(values, 1) };
  const held = comparators(context).map(() => variable("comparators"));
  const mutators = ["set", "delete", "clear", "getOrInsert", "getOrInsertComputed"];
  return [
    harness.scripts("empty", () => [assign("m", make(context, "empty"))]),
    harness.scripts("builder", (choose) => [
      assign("builder", make(context, "builder")),
      assign("builder", builder.call("putAll", stream(distinct(choose(SIZES))))),
      assign("m", builder.call("build")),
      builder.call("putAll", choose(faultyEntries(context).slice(0, 3))),
      ignoring(builder.call("put", keys.at(80), values.at(1))),
      spread(builder.call("build")),
    ]),
    harness.calls("a builder checks what it is given", [], (choose) =>
      spread(
        make(context, "builder")
          .call("put", ...anyEntry(pools, choose))
          .call("build"),
      ),
    ),
    harness.scripts("a builder refuses a key that comes twice", (choose) => {
      const [first, again] = [
        distinct(3),
        [keys.at(choose([0, 2])).spelled("respelled"), values.at(1)],
      ];
      const calls = choose([
        [builder.call("putAll", list(first)), builder.call("put", ...again)],
        [
          builder.call("putAll", list(first)),
          builder.call("putAll", list([[keys.at(5), values.at(0)], again])),
        ],
        [builder.call("putAll", list([...first, again]))],
      ]);
      return [
        assign("builder", make(context, "builder")),
        ...calls.map(ignoring),
        spread(builder.call("build")),
      ];
    }),
    harness.scripts("from gives the very same", () => [
      ...comparators(context).map((made) => assign("comparators", made)),
      assign("m", X.call("from", list(distinct(3)), ...held)),
      claim(
        macro((a, b) => `${a} === ${b}`, Object.is, X.call("from", m, ...held), m),
        true,
      ),
    ]),
    ...(held.length === 0
      ? []
      : [
          harness.scripts("from copies a map with another comparator", () => [
            filled(context, 3),
            claim(
              macro((a, b) => `${a} === ${b}`, Object.is, make(context, "from", m), m),
              false,
            ),
          ]),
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
    harness.scripts("the constructor takes null", () => [
      assign("m", construct(X, null, ...comparators(context))),
    ]),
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
