// A step of a case is an expression that can be printed, and run on both the class and the model.

import { isObject, show } from "../samples/values.js";
import { unspecified } from "./expectation.js";
import { Item, Stray } from "./item.js";
import { ifListed, requireListed } from "./listing.js";

/** Where an expression runs. */
export interface Side {
  readonly real: boolean;
  /** The names that every script has, such as that of the class, and this one's variables. */
  readonly names: ReadonlyMap<string, unknown>;
  readonly scope: Map<string, unknown>;
  /** Notes a value made for the class, which is overwritten once the step is over. */
  hand<T>(value: T): T;
  /** Called by every callback, comparator and iterable. It throws to interrupt the class. */
  tick(): void;
}

export interface Form {
  print(...args: string[]): string;
  apply(side: Side, args: readonly unknown[]): unknown;
  /** The member of its first argument that it uses. */
  readonly member?: string;
  /** It is a step of a walk, or a visitor that makes a change during one. */
  readonly walks?: boolean;
  /** It sets a variable. */
  readonly assigns?: boolean;
  /** It does nothing to the model. */
  readonly claimed?: boolean;
  /** Its arguments are evaluated by `apply`, if at all. */
  readonly lazy?: boolean;
  /** It still makes sense with some arguments left out. */
  readonly variadic?: boolean;
}

/** How an expression behaves as a step of a script. */
export interface Manner {
  /** Its answer does not depend on an unpromised order, and no audit comes before it. */
  readonly unaudited?: boolean;
  /** Other cases have tested it, so what it builds need not be audited. */
  readonly trusted?: boolean;
  /** It is compared, but is not what its script is there to check. */
  readonly aside?: boolean;
  /** The class's callbacks throw at this call of theirs, counted from 1. */
  readonly interruptAt?: number;
}

/** Scripts make millions of calls, which share the form of their member. */
const CALLS = new Map<string, Form>();

function callOf(name: string): Form {
  const form: Form = {
    member: name,
    print: (self, ...texts) => `${self}.${name}(${texts.join(", ")})`,
    apply: (side, values) => invokeWith(present(values[0], side), name, values.slice(1)),
  };
  CALLS.set(name, form);
  return form;
}

/** Its arguments are *terms*: expressions, items, strays, arrays of terms, or plain constants. */
export class Expr {
  readonly form: Form;
  readonly args: readonly unknown[];
  readonly manner: Manner | undefined;

  constructor(form: Form, args: readonly unknown[] = [], manner?: Manner) {
    this.form = form;
    this.manner = manner;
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
    return new Expr(CALLS.get(name) ?? callOf(name), [this, ...args]);
  }

  with(manner: Manner): Expr {
    return new Expr(this.form, this.args, this.manner ? { ...this.manner, ...manner } : manner);
  }
}

/** Steps, which are run in turn. */
export type Script = readonly Expr[];

/** A step on a view that the model does not have, such as that of an absent key, is left out. */
function present(value: unknown, side: Side): unknown {
  return value === undefined && !side.real ? unspecified() : value;
}

export function member(target: unknown, name: PropertyKey): unknown {
  if (!isObject(target)) throw new Error(`Cannot read ${String(name)} of ${show(target)}`);
  requireListed(target, name);
  return (target as Record<PropertyKey, unknown>)[name];
}

export function invoke(target: unknown, name: PropertyKey, ...args: unknown[]): unknown {
  return invokeWith(target, name, args);
}

function invokeWith(target: unknown, name: PropertyKey, args: readonly unknown[]): unknown {
  const method = member(target, name);
  if (typeof method !== "function") throw new TypeError(`${String(name)} is not a function`);
  return Reflect.apply(method, target, args);
}

function evaluateAll(terms: readonly unknown[], side: Side): unknown[] {
  const values = terms.slice();
  for (let i = 0; i < values.length; i++) values[i] = evaluate(values[i], side);
  return values;
}

export function evaluate(term: unknown, side: Side): unknown {
  if (term instanceof Expr) {
    const { form, args } = term;
    return form.apply(side, form.lazy ? args : evaluateAll(args, side));
  }
  if (Array.isArray(term)) return side.hand(evaluateAll(term, side));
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
