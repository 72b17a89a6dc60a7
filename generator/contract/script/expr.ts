// A step of a case is an expression that can be printed, and run on both the class and the model.

import { isObject, show } from "../samples/values.js";
import { unspecified } from "./expectation.js";
import { Item, Stray } from "./item.js";
import { ifListed, requireListed } from "./listing.js";

/** Where an expression runs. */
export interface Side {
  readonly real: boolean;
  readonly scope: Map<string, unknown>;
  /** Notes a value made for the class, which is overwritten once the step is over. */
  hand<T>(value: T): T;
  /** Called by every callback, comparator and iterable. It throws to interrupt the class. */
  tick(): void;
}

export interface Form {
  print(...args: string[]): string;
  apply(side: Side, args: unknown[]): unknown;
  /** The member of its first argument that it uses. */
  readonly member?: string;
  /** It does nothing to the model. */
  readonly claimed?: boolean;
  /** Its arguments are evaluated by `apply`, if at all. */
  readonly lazy?: boolean;
  /** It still makes sense with some arguments left out. */
  readonly variadic?: boolean;
  /** As a step: its answer does not depend on an unpromised order, and no audit follows it. */
  readonly unaudited?: boolean;
  /** As a step: other cases have tested it, so what it builds need not be audited. */
  readonly trusted?: boolean;
  /** As a step: the class's callbacks throw at this call of theirs, counted from 1. */
  readonly interruptAt?: number;
}

/** Its arguments are *terms*: expressions, items, strays, arrays of terms, or plain constants. */
export class Expr {
  readonly form: Form;
  readonly args: readonly unknown[];

  constructor(form: Form, args: readonly unknown[] = []) {
    this.form = form;
    this.args = args;
  }

  get(name: string): Expr {
    return new Expr(
      {
        member: name,
        print: (self) => `${self}.${name}`,
        apply: (side, [self]) => member(present(self, side), name),
      },
      [this],
    );
  }

  call(name: string, ...args: unknown[]): Expr {
    return new Expr(
      {
        member: name,
        print: (self, ...texts) => `${self}.${name}(${texts.join(", ")})`,
        apply: (side, [self, ...values]) => invoke(present(self, side), name, ...values),
      },
      [this, ...args],
    );
  }

  with(options: Pick<Form, "unaudited" | "trusted" | "interruptAt">): Expr {
    return new Expr({ ...this.form, ...options }, this.args);
  }
}

/** A step on a view that the model does not have, such as that of an absent key, is left out. */
export function present(value: unknown, side: Side): unknown {
  return value === undefined && !side.real ? unspecified() : value;
}

export function member(target: unknown, name: PropertyKey): unknown {
  if (!isObject(target)) throw new Error(`Cannot read ${String(name)} of ${show(target)}`);
  requireListed(target, name);
  return Reflect.get(target, name);
}

export function invoke(target: unknown, name: PropertyKey, ...args: unknown[]): unknown {
  const method = member(target, name);
  if (typeof method !== "function") throw new TypeError(`${String(name)} is not a function`);
  return Reflect.apply(method, target, args);
}

export function evaluate(term: unknown, side: Side): unknown {
  if (term instanceof Expr) {
    const { form, args } = term;
    return form.apply(side, form.lazy ? [...args] : args.map((arg) => evaluate(arg, side)));
  }
  if (Array.isArray(term)) return side.hand(term.map((part) => evaluate(part, side)));
  if (!side.real) return term;
  if (term instanceof Item) return side.hand(term.give());
  return term instanceof Stray ? term.give() : term;
}

/** For a step within a step, which goes on without it if the class lacks its member. */
export function evaluateIfListed(term: unknown, side: Side): unknown {
  return ifListed(() => evaluate(term, side));
}

export function print(term: unknown): string {
  if (term instanceof Expr) return term.form.print(...term.args.map(print));
  if (Array.isArray(term)) return `[${term.map(print).join(", ")}]`;
  return show(term instanceof Item || term instanceof Stray ? term.give() : term);
}
