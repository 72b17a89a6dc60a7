import type { MapSpec } from "../../spec/sibling-spec.js";
import { member } from "../script/expr.js";
import { BUDGETS } from "../script/effort.js";
import { Harness } from "../script/harness.js";
import { crowdSize } from "../siblings/crowd.js";
import { group, type Group, type Suite } from "../suite.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import { filled, m, type Context } from "./context.js";
import { factoryCases } from "./factories.js";
import { changeCases, hazardCases } from "./hazards.js";
import { classModel } from "./model.js";
import { operationsOf } from "./operations.js";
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

/** The cases that a map's spec selects, the plainest first. */
export async function mapSuites(spec: MapSpec, target: Target): Promise<Suite[]> {
  const real = new Map([["X", member(target.library, spec.name)]]);
  const model = new Map([["X", classModel(spec)]]);
  const harness = new Harness({ real, model }, target.seed, BUDGETS[target.effort]);
  const context = {
    spec,
    harness,
    ...(await domainsOf(spec, target, crowdSize([spec.key], target.effort))),
  };
  return [
    await userCodeCases([spec.key, spec.value], target.loadUserModule),
    memberCases(context),
    factoryCases(context),
    hazardCases(context),
    ...(spec.mutability === "mutable" ? [changeCases(context, target)] : []),
    sequenceCases(context),
  ];
}
