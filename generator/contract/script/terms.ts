// The expressions that cases are written in.

import { inspect } from "node:util";
import { Refusal } from "./expectation.js";
import { evaluate, evaluateIfListed, Expr, invoke, member, type Form, type Side } from "./expr.js";

/** A script uses a variable that it has not set. That is no fault of the class. */
export class UnsetVariable extends Error {}

export function variable(name: string): Expr {
  return new Expr({
    print: () => name,
    apply({ scope, names }) {
      const value = scope.get(name) ?? names.get(name);
      if (value === undefined && !scope.has(name)) throw new UnsetVariable(name);
      return value;
    },
  });
}

/** The class under test, and the instance that most cases use. */
export const X: Expr = variable("X");
export const m: Expr = variable("m");
export const other: Expr = variable("other");

export function assign(name: string, value: unknown): Expr {
  const apply: Form["apply"] = (side, [x]) => void side.scope.set(name, x);
  return new Expr({ print: (text) => `${name} = ${text}`, apply, assigns: true }, [value]);
}

/** An expression that does the same on both sides. */
export function macro(
  print: (...texts: string[]) => string,
  apply: (...values: unknown[]) => unknown,
  ...args: unknown[]
): Expr {
  return new Expr({ print, apply: (_, values) => apply(...values) }, args);
}

/** The same, printed as a call of a function `name`. */
export function fn(
  name: string,
  apply: (...values: unknown[]) => unknown,
  ...args: unknown[]
): Expr {
  return macro((...texts) => `${name}(${texts.join(", ")})`, apply, ...args);
}

/** What the class gets. The model gets `source` as it is, in the place of its JSON or its buffer. */
export function converted(name: string, convert: (value: unknown) => unknown, source: Expr): Expr {
  const apply: Form["apply"] = (side, [value]) => (side.real ? side.hand(convert(value)) : value);
  return new Expr({ print: (text) => `${name}(${text})`, apply }, [source]);
}

export function throughJson(source: Expr): Expr {
  const reread = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
  return converted("throughJson", reread, having("toJSON", source));
}

/** A value that is made anew at each use, and is the same on both sides. */
export function made(make: () => unknown): Expr {
  return macro(() => inspect(make(), { breakLength: Infinity, depth: 4 }), make);
}

/** Only whether it throws is compared. */
export function ignoring(expr: Expr): Expr {
  return macro(String, () => undefined, expr);
}

/** The steps in turn, as one. Those that need a member that the class lacks are left out. */
export function inTurn(...steps: Expr[]): Expr {
  const run = (side: Side, terms: readonly unknown[]): unknown =>
    terms.map((term) => evaluateIfListed(term, side)).at(-1);
  return new Expr({ print: (...texts) => `(${texts.join(", ")})`, apply: run, lazy: true }, steps);
}

/** A step whose answer does not depend on an unpromised order, and before which nothing is audited. */
export function quietly(step: Expr): Expr {
  return step.with({ unaudited: true });
}

export function loudly(step: Expr): Expr {
  return step.with({ unaudited: false });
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

const LIST: Form = {
  print: (...texts) => `[${texts.join(", ")}]`,
  apply: (side, values) => side.hand(values),
  variadic: true,
};

/** An array from which a failure's report may leave items out. */
export function list(items: readonly unknown[]): Expr {
  return new Expr(LIST, items);
}

/** An object with a term for each field. */
export function record(fields: Readonly<Record<string, unknown>>): Expr {
  const names = Object.keys(fields);
  return macro(
    (...texts) => `{ ${names.map((name, i) => `${name}: ${texts[i]}`).join(", ")} }`,
    (...values) => Object.fromEntries(names.map((name, i) => [name, values[i]])),
    ...Object.values(fields),
  );
}

/** An instance as an argument that is to be used through one of its members. */
export function having(name: string, instance: Expr): Expr {
  const key = name === "iterator" ? Symbol.iterator : name;
  const apply: Form["apply"] = (_, [value]) => (member(value, key), value);
  return new Expr({ member: name, print: String, apply }, [instance]);
}

export function identical(a: Expr, b: Expr): Expr {
  return macro((left, right) => `${left} === ${right}`, Object.is, a, b);
}

/** Runs on the class alone, which must give `expected`, or throw it if it is a refusal. */
export function claim(expr: Expr, expected: unknown): Expr {
  const check = (side: Side, [term]: readonly unknown[]): unknown => {
    if (side.real) return evaluate(term, side);
    if (expected instanceof Refusal) throw expected;
    return expected;
  };
  return new Expr({ print: (text) => text, apply: check, lazy: true, claimed: true }, [expr]);
}

/** A step that runs `body` on the class's side alone. `body` throws if the class is wrong. */
export function onClass(text: () => string, body: (side: Side) => void): Expr {
  const apply = (side: Side): void => (side.real ? body(side) : undefined);
  return new Expr({ print: text, apply, claimed: true });
}
