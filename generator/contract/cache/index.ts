import type { CacheSpec } from "../../spec/sibling-spec.js";
import { domainOf, m, X } from "../context.js";
import { anyKey, chainedSet, giving } from "../map/operations.js";
import { nth } from "../samples/sampler.js";
import { show } from "../samples/values.js";
import { range, type Choose } from "../script/choices.js";
import { Refusal } from "../script/expectation.js";
import type { Item } from "../script/item.js";
import type { Expr } from "../script/expr.js";
import { claim, construct, ignoring, made, quietly, spread } from "../script/terms.js";
import { surfaceCases } from "../surface.js";
import { anyTuple, poolOf, type Pool } from "../tuples/kind.js";
import { group, needing, type Case, type Group, type Suite } from "../suite.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import { each, operations } from "../views/view.js";
import { Context, type Domains } from "./context.js";
import type { Limits } from "./model.js";
import { callbackCases } from "./callbacks.js";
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

type Pools = readonly Pool[];

const domainsOf = (pools: Pools): Domains => ({
  keys: nth(pools, 0).domain,
  values: nth(pools, 1).domain,
});

const BY_KEY = operations<Pools>({
  set: chainedSet,
  get: (self, pools, choose) => getting(self, anyKey(pools, choose)[0]),
  "set with expireAfter"(self, pools, choose) {
    const options = { expireAfter: choose([0, 1, 3, 8, 20, 45, 90, Infinity, undefined]) };
    return ignoring(
      self.call(
        "set",
        ...anyTuple(pools, choose),
        made(() => ({ ...options })),
      ),
    );
  },
  "get with a loader": (self, pools, choose) =>
    getting(self, ...anyKey(pools, choose), choose([loader(domainsOf(pools)), promising])),
  getAsync: (self, pools, choose) =>
    gettingAsync(
      self,
      ...anyKey(pools, choose),
      ...choose([[], [], [loader(domainsOf(pools))], [promising]]),
    ),
  ...each(["getIfPresent", "invalidate", "has", "peek"], anyKey),
});
const OPERATIONS = [
  ...BY_KEY,
  ...operations<Pools>({
    ...each(["invalidateAll", "cleanUp", "trimToSize", "stats"]),
    size: (self) => self.get("size"),
    iterator: spread,
  }),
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

function memberCases(context: Context): Group {
  const { harness, keys, values } = context;
  const pools = [poolOf(keys, 7, 12), poolOf(values, 2, 6)];
  const setup = [
    ...opening(context, { maxSize: 3, expireAfterWrite: 10 }, loader(context)),
    ...range(3).flatMap((i) => [
      context.has("get")
        ? m.call("get", keys.at(i))
        : ignoring(m.call("set", keys.at(i), values.at(i))),
      waiting(1),
    ]),
  ];
  const cases = context
    .own(OPERATIONS)
    .map(({ name, call }) =>
      harness.scripts(
        name,
        (choose) => [...setup, waiting(choose([6, 7, 9])), call(m, pools, choose), removals],
        60,
      ),
    );
  return group("members", cases);
}

function optionCases({ harness, keys, values }: Context): Group {
  return group("options", [
    needing(
      "get",
      harness.scripts("get needs load", () => [construct(X).call("get", keys.at(0))]),
    ),
    harness.calls("a bad option is refused", [], (choose) => {
      const [name, given, error] = choose(BAD_OPTIONS);
      return claim(construct(X, Object.freeze({ [name]: given })), new Refusal([error], [name]));
    }),
    harness.calls("set refuses a bad option", [], (choose) => {
      const [name, given, error] = choose([
        ["expireAfter", -1, "RangeError"],
        ["expireAfter", "7", "TypeError"],
        ["ttl", 7, "TypeError"],
      ] as const);
      const call = construct(X).call(
        "set",
        keys.at(0),
        values.at(0),
        Object.freeze({ [name]: given }),
      );
      return claim(call, new Refusal([error], [name]));
    }),
    harness.calls("the options are an object", [], (choose) =>
      claim(construct(X, choose([null, 7])), new Refusal(["TypeError"], ["options"])),
    ),
  ]);
}

function crowdCase(context: Context): Case {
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
    harness.scripts(
      "a load that takes longer than expireAfterWrite is no longer shared",
      (choose) => [
        ...opening(context, { expireAfterWrite: 10 }, promising),
        getting(m, key),
        waiting(choose([10, 11])),
        getting(m, key),
        ending(context, choose([0, 1]), 1),
        ...afterwards,
      ],
    ),
    harness.scripts(
      "one reload runs, and is kept unless it fails or its key was changed",
      (choose) => [
        ...opening(context, { refreshAfterWrite: 10 }, promising),
        getting(m, key),
        ending(context, 0, 1),
        waiting(choose([9, 10])),
        getting(m, key),
        ignoring(choose(meddlings)),
        ending(context, 0, choose([3, 5, 6])),
        ...afterwards,
      ],
    ),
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

function sequenceCase(context: Context, limits: Limits, isAsync: boolean): Case {
  const pools = [poolOf(context.keys, isAsync ? 20 : 40), poolOf(context.values, 9)];
  const all = context.own(OPERATIONS);
  const usual = all.filter((operation) => BY_KEY.includes(operation));
  const turn = (choose: Choose): Expr[] => [
    waiting(choose([0, 0, 1, 2])),
    isAsync && choose(range(4)) === 0
      ? ending(context, choose(range(4)), choose(range(7)))
      : choose(choose(range(20)) === 0 ? all : usual).call(m, pools, choose),
    removals,
  ];
  const name = `${show(limits)}${isAsync ? ", with promises" : ""}`;
  return context.harness.sequences(name, (choose, length) => [
    ...opening(context, limits, isAsync ? promising : loader(context)),
    ...range(length).flatMap(() => turn(choose)),
  ]);
}

/** Few keys and short times, so that a key's loads overlap, end in any order, or never end. */
function racingCase(context: Context, limits: Limits, load: Expr, expireAfter?: Expr): Case {
  const pools = [poolOf(context.keys, 3), poolOf(context.values, 9)];
  const all = context.own(OPERATIONS);
  const gets = all.filter(({ name }) => name === "get" || name === "getAsync");
  const turn = (choose: Choose): Expr[] => [
    waiting(choose([0, 1, 3])),
    choose(range(3)) === 0
      ? ending(context, choose(range(6)), choose(range(7)))
      : choose(choose([all, gets, gets])).call(m, pools, choose),
    removals,
  ];
  const name = `${show(limits)}${expireAfter ? " and expireAfter" : ""}, with slow loads`;
  return context.harness.sequences(name, (choose, length) => [
    ...opening(context, limits, load, expireAfter),
    ...range(length).flatMap(() => turn(choose)),
  ]);
}

/** The cases for a cache, the plainest first. */
export async function cacheSuites(spec: CacheSpec, target: Target): Promise<Suite[]> {
  const keys = await domainOf(spec, target, ["key", spec.key], 400);
  const values = await domainOf(spec, target, ["value", spec.value, undefined, true], 400);
  const context = new Context(spec, target, keys, values);
  const loads = context.has("get") || context.has("getAsync");
  const withPromises = (): Case[] => [
    ...LIMITS.slice(-6).map((limits) => sequenceCase(context, limits, true)),
    racingCase(context, { expireAfterWrite: 4 }, promising),
    racingCase(context, { refreshAfterWrite: 2, maxSize: 2 }, promising),
    racingCase(context, { refreshAfterWrite: 3, expireAfterWrite: 8 }, eitherWay(context)),
    racingCase(context, { refreshAfterWrite: 5, maxWeight: 5 }, promising, lifetimes(context)),
  ];
  const sequences = [
    ...LIMITS.map((limits) => sequenceCase(context, limits, false)),
    ...(loads ? withPromises() : []),
  ];
  return [
    await userCodeCases([spec.key, spec.value], target.loadUserModule),
    memberCases(context),
    surfaceCases(context),
    optionCases(context),
    needing("get", loaderCases(context)),
    needing("get", await slowLoadCases(context, target)),
    needing("set", group("at scale", [crowdCase(context)])),
    callbackCases(context),
    group("random sequences", loads || context.has("set") ? sequences : []),
  ];
}
