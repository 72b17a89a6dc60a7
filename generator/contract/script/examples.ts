// A fixed example needs no model, as it knows each answer. It is written as plain calls:
//
//   const m = X.from([[key, value]]);
//   check(() => m.count(key), 1);

import { fail } from "node:assert";
import { isObject, show } from "../samples/values.js";
import { describe, matches, Refusal } from "./expectation.js";
import { evaluate, member, print, type Side } from "./expr.js";
import { ifListed, UNLISTED, type Listing } from "./listing.js";
import type { Ending } from "./run.js";

/** An object whose members of these names take anything, and give more of the same. */
export type Plain<Names extends PropertyKey> = Iterable<unknown> & { toString(): string } & {
  readonly [Name in Extract<Names, string>]: (...args: unknown[]) => Plain<Names>;
};

export type PlainClass<Names extends PropertyKey> = Plain<Names> &
  (new (...args: unknown[]) => Plain<Names>);

let checks = 0;
let hasLeftOut = false;

/**
 * `run` must give `expected`, or throw it if it is a refusal. A report has the source of `run`, and
 * `given`. If the class lacks a member that `run` uses, nothing is checked.
 */
export function check(run: () => unknown, expected: unknown, ...given: unknown[]): void {
  let [actual, threw]: [unknown, boolean] = [undefined, false];
  try {
    actual = run();
  } catch (thrown) {
    if (thrown === UNLISTED) return void (hasLeftOut = true);
    [actual, threw] = [thrown, true];
  }
  checks++;
  if (threw === expected instanceof Refusal && matches(actual, expected)) return;
  const source = String(run).replace(/^\(\) =>\s*/, "");
  const note = given.length > 0 ? ` // with ${given.map(print).join(", ")}` : "";
  const got = threw ? `threw ${String(actual)}` : `gave ${show(actual)}`;
  fail(`${source};${note}\n// ${got}\n// expected ${describe(expected)}`);
}

/** Runs an example, as far as the class has the members for it. */
export function runExample(body: () => void): Ending {
  [checks, hasLeftOut] = [0, false];
  const isWhole = ifListed(() => (body(), true));
  if (checks > 0) return "answered";
  return isWhole && !hasLeftOut ? "lost" : "unlisted";
}

const originals = new WeakMap<object, object>();

/** What a stand-in stands for. Anything else is itself. */
export function original(value: unknown): unknown {
  return (isObject(value) && originals.get(value)) || value;
}

/**
 * Stands in for the class or an instance in plain calls. It takes terms such as items for arguments,
 * and leaves out the check that uses a member that the class lacks.
 */
export function standIn(value: unknown, listing: Listing, side: Side): unknown {
  if (!isObject(value) || !listing.isReal(value)) return value;
  const values = (terms: unknown[]): unknown[] => terms.map((x) => original(evaluate(x, side)));
  const wrapped = (result: unknown): unknown => standIn(result, listing, side);
  const handler: ProxyHandler<object> = {
    construct: (Class, args) => wrapped(Reflect.construct(Class as never, values(args))) as object,
    get(target, name) {
      const found = member(target, name);
      if (typeof found !== "function" || name === "constructor" || name === "Range") return found;
      return (...args: unknown[]) => wrapped(Reflect.apply(found, target, values(args)));
    },
  };
  const proxy = new Proxy(value, handler);
  originals.set(proxy, value);
  return proxy;
}
