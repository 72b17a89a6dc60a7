// The functions that a script gives to the class.

import { drain } from "./expectation.js";
import { evaluate, evaluateIfListed, Expr, invoke, type Form, type Side } from "./expr.js";
import { Item, type Domain } from "./item.js";

/** A function for the class to call. Its body is given the side and the evaluated `args` first. */
export function callback(
  text: string | Form["print"],
  body: (received: unknown[], side: Side, args: readonly unknown[]) => unknown,
  ...args: unknown[]
): Expr {
  const close =
    (side: Side, terms: readonly unknown[]) =>
    (...received: unknown[]): unknown => {
      side.tick();
      return body(received, side, terms);
    };
  const print = typeof text === "string" ? () => text : text;
  return new Expr({ print, apply: close, lazy: true }, args);
}

/** A callback that makes some calls, and returns the last term. */
export function giving(...terms: unknown[]): Expr {
  const body = (_: unknown, side: Side, own: readonly unknown[]): unknown => {
    for (const step of own.slice(0, -1)) evaluateIfListed(step, side);
    return evaluate(own.at(-1), side);
  };
  return callback((...texts) => `() => (${texts.join(", ")})`, body, ...terms);
}

/** A callback that makes a change and returns false. It stops in time, as a live walk might not. */
export function doing(step: Expr): Expr {
  const close = (side: Side): unknown => {
    let left = 200;
    return () => (side.tick(), left-- > 0 && evaluateIfListed(step, side), false);
  };
  const print = (text: string): string => `() => (${text}, false)`;
  return new Expr({ print, apply: close, lazy: true, walks: true }, [step]);
}

/** Names a value from either side. `like` is an element of the model that shows how to read it. */
function nameOf(value: unknown, like: unknown): string {
  if (like instanceof Item) return String(like.domain.recognize(value)?.index);
  if (!Array.isArray(like) || !Array.isArray(value)) return String(value);
  return like.map((part, i) => nameOf(value[i], part)).join();
}

/** A predicate that is true of the given elements. With `ofPairs`, it takes a key and a value. */
export function among(elements: readonly unknown[], ofPairs = false): Expr {
  const predicate = (side: Side, terms: readonly unknown[]): unknown => {
    const names = new Set(terms.map((term) => nameOf(term, term)));
    return (...received: unknown[]): boolean => {
      side.tick();
      return names.size > 0 && names.has(nameOf(ofPairs ? received : received[0], terms[0]));
    };
  };
  const print = (...texts: string[]): string =>
    `${ofPairs ? "(...x)" : "(x)"} => isAmong(x, [${texts.join(", ")}])`;
  return new Expr({ print, apply: predicate, lazy: true, variadic: true }, elements);
}

function neverStored(): never {
  throw new Error("A callback was given a value that was never stored");
}

export function recognized(domain: Domain, value: unknown): Item {
  return domain.recognize(value) ?? neverStored();
}

/** For a callback that may get the caller's own argument. */
export function recognizedAsGiven(domain: Domain, value: unknown): Item {
  return domain.recognizeGiven(value) ?? neverStored();
}

/** Compares by rank. A `coarseness` above 1 makes runs of that many samples tie. */
export function byRank(domain: Domain, coarseness = 1): Expr {
  const rank = (value: unknown): number => {
    const item = recognized(domain, value);
    return coarseness === 1 ? item.rank : Math.floor(item.index / coarseness);
  };
  // Fractions, since a comparator need not return integers.
  const name = coarseness === 1 ? "compare" : "compareCoarsely";
  return callback(name, ([a, b]) => (rank(a) - rank(b)) / 4);
}

/**
 * The first `arity` arguments of each call that `target[method](...args, visitor)` makes. A
 * `forEach` is given a `thisArg` too.
 */
export function visits(target: Expr, method: string, arity: number, ...args: unknown[]): Expr {
  const collect = (side: Side, [self, ...values]: readonly unknown[]): unknown[] => {
    const calls: unknown[] = [];
    const takesThis = method === "forEach";
    function visit(this: unknown, ...received: unknown[]): void {
      side.tick();
      if (takesThis && side.real && this !== calls) throw new Error("`this` is not `thisArg`");
      calls.push(received.slice(0, arity).map((value) => (value === self ? "itself" : value)));
    }
    const answer = invoke(self, method, ...values, visit, ...(takesThis ? [calls] : []));
    return answer === undefined ? calls : [answer];
  };
  const print = (self: string, ...texts: string[]): string =>
    `callsOf((visit) => ${self}.${method}(${[...texts, "visit"].join(", ")}))`;
  return new Expr({ member: method, print, apply: collect }, [target, ...args]);
}

/** What `target[method](...args, visit)` visits, if each visit makes the next of `changes`. Every other visit returns true. */
export function visitsAmid(
  changes: readonly Expr[],
  target: Expr,
  method: string,
  ...args: unknown[]
): Expr {
  const run = (side: Side, [self, values, ...steps]: readonly unknown[]): unknown[] => {
    const seen: unknown[] = [];
    const visit = (value: unknown): boolean => {
      side.tick();
      evaluateIfListed(steps[seen.length], side);
      return seen.push(value) % 2 === 0;
    };
    invoke(evaluate(self, side), method, ...drain(evaluate(values, side)), visit);
    return seen;
  };
  const print = (self: string, values: string, ...steps: string[]): string =>
    `${self}.${method}(...${values}, inTurn(${steps.map((text) => `() => ${text}`).join(", ")}))`;
  return new Expr({ print, apply: run, lazy: true }, [target, args, ...changes]);
}
