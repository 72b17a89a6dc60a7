// A cache's clock, loader and listener. They keep their state in the script's variables.

import type { Context } from "../frame/context.js";
import { callback, recognizedAsGiven } from "../script/callbacks.js";
import { inAnyOrder, refuse } from "../script/expectation.js";
import { evaluate, Expr, invoke, member, type Script, type Side } from "../script/expr.js";
import type { Argument } from "../script/item.js";
import { assign, construct, fn, macro, record, variable, X } from "../script/terms.js";
import { A_PROMISE, Pending, type Limits } from "./model.js";

export type Domains = Pick<Context, "keys" | "values">;

const timeOf = (side: Side): number => evaluate(variable("time"), side) as number;
const logOf = (side: Side): unknown[] => evaluate(variable("removals"), side) as unknown[];

const now = callback("() => time", (_, side) => timeOf(side));
const onRemove = callback("(...x) => removals.push(x)", (all, side) => logOf(side).push(all));

/** A load's outcome. Of every seven, one throws and one is no value. */
function outcome({ values }: Domains, index: number, side: Side): unknown {
  if (index % 7 === 6) {
    if (side.real) throw new URIError("The loader's own error");
    refuse("URIError");
  }
  const stray = index % 7 === 5 ? values.strays.at(-1) : undefined;
  return evaluate(stray ?? values.at(index), side);
}

const loadsOf = (side: Side): Pending[] => evaluate(variable("loads"), side) as Pending[];

/** What the cache makes of a load's promise, and of that in turn. It never settles. */
function ticketFor(name: string): Promise<unknown> {
  return Object.assign(new Promise(() => undefined), { name, then: () => ticketFor(name) });
}

/**
 * A promise that a script ends with no wait, since cases are synchronous. Its own `then` keeps the
 * cache's two callbacks, and gives a ticket in place of the promise of their result.
 */
export function promiseOf(pending: Pending): unknown {
  function then(succeed: (value: unknown) => unknown, fail: (error: unknown) => unknown): object {
    pending.end = (result) => {
      let value: unknown;
      try {
        value = result();
      } catch (error) {
        return fail(error);
      }
      return succeed(value);
    };
    return ticketFor(pending.name);
  }
  return Object.assign(new Promise(() => undefined), { then });
}

/** Gives the outcome for its key at once. */
export function loader(domains: Domains): Expr {
  return callback("load", ([key], side) =>
    outcome(domains, recognizedAsGiven(domains.keys, key).index, side),
  );
}

/** Gives a promise, which `ending` ends. */
export const promising: Expr = callback("() => newPromise(loads)", (_, side) => {
  const pending = new Pending(`the promise of load ${loadsOf(side).length}`);
  loadsOf(side).push(pending);
  return side.real ? promiseOf(pending) : pending;
});

/** Gives a promise for every other key, and else the outcome at once. */
export function eitherWay(domains: Domains): Expr {
  return callback("(key) => (isOdd(key) ? newPromise(loads) : load(key))", ([key], side) => {
    const isOdd = recognizedAsGiven(domains.keys, key).index % 2 === 1;
    return invoke(evaluate(isOdd ? promising : loader(domains), side), "call", undefined, key);
  });
}

/** Ends the load that began so many before the last, if there is one and it has not ended. */
export function ending(domains: Domains, age: number, index: number): Expr {
  function apply(side: Side): unknown {
    const pending = loadsOf(side).at(-1 - age);
    const end = pending?.end;
    if (pending) pending.end = () => undefined;
    return end?.(() => outcome(domains, index, side) as Argument);
  }
  return new Expr({ print: () => `end(loads.at(${-1 - age}), outcome(${index}))`, apply });
}

/** `m.get(key)`. Of a promise that is already settled, a script can only tell that it is one. */
export function getting(self: Expr, ...args: unknown[]): Expr {
  return macro(
    String,
    (answer) => (answer instanceof Promise ? (member(answer, "name") ?? A_PROMISE) : answer),
    self.call("get", ...args),
  );
}

/** `m.getAsync(key)`, which must give a promise whatever comes of it. */
export function gettingAsync(self: Expr, ...args: unknown[]): Expr {
  function settled(answer: unknown): unknown {
    if (!(answer instanceof Promise)) return answer;
    answer.catch(() => undefined);
    return A_PROMISE;
  }
  return macro(String, settled, self.call("getAsync", ...args));
}

/** From 0 to 6, by both the key and the value. */
function weigher({ keys, values }: Domains): Expr {
  return callback(
    "weigh",
    ([key, value]) =>
      (recognizedAsGiven(keys, key).index + 2 * recognizedAsGiven(values, value).index) % 7,
  );
}

/** The option `expireAfter`: from 0 to 24, by both the key and the value. */
export function lifetimes({ keys, values }: Domains): Expr {
  return callback(
    "lifetimeOf",
    ([key, value]) =>
      4 * ((2 * recognizedAsGiven(keys, key).index + recognizedAsGiven(values, value).index) % 7),
  );
}

/** Sets `m` to a new cache. */
export function opening(domains: Domains, limits: Limits, load: Expr, expireAfter?: Expr): Script {
  const callbacks = {
    now,
    onRemove,
    load,
    ...("maxWeight" in limits && { weigh: weigher(domains) }),
    ...(expireAfter && { expireAfter }),
  };
  const log = fn("Array", Array);
  return [
    assign("time", 0),
    assign("removals", log),
    assign("loads", log),
    assign("m", construct(X, record({ ...limits, ...callbacks }))),
  ];
}

export function waiting(milliseconds: number): Expr {
  return new Expr({
    print: () => `time += ${milliseconds}`,
    apply: (side) => void side.scope.set("time", timeOf(side) + milliseconds),
  });
}

/** What the listener has been told since the last time. */
export const removals: Expr = new Expr({
  print: () => "removals.splice(0)",
  apply: (side) => (side.real ? logOf(side).splice(0) : inAnyOrder(logOf(side).splice(0))),
});
