import type { MapSpec } from "../../spec/sibling-spec.js";
import { member } from "../script/expr.js";
import { BUDGETS } from "../script/effort.js";
import { Harness } from "../script/harness.js";
import { assign, iterator, next, spread, variable } from "../script/terms.js";
import { group, type Group, type Suite } from "../suite.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import { entriesOf, filled, m, type Context } from "./context.js";
import { factoryCases } from "./factories.js";
import { classModel } from "./model.js";
import { giving, operationsOf } from "./operations.js";
import { domainsOf, poolOf } from "./pools.js";
import { sequenceCases } from "./sequences.js";

function memberCases(context: Context): Group {
  const pools = { keys: poolOf(context.keys, 4, 12), values: poolOf(context.values, 2, 6) };
  const cases = operationsOf(context.spec).map(({ member: name, call }) =>
    context.harness.scripts(
      name,
      (choose) => [filled(context, choose([0, 3, 12])), call(m, pools, choose)],
      60,
    ),
  );
  return group("members", cases);
}

function changeCases(context: Context): Group {
  const { harness, keys, values } = context;
  const open = variable("open");
  const growth = entriesOf(context, 70).map((entry) => m.call("getOrInsert", ...entry));
  const removals = keys.first(9).map((key) => m.call("delete", key));
  const uses = keys.first(12).map((key) => m.call("get", key));
  const changes = [[], growth, removals, uses, [m.call("clear")]];
  return group("changes while iterating", [
    harness.scripts("an iterator keeps its place", (choose) => [
      filled(context, 12),
      assign("open", iterator(m)),
      ...Array.from({ length: choose([0, 5, 13]) }, () => next(open)),
      ...[...choose(changes), ...choose(changes)].map((step) => step.with({ unaudited: true })),
      spread(open),
    ]),
    harness.scripts("forEach ends though its callback writes", (choose) => [
      filled(context, 12),
      m.call("forEach", giving(choose([m.call("set", keys.at(5), values.at(0)), ...removals]))),
    ]),
  ]);
}

/** The cases that a map's spec selects, the plainest first. */
export async function mapSuites(spec: MapSpec, target: Target): Promise<Suite[]> {
  const real = new Map([["X", member(target.library, spec.name)]]);
  const model = new Map([["X", classModel(spec)]]);
  const harness = new Harness({ real, model }, target.seed, BUDGETS[target.effort]);
  const context = { spec, harness, ...(await domainsOf(spec, target)) };
  return [
    await userCodeCases([spec.key, spec.value], target.loadUserModule),
    memberCases(context),
    factoryCases(context),
    ...(spec.mutability === "mutable" ? [changeCases(context)] : []),
    sequenceCases(context),
  ];
}
