import { Expr } from "../../script/expr.js";
import { variable } from "../../script/terms.js";

export const source: Expr = variable("source");

/** In the model, a serialized multimap is the multimap. */
export function serialized(
  print: (text: string) => string,
  write: (multimap: unknown) => unknown,
): Expr {
  return new Expr({ print, apply: (side, [x]) => (side.real ? side.hand(write(x)) : x) }, [source]);
}
