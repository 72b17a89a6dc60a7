import type { CacheSpec } from "../../spec/sibling-spec.js";
import { Context } from "../frame/context.js";
import { suitesOf } from "../frame/index.js";
import type { Command } from "../frame/kind.js";
import { anyOf, anyTuple, poolOf, type Pools } from "../frame/pools.js";
import { drawn } from "../frame/sequences.js";
import { chainedSet } from "../map/index.js";
import { show } from "../samples/values.js";
import { giving } from "../script/callbacks.js";
import { nth, range, type Choose } from "../script/choices.js";
import { check } from "../script/examples.js";
import { refusal } from "../script/expectation.js";
import type { Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import { spread } from "../script/iterators.js";
import { each, operations } from "../script/operation.js";
import { ignoring, m, quietly, record } from "../script/terms.js";
import { group, type Case, type Group, type Some, type Target } from "../suite.js";
import { callbackCases } from "./callbacks.js";
import { CacheModel, type Limits } from "./model.js";
import { slowLoadCases } from "./slow-loads.js";
import {
  eitherWay,
  ending,
  getting,
  gettingAsync,
  lifetimes,
  loader,
  opening,
  promising,
  removals,
  waiting,
} from "./terms.js";

const anyKey = anyOf(0);

function anyLoader(pools: Pools, choose: Choose): Expr {
  return choose([loader({ keys: nth(pools, 0).domain, values: nth(pools, 1).domain }), promising]);
}

/** Each counts as a use of its key. */
const BY_KEY = operations<Pools>(
  {},
  {
    set: chainedSet,
    get: (self, pools, choose) => getting(self, anyKey(pools, choose)[0]),
    "set with expireAfter"(self, pools, choose) {
      const options = { expireAfter: choose([0, 1, 3, 8, 20, 45, 90, Infinity, undefined]) };
      return ignoring(self.call("set", ...anyTuple(pools, choose), record(options)));
    },
    "get with a loader": (self, pools, choose) =>
      getting(self, ...anyKey(pools, choose), anyLoader(pools, choose)),
    getAsync: (self, pools, choose) =>
      gettingAsync(self, ...anyKey(pools, choose), ...choose([[], [anyLoader(pools, choose)]])),
    ...each(["getIfPresent", "invalidate", "has", "peek"], anyKey),
  },
);
const OPERATIONS = [
  ...BY_KEY,
  ...operations<Pools>(
    { size: (self) => self.get("size"), ...each(["stats"]) },
    { iterator: spread, ...each(["invalidateAll", "cleanUp", "trimToSize"]) },
  ),
];

const LIMITS: readonly Limits[] = [
  {},
  { maxSize: 0 },
  { maxSize: 1 },
  { maxSize: 16 },
  { maxWeight: 5 },
  { maxWeight: 40, maxSize: 14 },
  { refreshAfterWrite: 9, maxWeight: 50 },
  { refreshAfterWrite: 5, expireAfterWrite: 25 },
  { maxSize: Infinity, expireAfterWrite: 0 },
  { expireAfterWrite: 60 },
  { expireAfterAccess: 40 },
  { maxSize: 12, expireAfterWrite: 50, expireAfterAccess: 30 },
];

const BAD_OPTIONS: readonly [name: string, given: unknown, error: string][] = [
  ["maxSize", -1, "RangeError"],
  ["maxSize", 1.5, "RangeError"],
  ["maxSize", "7", "TypeError"],
  ["expireAfterWrite", NaN, "RangeError"],
  ["expireAfterAccess", -1, "RangeError"],
  ["load", 7, "TypeError"],
  ["onRemove", null, "TypeError"],
  ["expireAfterWrite", "7", "TypeError"],
  ["maxWeight", -1, "RangeError"],
  ["maxWeight", 7, "TypeError"],
  ["weigh", () => 1, "TypeError"],
  ["refreshAfterWrite", -1, "RangeError"],
  ["expireAfter", 7, "TypeError"],
  ["now", 7, "TypeError"],
  ["ttl", 7, "TypeError"],
];

function optionCase(context: Context): Case {
  const [key, value] = [context.keys.at(0), context.values.at(0)];
  return context.example<"get" | "set">("a bad option is refused", (X) => {
    for (const [name, given, error] of BAD_OPTIONS)
      check(() => new X({ [name]: given }), refusal(error, name), given);
    for (const options of [null, 7]) check(() => new X(options), refusal("TypeError", "options"));
    check(() => new X().get(key), refusal("TypeError", "load", "getIfPresent"));
    check(() => new X().set(key, value, { expireAfter: -1 }), refusal("RangeError", "expireAfter"));
    check(() => new X().set(key, value, { expireAfter: "7" }), refusal("TypeError", "expireAfter"));
    check(() => new X().set(key, value, { ttl: 7 }), refusal("TypeError", "ttl"));
  });
}

function expiryCase(context: Context): Case {
  const { harness, keys, values } = context;
  const all = keys.first(400);
  const set = (key: Item, at: number): Expr => quietly(ignoring(m.call("set", key, values.at(at))));
  return harness.scripts("hundreds of entries come, and half of them expire", () => [
    ...opening(context, { expireAfterWrite: all.length >> 1 }, promising),
    ...all.map((key, i) => set(key, i)),
    waiting((all.length >> 1) - 1),
    ...all.filter((_, i) => i % 2 === 0).map((key) => set(key, 0)),
    waiting(1),
    m.call("cleanUp"),
    ...all.map((key) => quietly(m.call("getIfPresent", key))),
  ]);
}

function loaderCases(context: Context): Group {
  const { harness, keys, values } = context;
  const [key, other] = [keys.at(0), keys.at(1)];
  const meddlings = [
    m.call("get", key),
    m.call("invalidate", key),
    m.call("invalidateAll"),
    ...[key, other].map((each) => m.call("set", each, values.at(2))),
  ];
  const twice = (choose: Choose): Expr[] => [choose(meddlings), choose(meddlings)];
  const afterwards = [getting(m, key), ending(context, 1, 0), getting(m, key), removals];
  return group("loads", [
    harness.scripts("a loader may use the cache", (choose) => [
      ...opening(
        context,
        { maxSize: 1 },
        giving(choose(meddlings), choose(meddlings.slice(1)), values.at(1)),
      ),
      m.call("get", key),
      removals,
    ]),
    harness.scripts("a load that outlasts expireAfterWrite is not shared", (choose) => [
      ...opening(context, { expireAfterWrite: 10 }, promising),
      getting(m, key),
      waiting(choose([10, 11])),
      getting(m, key),
      ending(context, choose([0, 1]), 1),
      ...afterwards,
    ]),
    harness.scripts("a reload is kept unless it fails or its key was changed", (choose) => [
      ...opening(context, { refreshAfterWrite: 10 }, promising),
      getting(m, key),
      ending(context, 0, 1),
      waiting(choose([9, 10])),
      getting(m, key),
      ignoring(choose(meddlings)),
      ending(context, 0, choose([3, 5, 6])),
      ...afterwards,
    ]),
    harness.scripts("a promise is shared, and kept unless its key was changed", (choose) => [
      ...opening(context, { expireAfterWrite: 10 }, promising),
      getting(m, key),
      ...twice(choose).map(ignoring),
      waiting(choose([0, 10])),
      ending(context, choose([0, 1]), choose([1, 5, 6])),
      ...afterwards,
    ]),
  ]);
}

/** In a race, few keys and short times make a key's loads overlap, end in any order, or never end. */
function timedCase(
  context: Context,
  limits: Limits,
  load: Expr,
  isRacing = false,
  expireAfter?: Expr,
): Case {
  const isAsync = isRacing || load === promising;
  const pools = [poolOf(context.keys, isRacing ? 3 : isAsync ? 20 : 40), poolOf(context.values, 9)];
  const all = context.own(OPERATIONS);
  const usual = context.own(BY_KEY).filter(({ name }) => !isRacing || /^get(Async)?$/.test(name));
  const commands: Command[] = [
    [
      isAsync ? 8 : 0,
      (choose) => ending(context, choose(range(isRacing ? 6 : 4)), choose(range(7))),
    ],
    [isRacing ? 5 : 1, (choose) => choose(all).call(m, pools, choose)],
    [isRacing ? 11 : 22, (choose) => choose(usual).call(m, pools, choose)],
  ];
  const waits = isRacing ? [0, 1, 3] : [0, 0, 1, 2];
  const name = `${show(limits)}, with ${isRacing ? "slow loads" : isAsync ? "promises" : "values"}`;
  return context.harness.sequences(name, (choose, length) => [
    ...opening(context, limits, load, expireAfter),
    ...drawn(commands, length, choose).flatMap((call) => [waiting(choose(waits)), call, removals]),
  ]);
}

function timedCases(context: Context): Group {
  const loads = context.has("get") || context.has("getAsync");
  return group(
    "random sequences",
    (loads || context.has("set")) &&
      LIMITS.map((limits) => timedCase(context, limits, loader(context))),
    loads && [
      LIMITS.slice(-6).map((limits) => timedCase(context, limits, promising)),
      timedCase(context, { expireAfterWrite: 4 }, promising, true),
      timedCase(context, { refreshAfterWrite: 2, maxSize: 2 }, promising, true),
      timedCase(context, { refreshAfterWrite: 3, expireAfterWrite: 8 }, eitherWay(context), true),
      timedCase(
        context,
        { refreshAfterWrite: 5, maxWeight: 5 },
        promising,
        true,
        lifetimes(context),
      ),
    ],
  );
}

export function cacheSuites(spec: CacheSpec, target: Target, domains: Domain[]): Some {
  const pools = domains.map((domain, role) =>
    role === 0 ? poolOf(domain, 7, 12) : poolOf(domain, 2, 6),
  );
  const kind = { domains, model: CacheModel, operations: OPERATIONS, pools, most: 60 };
  const context = new Context(spec, target, kind);
  const { keys, values } = context;
  const fill = (i: number): Expr =>
    context.has("get")
      ? m.call("get", keys.at(i))
      : ignoring(m.call("set", keys.at(i), values.at(i)));
  // It is full, and none, one or all of its entries have expired.
  const setups = [6, 7, 9].map((time) => [
    ...opening(context, { maxSize: 3, expireAfterWrite: 10 }, loader(context)),
    ...range(3).flatMap((i) => [fill(i), waiting(1)]),
    waiting(time),
  ]);
  return suitesOf(context, {
    setups,
    after: [removals],
    cases: () => [
      optionCase(context),
      context.has("get") && [loaderCases(context), slowLoadCases(context)],
      context.has("set") && keys.size > 1 && expiryCase(context),
      callbackCases(context),
      timedCases(context),
    ],
  });
}
