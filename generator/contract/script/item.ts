// Keys and values as the model sees them.

import type { Order } from "../../spec/spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { NO_JSON, type Misfit, type Sampler } from "../samples/sampler.js";
import { fingerprint, isObject, isReference, sameValue, show } from "../samples/values.js";
import { nth } from "./choices.js";
import { checkAll, Expectation, expecting, Refusal } from "./expectation.js";

/** `either` stands where the API does not say which of two equal forms is returned. */
type Spelling = "plain" | "respelled" | "either";

/** One sample in one of its forms. */
export class Item extends Expectation {
  readonly domain: Domain;
  readonly index: number;
  readonly spelling: Spelling;
  private forms: unknown[] | undefined;
  private readonly parts: Item[] = [];

  constructor(domain: Domain, index: number, spelling: Spelling) {
    super();
    this.domain = domain;
    this.index = index;
    this.spelling = spelling;
  }

  /** Its place in the order that the spec gives the type. */
  get rank(): number {
    return this.domain.rankOf(this.index);
  }

  /** What a collection may return for it. */
  get stored(): readonly unknown[] {
    return (this.forms ??= this.each((respelled) =>
      this.domain.sampler.stored(this.index, respelled),
    ));
  }

  get hasJson(): boolean {
    return this.domain.sampler.json(this.index, false) !== NO_JSON;
  }

  get json(): Expectation {
    const forms = this.each((respelled) => this.domain.sampler.json(this.index, respelled));
    return expecting(
      () => (this.hasJson ? show(forms[0]) : "anything"),
      (actual) => forms.some((form) => form === NO_JSON || sameValue(actual, form)),
    );
  }

  give(): unknown {
    return this.domain.sampler.give(this.index, this.spelling === "respelled");
  }

  spelled(spelling: Spelling): Item {
    return this.domain.item(this.index, spelling);
  }

  part(field: number): Item {
    const { domain, index, spelling } = this;
    return (this.parts[field] ??= domain
      .part(field)
      .item(nth(domain.sampler.parts ?? [], field).indexIn(index), spelling));
  }

  override matches(actual: unknown): boolean {
    const { stored } = this;
    return sameValue(actual, stored[0]) || (stored.length > 1 && sameValue(actual, stored[1]));
  }

  override describe(): string {
    return show(this.stored[0]);
  }

  private each(form: (respelled: boolean) => unknown): unknown[] {
    return this.spelling === "either"
      ? [form(false), form(true)]
      : [form(this.spelling !== "plain")];
  }
}

/** A value that the type cannot hold. It equals nothing. */
export class Stray {
  readonly give: () => unknown;
  /** What storing it must throw. */
  readonly refusal: Refusal;

  constructor(misfit: Misfit, owner: string, role: string) {
    const { culprit, errors, field = role } = misfit;
    const printable = !isObject(culprit) && typeof culprit !== "string";
    const named = /^\w+$/.test(field) ? [field] : [];
    this.give = () => misfit.give();
    this.refusal = new Refusal(errors, [owner, ...named, ...(printable ? [String(culprit)] : [])]);
  }
}

export type Argument = Item | Stray;

export function admit(argument: unknown): asserts argument is Item {
  if (argument instanceof Stray) throw argument.refusal;
}

/** Refuses if any of them is a stray. */
export function admitAll<T extends unknown[]>(...given: T): { [At in keyof T]: Item } {
  if (given.some((one) => one instanceof Stray)) checkAll(...given.map((one) => () => admit(one)));
  return given as { [At in keyof T]: Item };
}

/** Whether two of the model's elements are equal: items, counts, or pairs of these. */
export function same(a: unknown, b: unknown): boolean {
  if (a instanceof Item) return b instanceof Item && a.index === b.index;
  if (Array.isArray(a)) return Array.isArray(b) && a.every((part, i) => same(part, b[i]));
  return typeof a === "number" && a === b;
}

/** No type has both strings and objects compared by content among its values, so the two cannot clash. */
function keyOf(value: unknown): unknown {
  return isObject(value) && !isReference(value) ? fingerprint(value) : value;
}

/** One of the types of a spec, by the name that messages give it. */
export interface Role {
  readonly name: string;
  readonly type: TypeNode;
  readonly order?: Order | undefined;
  /** It is stored as it is given, so -0 is no other spelling of 0. */
  readonly keepsZero?: boolean;
}

/** The samples of one type. */
export class Domain {
  readonly sampler: Sampler;
  readonly strays: readonly Stray[];
  readonly role: Role | undefined;
  private readonly items: Item[];
  private readonly made: Record<Spelling, Item[]> = { plain: [], respelled: [], either: [] };
  private readonly ranks: number[] = [];
  private readonly parts = new Map<number, Domain>();
  private asStored?: Map<unknown, Item>;
  private asGiven?: Map<unknown, Item>;

  /** Without a natural order, the ranks are an arbitrary one, for comparators to follow. */
  constructor(sampler: Sampler, owner = "", role?: Role) {
    const order = role?.order;
    this.sampler = sampler;
    this.role = role;
    this.strays = sampler.misfits.map((misfit) => new Stray(misfit, owner, role?.name ?? ""));
    const compare = (a: number, b: number): number =>
      order?.kind === "natural"
        ? sampler.compare(a, b, order, order.fields)
        : (a % 3) - (b % 3) || b - a;
    const indexes = Array.from({ length: sampler.size }, (_, index) => index);
    // A user's `compare` may not tell two samples apart. Only the first of them is then used.
    indexes.toSorted(compare).forEach((index, rank, sorted) => {
      if (rank === 0 || compare(nth(sorted, rank - 1), index) !== 0) this.ranks[index] = rank;
    });
    this.items = indexes.filter((i) => i in this.ranks).map((i) => this.item(i, "plain"));
  }

  get size(): number {
    return this.items.length;
  }

  /** Wraps around, so that a case written for ten values also runs on a boolean. */
  at(position: number): Item {
    return nth(this.items, position % this.size);
  }

  item(index: number, spelling: Spelling): Item {
    return (this.made[spelling][index] ??= new Item(this, index, spelling));
  }

  /** Distinct items: `count` of them, or all. */
  first(count: number): Item[] {
    return this.items.slice(0, count);
  }

  rankOf(index: number): number {
    return this.ranks[index] ?? NaN;
  }

  part(field: number): Domain {
    const known = this.parts.get(field);
    const domain = known ?? new Domain(nth(this.sampler.parts ?? [], field).sampler);
    this.parts.set(field, domain);
    return domain;
  }

  /** The item that a value from the class stands for. The model's own items stand for themselves. */
  recognize(value: unknown): Item | undefined {
    if (value instanceof Item) return value;
    return (this.asStored ??= this.formsBy((form) => form.stored[0])).get(keyOf(value));
  }

  /** The same for a value as a caller passed it, which storing may round. */
  recognizeGiven(value: unknown): Item | undefined {
    return (
      this.recognize(value) ??
      (this.asGiven ??= this.formsBy((form) => form.give())).get(keyOf(value))
    );
  }

  private formsBy(valueOf: (form: Item) => unknown): Map<unknown, Item> {
    const forms = this.items.flatMap((item) => [item.spelled("respelled"), item]);
    return new Map(forms.map((form) => [keyOf(valueOf(form)), form]));
  }
}
