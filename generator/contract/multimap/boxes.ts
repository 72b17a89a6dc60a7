// The corners to give to `copyValuesWithin` and `forEachWithin`.

import { isObject } from "../samples/values.js";
import type { Expr } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { made } from "../script/terms.js";

/** The least box that has both keys. */
export function boxAround(a: Item, b: Item): Expr[] {
  const [first, second] = [a.stored[0], b.stored[0]];
  // Such a key has no boxes, so the step is left out.
  if (!isObject(first) || !isObject(second)) return [];
  const corner = (pick: typeof Math.min): object => {
    const fields = Object.entries(first).map(([name, field]) => [
      name,
      typeof field === "number" && pick(field, Reflect.get(second, name) as number),
    ]);
    return Object.assign(Array.isArray(first) ? [] : {}, Object.fromEntries(fields) as object);
  };
  return [made(() => corner(Math.min)), made(() => corner(Math.max))];
}
