// What only a bimap has: its inverse, and its refusals.

import { m, type Context } from "../indexed/context.js";
import { nth } from "../samples/sampler.js";
import { isObject } from "../samples/values.js";
import { invoke, member } from "../script/expr.js";
import { assign, list, variable } from "../script/terms.js";
import { check, checkPrinted, onClass, refusal } from "../siblings/checks.js";
import type { Case } from "../suite.js";

const asMap = (side: unknown): Map<unknown, unknown> =>
  new Map(side as Iterable<[unknown, unknown]>);

function checkInverse(name: string, bimap: unknown): void {
  const inverse = invoke(bimap, "inverse");
  check("m.inverse().inverse() === m", () => invoke(inverse, "inverse") === bimap, true);
  check("m.inverse() === m.inverse()", () => invoke(bimap, "inverse") === inverse, true);
  checkPrinted(name, inverse, asMap(inverse));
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

function handOverCase({ harness, contents, setup }: Context): Case {
  const [[a, x], [b, y]] = [nth(contents, 0), nth(contents, contents.length - 1)];
  return harness.scripts("putAll passes a value on only after its holder has let go", (choose) => [
    ...setup,
    m.call("delete", b),
    m.call(
      "putAll",
      list(
        choose([
          [
            [a, y],
            [b, x],
          ],
          [
            [b, x],
            [a, y],
          ],
        ]),
      ),
    ),
  ]);
}

function checkMessage(name: string, bimap: unknown, key: unknown): void {
  const [holder, value] = nth([...asMap(bimap)], 0);
  const named = [holder, value].filter((item) => !isObject(item) && typeof item !== "string");
  const expected = refusal(
    "RangeError",
    name,
    "the value",
    "the key",
    "forcePut",
    ...named.map(String),
  );
  if (member(bimap, "size") !== 1)
    check("m.put(another key, a value in use)", () => invoke(bimap, "put", key, value), expected);
}

export function bimapCases(context: Context): Case[] {
  const { harness, setup, contents, mutable, kind } = context;
  const { name, api } = kind.spec;
  const lastKey = nth(contents, contents.length - 1)[0];
  const naming = harness.scripts("a refusal names the value and its key", () => [
    ...setup,
    onClass("m.put(…)", (bimap, key) => checkMessage(name, bimap, key), m, lastKey),
  ]);
  return [
    harness.scripts("the inverse", () => [
      ...setup,
      onClass("m.inverse()", (bimap) => checkInverse(name, bimap), m),
    ]),
    harness.calls("what is no entry is refused", [], (choose) =>
      context.make("from", list([choose([7, null, "ab"])])),
    ),
    ...(api === "full" ? equalityCases(context) : []),
    ...(mutable ? [handOverCase(context), naming] : []),
  ];
}
