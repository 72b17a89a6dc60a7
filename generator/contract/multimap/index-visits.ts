import type { IndexSpec } from "../../spec/spec.js";
import { inAnyOrder } from "../script/expectation.js";
import { Expr, invoke, type Side } from "../script/expr.js";
import { indexMember } from "./model/generated.js";

/** The arguments of each call that `forEachBy…` makes, in any order. */
export function visitsBy(target: Expr, index: IndexSpec, args: readonly unknown[]): Expr {
  const member = indexMember("forEach", index);
  const apply = (side: Side, [self, ...given]: unknown[]): unknown => {
    const calls: unknown[] = [];
    invoke(self, member, ...given, (...received: unknown[]) => {
      side.tick();
      calls.push(received);
    });
    return side.real ? calls : inAnyOrder(calls);
  };
  const print = (self: string, ...texts: string[]): string =>
    `callsOf((visit) => ${self}.${member}(${[...texts, "visit"].join(", ")}))`;
  return new Expr({ member, print, apply }, [target, ...args]);
}
