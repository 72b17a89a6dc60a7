import type { Mutability } from "../../spec/spec.js";
import { Ledger, withKey, type Rules } from "../tuples/model.js";
import { range, spreadOut } from "../script/choices.js";
import { checkCount } from "../script/expectation.js";
import { admit, same, Item } from "../script/item.js";
import { AUDITED } from "../script/run.js";
import { spread, visits } from "../script/terms.js";
import type { Backing } from "../views/model/backing.js";
import { itemsOf } from "../views/model/collection.js";
import { MultisetModel } from "../views/model/multiset.js";

interface Element {
  readonly key: Item;
}

interface Occurrence {
  readonly element: Element;
}

/** A record for each distinct element and for each occurrence. */
class Bag {
  readonly ledger: Ledger;
  private elements: Element[] = [];
  private occurrences: Occurrence[] = [];

  constructor(rules: Rules) {
    this.ledger = new Ledger(rules, (self) => [
      spread(self),
      self.get("size"),
      self.get("distinctCount"),
      visits(self, "forEachEntry", 2),
      ...spreadOut(this.elements, 6).map(({ key }) => self.call("count", key)),
    ]);
  }

  add(key: Item): boolean {
    const known = withKey(this.elements, key);
    const element = known ?? { key };
    if (known === undefined) this.elements.push(element);
    this.occurrences.push({ element });
    this.ledger.changes++;
    return true;
  }

  distinct(): Backing {
    return this.ledger.backing(
      () => this.inOrder(),
      ({ key }) => key,
      (element) => this.drop((occurrence) => occurrence.element === element),
    );
  }

  all(): Backing {
    const backing = this.ledger.backing(
      () =>
        this.inOrder().flatMap((own) => this.occurrences.filter(({ element }) => element === own)),
      ({ element }) => element.key,
      (doomed) => this.drop((occurrence) => occurrence === doomed),
    );
    return { ...backing, admit, add: (key) => this.add(key as Item) };
  }

  private inOrder(): readonly Element[] {
    return this.ledger.inOrder(this.elements, ({ key }) => key);
  }

  private drop(test: (occurrence: Occurrence) => boolean): void {
    this.occurrences = this.occurrences.filter((occurrence) => !test(occurrence));
    const left = new Set(this.occurrences.map(({ element }) => element));
    this.elements = this.elements.filter((element) => left.has(element));
  }
}

function countIn(elements: readonly unknown[], element: unknown): number {
  return elements.filter((other) => other === element || same(other, element)).length;
}

export class GeneratedMultisetModel extends MultisetModel {
  readonly [AUDITED]: Ledger;

  constructor(rules: Rules, elements: unknown) {
    const bag = new Bag(rules);
    for (const element of itemsOf(elements)) {
      admit(element);
      bag.add(element);
    }
    super(bag.all(), bag.ledger.keySet(bag.distinct()));
    this[AUDITED] = bag.ledger;
  }

  get distinctCount(): number {
    return this.elementSet().size;
  }

  forEachEntry(visit: (...entry: unknown[]) => void): void {
    for (const entry of this.entrySet()) visit(...(entry as unknown[]));
  }

  mostCommon(n = Infinity): unknown[] {
    if (n !== Infinity) checkCount(n);
    const entries = this.entrySet().toArray() as [Item, number][];
    return entries.toSorted((a, b) => b[1] - a[1]).slice(0, n);
  }

  firstEntry = (): unknown => this.entrySet().toArray().at(0);
  lastEntry = (): unknown => this.entrySet().toArray().at(-1);
  union = (other: unknown): unknown => this.combined(other, Math.max);
  intersection = (other: unknown): unknown => this.combined(other, Math.min);
  sum = (other: unknown): unknown => this.combined(other, (ours, theirs) => ours + theirs);
  difference = (other: unknown): unknown => this.combined(other, (ours, theirs) => ours - theirs);

  containsOccurrences(other: unknown): boolean {
    const wanted = itemsOf(other);
    return wanted.every((x) => x instanceof Item && countIn(wanted, x) <= this.count(x));
  }

  /** A stray is refused only if the result would have it. */
  private combined(other: unknown, count: (ours: number, theirs: number) => number): unknown {
    const theirs = itemsOf(other);
    const distinct = [...this.elementSet(), ...theirs].filter(
      (x, at, all) => !all.slice(0, at).some((earlier) => same(earlier, x)),
    );
    const times = (x: unknown): number => count(this.count(x), countIn(theirs, x));
    const elements = distinct.flatMap((x) => range(times(x)).map(() => x));
    return new GeneratedMultisetModel(this[AUDITED].rules, elements);
  }

  trimToSize(): void {
    this.backing.open();
  }

  copy(mutability: Mutability): GeneratedMultisetModel {
    return new GeneratedMultisetModel({ ...this[AUDITED].rules, mutability }, this);
  }

  clone(): GeneratedMultisetModel {
    return this.copy("mutable");
  }

  override toJSON(): unknown {
    return this.entrySet().toJSON();
  }
}
