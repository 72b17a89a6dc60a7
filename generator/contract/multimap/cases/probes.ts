// A hash that does not spread gives right answers slowly. These cases count what a look-up reads.

import { fail } from "node:assert";
import { isReference } from "../../samples/values.js";
import { evaluate, evaluateIfListed, Expr, type Side } from "../../script/expr.js";
import type { Case } from "../../suite.js";
import type { Context, Entry } from "../context.js";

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

function probeCase(context: Context, name: string, entries: readonly Entry[]): Case {
  const readsAmong = (some: readonly Entry[], side: Side): number => {
    let reads = 0;
    const instance = watched(evaluate(context.from(some), side), () => reads++);
    side.scope.set("m", instance);
    for (const entry of some) evaluateIfListed(context.find(entry), side);
    return Math.round(reads / some.length);
  };
  const apply = (side: Side): void => {
    if (!side.real) return;
    const [few, many] = [readsAmong(entries.slice(0, FEW), side), readsAmong(entries, side)];
    if (many > 3 * few + 10)
      fail(`A look-up reads ${few} words among ${FEW}, and ${many} among ${entries.length}`);
  };
  return context.harness.scripts(`a look-up reads few words among many ${name}`, () => [
    new Expr({ print: () => `// look up each of many ${name}`, apply, claimed: true }),
  ]);
}

export function probeCases(context: Context): Case[] {
  const { spec, keys, values } = context;
  const ofKeys = keys.first(Infinity).map((key): Entry => [key, values.at(0)]);
  const ofValues = values.first(Infinity).map((value): Entry => [keys.at(0), value]);
  const findsValues = spec.collection !== "list" && context.has("containsEntry");
  return [
    probeCase(context, "keys", ofKeys),
    ...(findsValues ? [probeCase(context, "values", ofValues)] : []),
  ];
}
