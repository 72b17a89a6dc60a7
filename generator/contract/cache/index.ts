import type { CacheSpec } from "../../spec/sibling-spec.js";
import { m, X } from "../map/context.js";
import { anyKey, chainedSet, domainsOf, poolOf, type Domains, type Pools } from "../map/pools.js";
import { range, type Choose } from "../script/choices.js";
import { Refusal } from "../script/expectation.js";
import { member, type Expr } from "../script/expr.js";
import { BUDGETS } from "../script/effort.js";
import { Harness } from "../script/harness.js";
import { claim, construct } from "../script/terms.js";
import { group, type Case, type Group, type Suite } from "../suite.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import { each, operations } from "../views/view.js";
import { CacheModel, type Limits } from "./model.js";
import { opening, removals, waiting } from "./terms.js";

const BY_KEY = operations<Pools>({
  set: chainedSet,
  ...each(["get", "getIfPresent", "invalidate"], anyKey),
});
const OPERATIONS = [...BY_KEY, ...operations<Pools>(each(["invalidateAll", "cleanUp"]))];

const LIMITS: readonly Limits[] = [
  {},
  { maxSize: 0 },
  { maxSize: 1 },
  { maxSize: 16 },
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
  ["now", 7, "TypeError"],
  ["ttl", 7, "TypeError"],
];

function memberCases(harness: Harness, domains: Domains): Group {
  const { keys, values } = domains;
  const pools = { keys: poolOf(keys, 7, 12), values: poolOf(values, 2, 6) };
  const setup = [
    ...opening(domains, { maxSize: 3, expireAfterWrite: 10 }),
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
  ]);
}

function sequenceCase(harness: Harness, domains: Domains, limits: Limits): Case {
  const pools = { keys: poolOf(domains.keys, 40), values: poolOf(domains.values, 9) };
  const turn = (choose: Choose): Expr[] => [
    waiting(choose([0, 0, 1, 2])),
    choose(choose(range(20)) === 0 ? OPERATIONS : BY_KEY).call(m, pools, choose),
    removals,
  ];
  const length = harness.budget.sequences * harness.budget.steps;
  const fork = harness.fork();
  return {
    name: JSON.stringify(limits),
    run() {
      const choose = fork();
      const turns = range(length).flatMap(() => turn(choose));
      harness.assert([...opening(domains, limits), ...turns]);
    },
  };
}

/** The cases for a cache, the plainest first. */
export async function cacheSuites(spec: CacheSpec, target: Target): Promise<Suite[]> {
  const real = new Map([["X", member(target.library, spec.name)]]);
  const model = new Map([["X", CacheModel]]);
  const harness = new Harness({ real, model }, target.seed, BUDGETS[target.effort]);
  const domains = await domainsOf(spec, target);
  return [
    await userCodeCases([spec.key, spec.value], target.loadUserModule),
    memberCases(harness, domains),
    optionCases(harness, domains),
    group(
      "random sequences",
      LIMITS.map((limits) => sequenceCase(harness, domains, limits)),
    ),
  ];
}
