// `merge`, which a map, a bimap, a table and a range map have.

import { callback } from "../script/callbacks.js";
import type { Choose } from "../script/choices.js";
import { checkAll, refuse } from "../script/expectation.js";
import { evaluate, evaluateIfListed, type Expr } from "../script/expr.js";
import { admit, type Item } from "../script/item.js";

/** A callback for `merge`. It makes some calls, and gives the old value, the new one or `third`. */
export function combining(choose: Choose, third: unknown, ...calls: Expr[]): Expr {
  const given = choose([0, 1, 2]);
  return callback(
    (last, ...texts) => `(old, value) => (${[...texts, ["old", "value", last][given]].join(", ")})`,
    (received, side, [last, ...steps]) => {
      for (const step of steps) evaluateIfListed(step, side);
      return given < 2 ? received[given] : evaluate(last, side);
    },
    third,
    ...calls,
  );
}

/** In the model, what `merge` is to store. `tuple` ends with the value. */
export function merged(old: unknown, tuple: readonly unknown[], combine: unknown): Item {
  checkAll(
    ...tuple.map((item) => () => admit(item)),
    () => typeof combine === "function" || refuse("TypeError", "callback"),
  );
  const value = tuple.at(-1);
  const result =
    old === undefined ? value : (combine as (...both: unknown[]) => unknown)(old, value);
  admit(result);
  return result;
}

/** Makes `merge` do as `put` does. */
export const replacing: Expr = callback("(old, value) => value", ([, value]) => value);
