// A set, and an interner, as a map in which each key is its own value.

import { MapModel } from "../map/model.js";
import { Column } from "../multimap/columns.js";
import { unspecified } from "../script/expectation.js";
import type { Expr } from "../script/expr.js";
import { Item, same, type Argument, type Domain } from "../script/item.js";
import { expectedText, joined } from "../views/model/text.js";

type Other = Iterable<Argument>;

const isIn = (items: Other, item: Argument): boolean => [...items].some((one) => same(one, item));

export class ElementsModel extends MapModel {
  override put(element: unknown): boolean {
    return this.addAll([element]);
  }

  override putAll(elements: unknown): void {
    const given = [...(elements as Other)].filter((one, i, all) => !isIn(all.slice(0, i), one));
    super.putAll(given.filter((one) => !this.has(one)).map((one) => [one, one]));
  }

  add(element: Argument): this {
    this.put(element);
    return this;
  }

  addAll(elements: unknown): boolean {
    const before = this.size;
    this.putAll(elements);
    return this.size > before;
  }

  override copy(): ElementsModel {
    return this.holding(this);
  }

  override [Symbol.iterator](): IterableIterator<Item> {
    return this.keys();
  }

  union = (other: Other): ElementsModel => this.holding([...this, ...other]);
  difference = (other: Other): ElementsModel => this.holding(this.notIn(other));
  isSubsetOf = (other: Other): boolean => this.notIn(other).length === 0;
  isSupersetOf = (other: Other): boolean => this.lacking(other).length === 0;
  isDisjointFrom = (other: Other): boolean => this.notIn(other).length === this.size;

  symmetricDifference(other: Other): ElementsModel {
    return this.holding([...this.notIn(other), ...this.lacking(other)]);
  }

  /** The smaller gives the order. Whether a stray counts toward a size is left open. */
  intersection(other: Other): ElementsModel {
    const given = [...other];
    if (this.size === given.length && !given.every((one) => one instanceof Item)) unspecified();
    const smaller = this.size <= given.length ? [...this] : given;
    return this.holding(smaller.filter((one) => this.has(one) && isIn(given, one)));
  }

  intern = (element: Argument): number => this.add(element).idOf(element);
  idOf = (element: Argument): number => [...this].findIndex((one) => same(one, element));
  at = (id: unknown): unknown => (typeof id === "number" ? this.list[id]?.key : undefined);
  toColumn = (domain: Domain): Column => new Column(domain, [...this]);

  override toString(): unknown {
    return expectedText(joined("[", [...this], "]"));
  }

  override toJSON(): unknown {
    return this.list.map(({ key }) => key.json);
  }

  protected override probe(self: Expr, element: Item): Expr {
    return self.call("has", element);
  }

  private holding(elements: Other): ElementsModel {
    return new ElementsModel(this.spec, elements);
  }

  private notIn(other: Other): Item[] {
    return [...this].filter((one) => !isIn(other, one));
  }

  private lacking(other: Other): Argument[] {
    return [...other].filter((one) => !this.has(one));
  }
}
