// For the cases that need no model, as they know each answer.

import { inspect } from "node:util";
import { reactive } from "../multimap/cases/proxy.js";
import { Refusal } from "../script/expectation.js";
import { Expr, member, type Side } from "../script/expr.js";
import { Trial } from "./trial.js";

/** `run` must give `expected`, or throw it if it is a refusal. `text` names the call in a report. */
export function check(text: string, run: () => unknown, expected: unknown): void {
  new Trial().check(text, run, () => {
    if (expected instanceof Refusal) throw expected;
    return expected;
  });
}

export function refusal(name: string, ...mentions: string[]): Refusal {
  return new Refusal([name], mentions);
}

/** `console.log` must show the name and the size, and then `contents` as it would show them. */
export function checkPrinted(name: string, collection: unknown, contents: object): void {
  const heading = `${name}(${String(member(collection, "size"))}) `;
  for (const depth of [0, 2, null]) {
    const options = { depth, breakLength: Infinity };
    const body = inspect(contents, { ...options, depth: depth === null ? null : depth + 1 });
    const expected = heading + body.replace(/^Map\(\d+\) /, "");
    check(`inspect(m, { depth: ${depth} })`, () => inspect(collection, options), expected);
  }
  check("inspect([m], { depth: 0 })", () => inspect([collection], { depth: 0 }), `[ [${name}] ]`);
}

/** The collection behind proxies such as Vue's. */
export function proxied(collection: Expr): Expr {
  const print = (text: string): string => `reactive(${text})`;
  return new Expr({ print, apply: (side, [x]) => (side.real ? reactive(x) : x) }, [collection]);
}

/** A step that runs `body` on the class's side alone, with the values of `args`. */
export function onClass(
  text: string,
  body: (...values: unknown[]) => void,
  ...args: unknown[]
): Expr {
  const apply = (side: Side, values: unknown[]): void => {
    if (side.real) body(...values);
  };
  return new Expr({ print: () => text, apply }, args);
}

/** The value after `JSON.stringify` and `JSON.parse`. In the model, that is the collection itself. */
export function throughJson(collection: Expr): Expr {
  const print = (text: string): string => `JSON.parse(JSON.stringify(${text}))`;
  return new Expr(
    { print, apply: (side, [x]) => (side.real ? JSON.parse(JSON.stringify(x)) : x) },
    [collection],
  );
}
