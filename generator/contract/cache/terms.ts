// A cache's clock, loader and listener. They keep their state in the script's variables.

import type { Domains } from "../map/pools.js";
import { inAnyOrder, refuse } from "../script/expectation.js";
import { evaluate, Expr, type Side } from "../script/expr.js";
import type { Script } from "../script/run.js";
import { assign, callback, construct, macro, recognized, variable } from "../script/terms.js";
import type { Limits } from "./model.js";

const logOf = ({ scope }: Side): unknown[] => scope.get("removals") as unknown[];

const now = callback(
  () => "() => time",
  (_, { scope }) => scope.get("time"),
);

const onRemove = callback(
  () => "(...removal) => removals.push(removal)",
  (received, side) => logOf(side).push(received),
);

/** Of every seven keys, it throws for one and gives what is no value for another. */
function loader({ keys, values }: Domains): Expr {
  return callback(
    () => "load",
    ([key], side) => {
      const { index } = recognized(keys, key);
      if (index % 7 === 6) {
        if (side.real) throw new URIError("The loader's own error");
        refuse("URIError");
      }
      const stray = index % 7 === 5 ? values.strays[0] : undefined;
      return evaluate(stray ?? values.at(index), side);
    },
  );
}

/** Sets `m` to a new cache. */
export function opening(domains: Domains, limits: Limits): Script {
  const options = macro(
    (...texts) => `{ ...${JSON.stringify(limits)}, now: ${texts[0]}, onRemove: ${texts[1]}, load }`,
    (...given) => ({ ...limits, now: given[0], onRemove: given[1], load: given[2] }),
    now,
    onRemove,
    loader(domains),
  );
  const log = macro(() => "[]", Array);
  return [
    assign("time", 0),
    assign("removals", log),
    assign("m", construct(variable("X"), options)),
  ];
}

export function waiting(milliseconds: number): Expr {
  return new Expr({
    print: () => `time += ${milliseconds}`,
    apply: ({ scope }) => void scope.set("time", Number(scope.get("time")) + milliseconds),
  });
}

/** What the listener has been told since the last time. */
export const removals: Expr = new Expr({
  print: () => "removals.splice(0)",
  apply: (side) => (side.real ? logOf(side).splice(0) : inAnyOrder(logOf(side).splice(0))),
});
