// What only a bimap has: its inverse, and its refusals.

import { m } from "../context.js";
import type { Context } from "../tuples/context.js";
import { nth } from "../samples/sampler.js";
import { isObject } from "../samples/values.js";
import { invoke } from "../script/expr.js";
import { assign, list, variable } from "../script/terms.js";
import { check, checkPrinted, onClass } from "../script/checks.js";
import { drain, refusal } from "../script/expectation.js";
import { needing, type Case } from "../suite.js";

const asMap = (side: unknown): Map<unknown, unknown> =>
  new Map(drain(side) as [unknown, unknown][]);

function checkInverse({ spec, prints }: Context, bimap: unknown): void {
  const inverse = invoke(bimap, "inverse");
  check("m.inverse().inverse() === m", () => invoke(inverse, "inverse") === bimap, true);
  check("m.inverse() === m.inverse()", () => invoke(bimap, "inverse") === inverse, true);
  if (prints) checkPrinted(spec.name, inverse, asMap(inverse));
}

/** A `Map` tells its keys apart as the bimap does only if they are the very same. */
function checkAgainstMap(side: unknown): void {
  const map = asMap(side);
  const keys = [...map.keys()];
  if (![...asMap(side).keys()].every((key) => map.has(key))) return;
  check("m.equals(new Map(m))", () => invoke(side, "equals", map), true);
  map.set(keys[0], map.get(keys.at(-1)));
  check(
    "m.equals(a Map with one other value)",
    () => invoke(side, "equals", map),
    keys.length === 1,
  );
  map.set(keys[0], Symbol("no value"));
  check("m.equals(a Map with a stray value)", () => invoke(side, "equals", map), false);
}

function equalityCases(context: Context): Case[] {
  const { harness, setup, contents } = context;
  const [first, last] = [nth(contents, 0), nth(contents, contents.length - 1)];
  const swapped = [[first[0], last[1]], ...contents.slice(1, -1), [last[0], first[1]]];
  const rivals = [contents.toReversed(), contents.slice(1), ...(first === last ? [] : [swapped])];
  const other = variable("other");
  return [
    harness.calls("equals compares the pairs, in either direction", setup, (choose) => {
      const rival = context.from(choose(rivals));
      return choose([
        m.call("equals", rival),
        m.call("inverse").call("equals", rival.call("inverse")),
      ]);
    }),
    harness.scripts("either direction can equal a Map", () => [
      ...setup,
      assign("other", m.call("inverse")),
      ...[m, other].map((side) => onClass("m.equals(new Map(m))", checkAgainstMap, side)),
    ]),
  ];
}

/** Every batch of two entries, over two keys that have values and one that has none. */
function batchCase(context: Context, side: "m" | "m.inverse()"): Case {
  const { harness, domains } = context;
  const pools = domains.map((domain) => domain.first(3));
  const [keys = [], values = []] = side === "m" ? pools : pools.toReversed();
  const held = context.tuplesAt([
    [0, 0],
    [1, 1],
  ]);
  return harness.scripts(
    `${side}.putAll passes a value on only after its holder has let go`,
    (choose) => [
      assign("m", context.from(held)),
      (side === "m" ? m : m.call("inverse")).call(
        "putAll",
        list([0, 1].map(() => [choose(keys), choose(values)])),
      ),
    ],
  );
}

function inversePutCase(context: Context): Case {
  const { harness, domains } = context;
  const [keys = [], values = []] = domains.map((domain) => domain.first(3));
  return harness.scripts("the inverse puts each pair of few items", (choose) => [
    assign(
      "m",
      context.from(
        context.tuplesAt([
          [0, 0],
          [1, 1],
        ]),
      ),
    ),
    m.call("inverse").call(choose(["put", "forcePut"]), choose(values), choose(keys)),
  ]);
}

/** `taken` is what this direction's values are to the bimap, and `holding` what its keys are. */
function checkMessage(name: string, side: unknown, taken: string, holding: string): void {
  const entries = [...asMap(side)];
  if (entries.length < 2) return;
  const [[holder, value], [key]] = [nth(entries, 0), nth(entries, 1)];
  const named = [holder, value].filter((item) => !isObject(item) && typeof item !== "string");
  const mentions = [
    `${name}: the ${taken} `,
    `belongs to the ${holding} `,
    "forcePut",
    ...named.map(String),
  ];
  check(
    "put(another key, a value in use)",
    () => invoke(side, "put", key, value),
    refusal("RangeError", ...mentions),
  );
}

export function bimapCases(context: Context): Case[] {
  const { harness, setup, mutable, kind } = context;
  const { name } = kind.spec;
  const naming = harness.scripts("a refusal names the value and its key", () => [
    ...setup,
    onClass("m.put(…)", (bimap) => checkMessage(name, bimap, "value", "key"), m),
    onClass(
      "m.inverse().put(…)",
      (inverse) => checkMessage(name, inverse, "key", "value"),
      m.call("inverse"),
    ),
  ]);
  const changes = [
    needing("putAll", batchCase(context, "m")),
    needing(["inverse", "putAll"], batchCase(context, "m.inverse()")),
    needing(["inverse", "put"], inversePutCase(context)),
    needing(["put", "iterator"], naming),
  ];
  return [
    harness.scripts("inverse", () => [
      ...setup,
      onClass("m.inverse()", (bimap) => checkInverse(context, bimap), m),
    ]),
    ...equalityCases(context).map((each) => needing("equals", each)),
    ...(mutable ? changes : []),
  ];
}
