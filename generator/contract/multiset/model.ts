import type { Mutability } from "../../spec/spec.js";
import { Ledger, type Rules } from "../frame/ledger.js";
import { MultimapModel } from "../multimap/model/multimap.js";
import { Table } from "../multimap/model/table.js";
import { visits } from "../script/callbacks.js";
import { range, spreadOut } from "../script/choices.js";
import { checkCount } from "../script/expectation.js";
import { admit, admitAll, Item, same } from "../script/item.js";
import { spread } from "../script/iterators.js";
import { AUDITED } from "../script/run.js";
import { itemsOf } from "../views/model/collection.js";
import { MultisetModel } from "../views/model/multiset.js";

function countIn(elements: readonly unknown[], element: unknown): number {
  return elements.filter((other) => other === element || same(other, element)).length;
}

/** As in Guava, it is the `keys()` of a multimap. Each element is its own value there. */
export class GeneratedMultisetModel extends MultisetModel {
  readonly [AUDITED]: Ledger;

  constructor(rules: Rules, elements: unknown) {
    const ordering = rules.ordering === "sorted" ? "sorted" : "insertion";
    const table = new Table({ collection: "list", ordering });
    const multimap = new MultimapModel(table);
    const ledger = new Ledger(rules, (self) => [
      spread(self),
      self.get("size"),
      self.get("distinctCount"),
      visits(self, "forEachEntry", 2),
      ...spreadOut(table.keys(), 6).map((key) => self.call("count", key)),
    ]);
    const add = (element: unknown): boolean => table.add(element as Item, element as Item);
    admitAll(...itemsOf(elements)).forEach((element) => add(element));
    table.open = () => ledger.open();
    super({ ...multimap.keys().backing, admit, add }, multimap.keySet());
    this[AUDITED] = Object.defineProperty(ledger, "changes", { get: () => table.changes });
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
