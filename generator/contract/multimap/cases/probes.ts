// A hash that does not spread gives right answers slowly. These cases count what a look-up reads.

import { along } from "../../frame/crowd.js";
import type { Axis } from "../../frame/kind.js";
import { isReference } from "../../samples/values.js";
import { check } from "../../script/examples.js";
import { evaluate } from "../../script/expr.js";
import type { Case } from "../../suite.js";
import type { PairContext } from "../kind.js";

/** Enough for a class to be past its small form, which reads no table. */
const FEW = 40;

/** `root`, with a call of `count` for each word that is read from its tables. */
function watched(root: unknown, count: () => void): unknown {
  const isTable = root instanceof Int32Array;
  const isPart = /Object]|Array]/.exec(Object.prototype.toString.call(root))?.index === 8;
  if (!isTable && (!isPart || isReference(root) || Object.isFrozen(root))) return root;
  return new Proxy(root as object, {
    get(target, name, receiver) {
      const part: unknown = Reflect.get(target, name, isTable ? target : receiver);
      if (!isTable) return watched(part, count);
      count();
      return typeof part === "function" ? part.bind(target) : part;
    },
  });
}

export function probeCase(context: PairContext, axis: Axis): Case {
  return context.harness.example(`a look-up reads few words among many ${axis.name}`, (side) => {
    const readsAmong = (count: number): number => {
      const some = along(axis, count);
      let reads = 0;
      side.scope.set(
        "m",
        watched(evaluate(context.from(some), side), () => reads++),
      );
      for (const entry of some) evaluate(context.find(entry), side);
      return Math.round(reads / some.length);
    };
    const [few, many] = [readsAmong(FEW), readsAmong(context.harness.budget.samples)];
    check(() => many <= 3 * few + 10, true, { few, many });
  });
}
