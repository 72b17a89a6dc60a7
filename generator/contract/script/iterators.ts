// Iterables and iterators, as terms.

import { drain, inAnyOrder } from "./expectation.js";
import { Expr, invoke, member, type Form, type Side } from "./expr.js";
import type { Calls, Operation } from "./operation.js";
import { assign, having, list, macro, variable } from "./terms.js";

/** An iterable that can be read only once. */
export function stream(items: readonly unknown[]): Expr {
  function* read(side: Side, [values]: readonly unknown[]): Generator {
    for (const value of values as unknown[]) {
      side.tick();
      yield value;
    }
  }
  return new Expr({ print: (text) => `${text}.values()`, apply: read }, [list(items)]);
}

const SPREAD: Form = { print: (text) => `[...${text}]`, apply: (_, [items]) => drain(items) };

export function spread(iterable: Expr): Expr {
  return new Expr(SPREAD, [iterable]);
}

/** An array whose order is not promised. */
export function unordered(items: Expr): Expr {
  const loosen = (side: Side, [array]: readonly unknown[]): unknown =>
    side.real ? array : inAnyOrder(array as unknown[]);
  return new Expr({ print: (text) => text, apply: loosen }, [items]);
}

/** An iterator of what `convert`, which prints as `code`, makes of each item of another. */
export function mapped(source: Expr, code: string, convert: (item: unknown) => unknown): Expr {
  const open = (items: unknown): IterableIterator<unknown> => ({
    next() {
      const result = invoke(items, "next") as IteratorResult<unknown>;
      return result.done ? result : { done: false, value: convert(result.value) };
    },
    [Symbol.iterator]() {
      return this;
    },
  });
  return macro((text) => `${text}.map(${code})`, open, source);
}

export function iterated(instance: Expr): Expr {
  return having("iterator", instance);
}

export function iterator(iterable: Expr): Expr {
  const open = (value: unknown): unknown => invoke(value, Symbol.iterator);
  return macro((text) => `${text}[Symbol.iterator]()`, open, iterated(iterable));
}

/** The next item, or `"done"`. */
export function next(from: Expr): Expr {
  const apply: Form["apply"] = (_, [source]) => {
    const result = invoke(source, "next");
    const value = member(result, "value");
    return member(result, "done") === true && value === undefined ? "done" : value;
  };
  return new Expr({ print: (text) => `${text}.next().value`, apply, walks: true }, [from]);
}

/** Puts an iterator in a variable, for `step` to advance. */
export function beginning(walk: Expr): Expr {
  return assign("iterator", walk);
}

export const step: Expr = next(variable("iterator"));

/**
 * Whether an iterator is its own iterable, inherits the iterator helpers, goes on after a loop has
 * left it, and stays done.
 */
export function keepsProtocol(source: Expr): Expr {
  const base: object = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));
  const check = (side: Side, [value]: readonly unknown[]): unknown[] => {
    // What a loop does that leaves after one item. The model's own iterators are generators.
    invoke(value, "next");
    if (side.real) (value as Iterator<unknown>).return?.();
    return [
      invoke(value, Symbol.iterator) === value,
      Object.prototype.isPrototypeOf.call(base, value as object),
      ...[1, 2].map(() => drain(value).length),
    ];
  };
  const print = (text: string): string =>
    `(it = ${text}, [first] = it, isOwnIterableAndIteratorAndLengthsOfTwoPasses(it))`;
  return new Expr({ print, apply: check }, [source]);
}

/** An operation on the iterator that `open` gives. */
export function walking(open: (self: Expr) => Expr): Operation<unknown>["call"] {
  return (self, _, choose) => choose([spread, keepsProtocol])(open(self));
}

/** The same for each of these members. */
export function eachWalk(...names: string[]): Calls<unknown> {
  return Object.fromEntries(names.map((name) => [name, walking((self) => self.call(name))]));
}
