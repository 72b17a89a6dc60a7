// What only a bimap has: its inverse, and its refusals.

import type { Context } from "../frame/context.js";
import { variantsOf } from "../frame/objects.js";
import { zipped } from "../frame/pools.js";
import { isObject } from "../samples/values.js";
import { nth } from "../script/choices.js";
import { check, original, type Plain } from "../script/examples.js";
import { refusal } from "../script/expectation.js";
import { print, type Expr } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { assign, list, m } from "../script/terms.js";
import { group, type Case, type Group, type Some } from "../suite.js";
import { checkPrinted, mapOf } from "../views/inspection.js";
import type { BimapModel } from "./model.js";

type Bimap = Plain<keyof BimapModel>;

function checkInverse({ spec, prints }: Context, m: Bimap): void {
  const inverse = original(m.inverse()) as Bimap;
  check(() => inverse.inverse() === original(m), true);
  check(() => original(m.inverse()) === inverse, true);
  if (prints) checkPrinted(spec.name, inverse, mapOf(inverse));
}

/** A `Map` tells its keys apart as the bimap does only if they are the very same. */
function checkAgainstMap(side: Bimap): void {
  const map = mapOf(side);
  const keys = [...map.keys()];
  check(() => side.equals(new Map()), false);
  if (![...mapOf(side).keys()].every((key) => map.has(key))) return;
  check(() => side.equals(map), true);
  check(() => side.equals(map.set(keys[0], map.get(keys.at(-1)))), keys.length === 1);
  check(() => side.equals(map.set(keys[0], Symbol("no value"))), false);
}

/** `taken` is what this direction's values are to the bimap, and `holding` what its keys are. */
function checkMessage(name: string, side: Bimap, taken: string, holding: string): void {
  const entries = [...mapOf(side)];
  const [[holder, value], [key]] = [nth(entries, 0), nth(entries, 1)];
  const named = [holder, value].filter((item) => !isObject(item) && typeof item !== "string");
  const words = [
    `${name}: the ${taken} `,
    `belongs to the ${holding} `,
    "forcePut",
    ...named.map(String),
  ];
  check(() => side.put(key, value), refusal("RangeError", ...words));
}

/** Every call over two keys that have values and one that has none. */
function writeCases(context: Context): Some {
  const { harness, kind } = context;
  const [keys = [], values = []] = kind.domains.map((domain) => domain.first(3));
  const [setup, inverse] = [
    assign("m", context.from(zipped(kind.domains, [0, 1], [0, 1]))),
    m.call("inverse"),
  ];
  const batch = (side: Expr, own: Item[], across: Item[]): Case =>
    harness.scripts(
      `${print(side)}.putAll passes a value on only after its holder has let go`,
      (choose) => [
        setup,
        side.call("putAll", list([0, 1].map(() => [choose(own), choose(across)]))),
      ],
    );
  return [
    context.has("putAll") && keys.length > 1 && batch(m, keys, values),
    context.has("putAll", "inverse") && values.length > 1 && batch(inverse, values, keys),
    context.has("put", "inverse") &&
      harness.scripts("the inverse puts each pair of few items", (choose) => [
        setup,
        inverse.call(choose(["put", "forcePut"]), choose(values), choose(keys)),
      ]),
  ];
}

export function bimapCases(context: Context): Group {
  const { harness, spec, entries, setup } = context;
  const example = (name: string, body: (m: Bimap) => void): Case =>
    context.example<keyof BimapModel>(name, (_, from) => body(from(entries)));
  return group(
    "as a bimap",
    context.has("inverse") && example("its inverse is one object", (m) => checkInverse(context, m)),
    context.has("equals", "inverse") &&
      harness.calls("the inverse compares its pairs", setup, (choose) =>
        m.call("inverse").call("equals", context.from(choose(variantsOf(context))).call("inverse")),
      ),
    context.has("equals") &&
      example(
        "either direction can equal a Map",
        (m) => (checkAgainstMap(m), checkAgainstMap(m.inverse())),
      ),
    context.mutable && writeCases(context),
    context.has("put") &&
      entries.length > 1 &&
      example("a refusal names the value and its key", (m) => {
        checkMessage(spec.name, m, "value", "key");
        checkMessage(spec.name, m.inverse(), "key", "value");
      }),
  );
}
