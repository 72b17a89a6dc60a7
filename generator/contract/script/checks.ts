// For the cases that need no model, as they know each answer.

import { fail } from "node:assert";
import { inspect } from "node:util";
import { show } from "../samples/values.js";
import { describe, matches, Refusal } from "./expectation.js";
import { evaluate, Expr, member, type Side } from "./expr.js";
import { UNLISTED } from "./listing.js";

/** A step that runs `body` on the class's side alone, with the values of `args`. */
export function onClass(
  text: string,
  body: (...values: unknown[]) => void,
  ...args: unknown[]
): Expr {
  const apply = (side: Side, terms: unknown[]): void => {
    if (side.real) body(...terms.map((term) => evaluate(term, side)));
  };
  return new Expr({ print: () => text, apply, lazy: true, claimed: true }, args);
}

/**
 * Within such a step: `run` must give `expected`, or throw it if it is a refusal. `text` names the
 * call in a report. If the class lacks a member that `run` uses, nothing is checked.
 */
export function check(text: string, run: () => unknown, expected: unknown): void {
  let [actual, threw]: [unknown, boolean] = [undefined, false];
  try {
    actual = run();
  } catch (thrown) {
    if (thrown === UNLISTED) return;
    [actual, threw] = [thrown, true];
  }
  if (threw === expected instanceof Refusal && matches(actual, expected)) return;
  const got = threw ? `threw ${String(actual)}` : `gave ${show(actual)}`;
  fail(`${text} ${got}, and not ${describe(expected)}`);
}

/** `console.log` must show the name and the size, and then `contents` as it would show them. */
export function checkPrinted(name: string, collection: unknown, contents: object): void {
  const heading = `${name}(${String(member(collection, "size"))}) `;
  for (const depth of [0, 2, null]) {
    const options = { depth, breakLength: Infinity };
    const body = inspect(contents, { ...options, depth: depth === null ? null : depth + 1 });
    const expected = heading + body.replace(/^(Map|Set)\(\d+\) /, "");
    check(`inspect(m, { depth: ${depth} })`, () => inspect(collection, options), expected);
  }
  check("inspect([m], { depth: 0 })", () => inspect([collection], { depth: 0 }), `[ [${name}] ]`);
}

/** The value after `JSON.stringify` and `JSON.parse`. In the model, that is the collection itself. */
export function throughJson(collection: Expr): Expr {
  const print = (text: string): string => `JSON.parse(JSON.stringify(${text}))`;
  const apply = (side: Side, [x]: unknown[]): unknown =>
    member(x, "toJSON") && side.real ? side.hand(JSON.parse(JSON.stringify(x))) : x;
  return new Expr({ member: "toJSON", print, apply }, [collection]);
}
