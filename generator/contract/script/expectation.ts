// What the model answers: plain data with expectations in it, or a refusal.

import { isObject, sameValue, show } from "../samples/values.js";
import { requireListed } from "./listing.js";

/** No collection of the suite is this long, so a longer iteration is one that never ends. */
const LONGEST = 20_000;

/** A part of an answer that knows which values are right. */
export abstract class Expectation {
  abstract matches(actual: unknown): boolean;
  abstract describe(): string;
}

export function expecting(
  describe: () => string,
  matches: (actual: unknown) => boolean,
): Expectation {
  return Object.assign(Object.create(Expectation.prototype) as Expectation, { describe, matches });
}

export function matches(actual: unknown, expected: unknown): boolean {
  if (expected instanceof Expectation) return expected.matches(actual);
  if (!Array.isArray(expected)) return sameValue(actual, expected);
  if (!Array.isArray(actual) || actual.length !== expected.length) return false;
  for (let i = 0; i < expected.length; i++) if (!matches(actual[i], expected[i])) return false;
  return true;
}

export function describe(expected: unknown): string {
  if (expected instanceof Expectation) return expected.describe();
  return Array.isArray(expected) ? `[${expected.map(describe).join(", ")}]` : show(expected);
}

export function inAnyOrder(expected: readonly unknown[]): Expectation {
  return expecting(
    () => `${describe(expected)}, in any order`,
    (actual) => {
      if (!Array.isArray(actual) || actual.length !== expected.length) return false;
      const left = [...expected];
      return actual.every((item) => {
        const at = left.findIndex((candidate) => matches(item, candidate));
        return at >= 0 && left.splice(at, 1).length > 0;
      });
    },
  );
}

/** The items of an iterable. Throws if it does not end. */
export function drain(iterable: unknown): unknown[] {
  requireListed(iterable, Symbol.iterator);
  const items = [];
  for (const item of iterable as Iterable<unknown>) {
    if (items.push(item) > LONGEST) throw new Error("The iteration does not end");
  }
  return items;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

/** A message that lacks the class's name, what it refuses, or what that must be. */
const GAP = /^$|^:|: {2}must be|(?:must be|expected) ,/;

/** Thrown by the model where the class must throw. It is no `Error`: a stack trace costs time. */
export class Refusal extends Expectation {
  readonly names: readonly string[];
  readonly mentions: readonly string[];

  /** The error must have one of `names`, and all of `mentions` in its message. */
  constructor(names: readonly string[], mentions: readonly string[] = []) {
    super();
    this.names = names;
    this.mentions = mentions;
  }

  override matches(error: unknown): boolean {
    return (
      error instanceof Error &&
      this.names.includes(error.name) &&
      !GAP.test(error.message) &&
      this.mentions.every((words) => error.message.includes(words))
    );
  }

  override describe(): string {
    const mentions = this.mentions.map(show).join(", ");
    return `a ${this.names.join(" or ")}${mentions && ` that mentions ${mentions}`}`;
  }
}

/** Where the API lets a call either go through or be refused. It may throw nothing else. */
export class Leeway extends Refusal {
  override describe(): string {
    return `no error, or ${super.describe()}`;
  }
}

export function mayRefuse(name: string): never {
  throw new Leeway([name]);
}

export function anyOfType(type: "boolean" | "string"): Expectation {
  return expecting(
    () => `a ${type}`,
    (actual) => typeof actual === type,
  );
}

export const AN_INT32: Expectation = expecting(
  () => "an int32",
  (actual) => actual === (Number(actual) | 0),
);

export function refusal(name: string, ...mentions: string[]): Refusal {
  return new Refusal([name], mentions);
}

export function refuse(name: string, ...mentions: string[]): never {
  throw refusal(name, ...mentions);
}

/** Runs every check. If several refuse, any of their errors is right. */
export function checkAll(...checks: (() => void)[]): void {
  const refusals: Refusal[] = [];
  for (const check of checks) {
    try {
      check();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      refusals.push(thrown);
    }
  }
  if (refusals.length > 1) throw new Refusal(refusals.flatMap(({ names }) => names));
  if (refusals.length > 0) throw refusals[0];
}

/** Refuses all but the integers from 0 to `most`. */
export function checkCount(count: number, most = Infinity): void {
  if (!Number.isInteger(count) || count < 0 || count > most) refuse("RangeError");
}

export const UNSPECIFIED: unique symbol = Symbol("unspecified");

/** Called by the model where the API promises nothing. The call is then not made on the class. */
export function unspecified(): never {
  throw UNSPECIFIED;
}
