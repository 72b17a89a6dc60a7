import type { CacheSpec } from "../../spec/sibling-spec.js";
import { m, X } from "../map/context.js";
import { giving } from "../map/operations.js";
import { anyKey, chainedSet, domainsOf, poolOf, type Domains, type Pools } from "../map/pools.js";
import { show } from "../samples/values.js";
import { range, type Choose } from "../script/choices.js";
import { Refusal } from "../script/expectation.js";
import { member, type Expr } from "../script/expr.js";
import { BUDGETS } from "../script/effort.js";
import { Harness } from "../script/harness.js";
import { claim, construct, ignoring } from "../script/terms.js";
import { group, type Case, type Group, type Suite } from "../suite.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import { each, operations } from "../views/view.js";
import { CacheModel, type Limits } from "./model.js";
import { callbackCases } from "./callbacks.js";
import { ending, getting, loader, opening, promising, removals, waiting } from "./terms.js";

const BY_KEY = operations<Pools>({
  set: chainedSet,
  get: (self, { keys }, choose) => getting(self, choose(keys)),
  ...each(["getIfPresent", "invalidate"], anyKey),
});
const OPERATIONS = [...BY_KEY, ...operations<Pools>(each(["invalidateAll", "cleanUp"]))];

const LIMITS: readonly Limits[] = [
  {},
  { maxSize: 0 },
  { maxSize: 1 },
  { maxSize: 16 },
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
  ["now", 7, "TypeError"],
  ["ttl", 7, "TypeError"],
];

function memberCases(harness: Harness, domains: Domains): Group {
  const { keys, values } = domains;
  const pools = { keys: poolOf(keys, 7, 12), values: poolOf(values, 2, 6) };
  const setup = [
    ...opening({ maxSize: 3, expireAfterWrite: 10 }, loader(domains)),
    ...range(3).flatMap((i) => [m.call("get", keys.at(i)), waiting(1)]),
  ];
  const cases = OPERATIONS.map(({ member: name, call }) =>
    harness.scripts(
      name,
      (choose) => [...setup, waiting(choose([6, 7, 9])), call(m, pools, choose), removals],
      60,
    ),
  );
  return group("members", cases);
}

function optionCases(harness: Harness, { keys }: Domains): Group {
  return group("options", [
    harness.scripts("get needs load", () => [construct(X).call("get", keys.at(0))]),
    harness.calls("a bad option is refused", [], (choose) => {
      const [name, given, error] = choose(BAD_OPTIONS);
      return claim(construct(X, Object.freeze({ [name]: given })), new Refusal([error], [name]));
    }),
    harness.calls("the options are an object", [], (choose) =>
      claim(construct(X, choose([null, 7])), new Refusal(["TypeError"], ["options"])),
    ),
  ]);
}

function crowdCase(harness: Harness, { keys, values }: Domains): Case {
  const all = keys.first(400);
  const quietly = (step: Expr): Expr => ignoring(step).with({ unaudited: true });
  return harness.scripts("hundreds of entries come, and half of them expire", () => [
    ...opening({ expireAfterWrite: all.length >> 1 }, promising),
    ...all.map((key, i) => quietly(m.call("set", key, values.at(i)))),
    waiting((all.length >> 1) - 1),
    ...all.filter((_, i) => i % 2 === 0).map((key) => quietly(m.call("set", key, values.at(0)))),
    waiting(1),
    m.call("cleanUp"),
  ]);
}

function loaderCases(harness: Harness, domains: Domains): Group {
  const { keys, values } = domains;
  const [key, other] = [keys.at(0), keys.at(1)];
  const meddlings = [
    m.call("get", key),
    m.call("invalidate", key),
    m.call("invalidateAll"),
    ...[key, other].map((each) => m.call("set", each, values.at(2))),
  ];
  const twice = (choose: Choose): Expr[] => [choose(meddlings), choose(meddlings)];
  const afterwards = [getting(m, key), ending(domains, 1, 0), getting(m, key), removals];
  return group("loads", [
    harness.scripts("a loader may use the cache", (choose) => [
      ...opening(
        { maxSize: 1 },
        giving(choose(meddlings), choose(meddlings.slice(1)), values.at(1)),
      ),
      m.call("get", key),
      removals,
    ]),
    harness.scripts("a promise is shared, and kept unless its key was changed", (choose) => [
      ...opening({ expireAfterWrite: 10 }, promising),
      getting(m, key),
      ...twice(choose).map(ignoring),
      waiting(choose([0, 10])),
      ending(domains, choose([0, 1]), choose([1, 5, 6])),
      ...afterwards,
    ]),
  ]);
}

function sequenceCase(harness: Harness, domains: Domains, limits: Limits, isAsync: boolean): Case {
  const pools = {
    keys: poolOf(domains.keys, isAsync ? 20 : 40),
    values: poolOf(domains.values, 9),
  };
  const turn = (choose: Choose): Expr[] => [
    waiting(choose([0, 0, 1, 2])),
    isAsync && choose(range(4)) === 0
      ? ending(domains, choose(range(4)), choose(range(7)))
      : choose(choose(range(20)) === 0 ? OPERATIONS : BY_KEY).call(m, pools, choose),
    removals,
  ];
  const length = harness.budget.sequences * harness.budget.steps;
  const fork = harness.fork();
  return {
    name: `${show(limits)}${isAsync ? ", with promises" : ""}`,
    run() {
      const choose = fork();
      const turns = range(length).flatMap(() => turn(choose));
      harness.assert([...opening(limits, isAsync ? promising : loader(domains)), ...turns]);
    },
  };
}

/** The cases for a cache, the plainest first. */
export async function cacheSuites(spec: CacheSpec, target: Target): Promise<Suite[]> {
  const real = new Map([["X", member(target.library, spec.name)]]);
  const model = new Map([["X", CacheModel]]);
  const harness = new Harness({ real, model }, target.seed, BUDGETS[target.effort]);
  const domains = await domainsOf(spec, target, 400);
  return [
    await userCodeCases([spec.key, spec.value], target.loadUserModule),
    memberCases(harness, domains),
    optionCases(harness, domains),
    loaderCases(harness, domains),
    group("at scale", [crowdCase(harness, domains)]),
    callbackCases(spec.name, real.get("X"), domains),
    group("random sequences", [
      ...LIMITS.map((limits) => sequenceCase(harness, domains, limits, false)),
      ...LIMITS.slice(-4).map((limits) => sequenceCase(harness, domains, limits, true)),
    ]),
  ];
}
