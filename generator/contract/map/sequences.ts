// Random sequences of calls, with iterators that stay open among them.

import { range, type Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import { assign, next, variable } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { filled, m, type Context } from "./context.js";
import { operationsOf } from "./operations.js";
import { anyKey, chainedSet, poolOf, type Pools } from "./pools.js";

const ITERATORS = ["keys", "values", "entries"];

function sequenceCase(context: Context, keyCount: number): Case {
  const { harness, spec } = context;
  const pools: Pools = { keys: poolOf(context.keys, keyCount), values: poolOf(context.values, 9) };
  const operations = operationsOf(spec);
  const open = (name: string): Expr => assign(name, m.call(name));
  const times = (weight: number, step: (choose: Choose) => Expr) => range(weight).map(() => step);
  const changes = [
    ...times(8, (choose) => chainedSet(m, pools, choose)),
    ...times(6, (choose) => m.call("delete", ...anyKey(pools, choose))),
  ];
  const steps = [
    ...times(3, (choose) => choose(operations).call(m, pools, choose)),
    ...times(3, (choose) => m.call("get", ...anyKey(pools, choose))),
    ...times(5, (choose) => next(variable(choose(ITERATORS)))),
    ...times(1, (choose) => open(choose(ITERATORS))),
    ...(spec.mutability === "mutable" ? changes : []),
  ];
  const length = 2 * harness.budget.sequences * harness.budget.steps;
  const fork = harness.fork();
  return {
    name: `among ${keyCount} keys`,
    run() {
      const choose = fork();
      const calls = range(length).map(() => choose(steps)(choose));
      harness.assert([filled(context, keyCount >> 1), ...ITERATORS.map(open), ...calls]);
    },
  };
}

export function sequenceCases(context: Context): Group {
  const cases = [3, 12, 30, 100].map((keyCount) => sequenceCase(context, keyCount));
  return group("random sequences", cases);
}
