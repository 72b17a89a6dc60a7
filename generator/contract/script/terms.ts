// The expressions that cases are written in.

import { inspect } from "node:util";
import { drain, inAnyOrder, Refusal } from "./expectation.js";
import { evaluate, evaluateIfListed, Expr, invoke, member, type Side } from "./expr.js";
import { Item, type Domain } from "./item.js";

/** A script uses a variable that it has not set. That is no fault of the class. */
export class UnsetVariable extends Error {}

export function variable(name: string): Expr {
  return new Expr({
    print: () => name,
    apply({ scope }) {
      if (!scope.has(name)) throw new UnsetVariable(name);
      return scope.get(name);
    },
  });
}

export function assign(name: string, value: unknown): Expr {
  return new Expr(
    { print: (text) => `${name} = ${text}`, apply: (side, [x]) => void side.scope.set(name, x) },
    [value],
  );
}

/** An expression that does the same on both sides. */
export function macro(
  print: (...texts: string[]) => string,
  apply: (...values: unknown[]) => unknown,
  ...args: unknown[]
): Expr {
  return new Expr({ print, apply: (_, values) => apply(...values) }, args);
}

/** A value that is made anew at each use, and is the same on both sides. */
export function made(make: () => unknown): Expr {
  return macro(() => inspect(make(), { breakLength: Infinity, depth: 4 }), make);
}

/** Only whether it throws is compared. */
export function ignoring(expr: Expr): Expr {
  return macro(
    (text) => text,
    () => undefined,
    expr,
  );
}

/** The steps in turn, as one. Those that need a member that the class lacks are left out. */
export function inTurn(...steps: Expr[]): Expr {
  const run = (side: Side, terms: unknown[]): unknown =>
    terms.map((term) => evaluateIfListed(term, side)).at(-1);
  return new Expr({ print: (...texts) => `(${texts.join(", ")})`, apply: run, lazy: true }, steps);
}

/** A step whose answer does not depend on an unpromised order, and before which nothing is audited. */
export function quietly(step: Expr): Expr {
  return step.with({ unaudited: true });
}

/** Calls a function that is in scope. */
export function apply(name: string, ...args: unknown[]): Expr {
  return macro(
    (callee, ...texts) => `${callee}(${texts.join(", ")})`,
    (callee, ...values) => invoke(callee, "call", undefined, ...values),
    variable(name),
    ...args,
  );
}

export function construct(type: Expr, ...args: unknown[]): Expr {
  return macro(
    (name, ...texts) => `new ${name}(${texts.join(", ")})`,
    (constructor, ...values) => Reflect.construct(constructor as new () => unknown, values),
    type,
    ...args,
  );
}

/** An array from which a failure's report may leave items out. */
export function list(items: readonly unknown[]): Expr {
  const print = (...texts: string[]): string => `[${texts.join(", ")}]`;
  return new Expr({ print, apply: (side, values) => side.hand(values), variadic: true }, items);
}

/** An iterable that can be read only once. */
export function stream(items: readonly unknown[]): Expr {
  function* read(side: Side, [values]: unknown[]): Generator {
    for (const value of values as unknown[]) {
      side.tick();
      yield value;
    }
  }
  return new Expr({ print: (text) => `${text}.values()`, apply: read }, [list(items)]);
}

export function spread(iterable: Expr): Expr {
  return macro((text) => `[...${text}]`, drain, iterable);
}

/** An array whose order is not promised. */
export function unordered(items: Expr): Expr {
  const loosen = (side: Side, [array]: unknown[]): unknown =>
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

/** An instance as an argument that is to be iterated. */
export function iterated(instance: Expr): Expr {
  const pass = (_: Side, [value]: unknown[]): unknown => member(value, Symbol.iterator) && value;
  return new Expr({ member: "iterator", print: (text) => text, apply: pass }, [instance]);
}

export function identical(a: Expr, b: Expr): Expr {
  return macro((left, right) => `${left} === ${right}`, Object.is, a, b);
}

export function iterator(iterable: Expr): Expr {
  const open = (value: unknown): unknown => invoke(value, Symbol.iterator);
  return macro((text) => `${text}[Symbol.iterator]()`, open, iterated(iterable));
}

/** The next item, or `"done"`. */
export function next(from: Expr): Expr {
  const step = (source: unknown): unknown => {
    const result = invoke(source, "next");
    const value = member(result, "value");
    return member(result, "done") === true && value === undefined ? "done" : value;
  };
  return macro((text) => `${text}.next().value`, step, from);
}

/** Runs on the class alone, which must give `expected`, or throw it if it is a refusal. */
export function claim(expr: Expr, expected: unknown): Expr {
  const check = (side: Side, [term]: unknown[]): unknown => {
    if (side.real) return evaluate(term, side);
    if (expected instanceof Refusal) throw expected;
    return expected;
  };
  return new Expr({ print: (text) => text, apply: check, lazy: true, claimed: true }, [expr]);
}

/** A function for the class to call. Its body is given the side and the evaluated `args` first. */
export function callback(
  print: (...texts: string[]) => string,
  body: (received: unknown[], side: Side, args: unknown[]) => unknown,
  ...args: unknown[]
): Expr {
  const close =
    (side: Side, terms: unknown[]) =>
    (...received: unknown[]): unknown => {
      side.tick();
      return body(received, side, terms);
    };
  return new Expr({ print, apply: close, lazy: true }, args);
}

/** A callback that evaluates `step` and returns false. */
export function doing(step: Expr): Expr {
  const body = (_: unknown, side: Side, [term]: unknown[]): boolean => {
    evaluateIfListed(term, side);
    return false;
  };
  return callback((text) => `() => { ${text}; return false; }`, body, step);
}

/** Names a value from either side. `like` is an element of the model that shows how to read it. */
function nameOf(value: unknown, like: unknown): string {
  if (like instanceof Item) return String(like.domain.recognize(value)?.index);
  if (!Array.isArray(like) || !Array.isArray(value)) return String(value);
  return like.map((part, i) => nameOf(value[i], part)).join();
}

/** A predicate that is true of the given elements. With `ofPairs`, it takes a key and a value. */
export function among(elements: readonly unknown[], ofPairs = false): Expr {
  const predicate = (side: Side, terms: unknown[]): unknown => {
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
  return callback(
    () => (coarseness === 1 ? "compare" : "compareCoarsely"),
    ([a, b]) => (rank(a) - rank(b)) / 4,
  );
}

/**
 * The first `arity` arguments of each call that `target[method](...args, visitor)` makes. A
 * `forEach` is given a `thisArg` too.
 */
export function visits(target: Expr, method: string, arity: number, ...args: unknown[]): Expr {
  const collect = (side: Side, [self, ...values]: unknown[]): unknown[] => {
    const calls: unknown[] = [];
    const takesThis = method === "forEach";
    function visit(this: unknown, ...received: unknown[]): void {
      side.tick();
      if (takesThis && side.real && this !== calls) throw new Error("`this` is not `thisArg`");
      calls.push(received.slice(0, arity).map((value) => (value === self ? "itself" : value)));
    }
    invoke(self, method, ...values, visit, ...(takesThis ? [calls] : []));
    return calls;
  };
  const print = (self: string, ...texts: string[]): string =>
    `callsOf((visit) => ${self}.${method}(${[...texts, "visit"].join(", ")}))`;
  return new Expr({ member: method, print, apply: collect }, [target, ...args]);
}
