// Keeps a table in step with a real multimap, and lists the calls that compare the two.

import { spreadOut } from "../../script/choices.js";
import type { Expr, Script } from "../../script/expr.js";
import type { Item } from "../../script/item.js";
import { spread } from "../../script/iterators.js";
import type { Audited } from "../../script/run.js";
import type { Pair } from "./pairs.js";
import { readKeys, readPairs } from "./readings.js";
import type { Shape, Table } from "./table.js";

/** How many keys and how many pairs an audit looks up one by one. */
const MOST_LOOKUPS = 6;

const nameOf = ({ key, value }: Pair): string => `${key.index} ${value.index}`;

export class TableAudit implements Audited {
  readonly isView: boolean;
  private readonly table: Table;
  private readonly shape: Shape;
  private readonly lookUp: (self: Expr, pair: Pair) => Script;

  /** `lookUp` gives the calls that find a pair through the indexes. */
  constructor(table: Table, shape: Shape, lookUp: TableAudit["lookUp"]) {
    this.table = table;
    this.shape = shape;
    this.isView = shape.members === undefined;
    this.lookUp = lookUp;
  }

  get stale(): boolean {
    return this.table.stale;
  }

  get changes(): number {
    return this.table.changes;
  }

  follow(real: unknown): void {
    const { table } = this;
    table.stale = false;
    if (table.rules.ordering !== "none" && table.valuesOrdered) return;
    const held = table.keys();
    const seen = groupBy(readPairs(real, this.shape, held) ?? [], (pair) => pair.key);
    const order =
      seen.size > 0 ? [...seen.keys()] : readKeys(real, this.shape)?.map(({ index }) => index);
    const placeOfKey = new Map(order?.map((index, place) => [index, place]));
    table.arrange(
      (key) => placeOfKey.get(key.index) ?? -1,
      (pairs) => inOrderOf(seen.get(pairs[0]?.key.index ?? -1) ?? [], pairs),
    );
  }

  checkpoint(): (real: unknown) => boolean {
    const before = new Set(this.table.all().map(nameOf));
    return (real) => {
      const after = new Set(this.table.all().map(nameOf));
      const [keys, pairs] = [readKeys(real, this.shape), readPairs(real, this.shape)];
      // Either the class cannot show what it holds, or the audit that follows says what is wrong.
      if (keys === undefined || pairs === undefined)
        return this.shape.members?.includes("iterator") === true;
      const found = new Set(pairs.map(nameOf));
      const lost = [...before].some((name) => after.has(name) && !found.has(name));
      const invented = [...found].some((name) => !before.has(name) && !after.has(name));
      this.table.stale = true;
      if (!lost && !invented) this.table.load(keys, pairs);
      return true;
    };
  }

  audit(self: Expr): Script {
    const keys = spreadOut(this.table.keys(), MOST_LOOKUPS);
    const pairs = spreadOut(this.table.all(), MOST_LOOKUPS);
    return [
      spread(self),
      self.get("size"),
      self.get("keyCount"),
      spread(self.call("distinctKeys")),
      ...keys.flatMap((key) => [self.call("count", key), self.call("valuesOf", key)]),
      ...pairs.flatMap((pair) => [
        self.call("containsEntry", pair.key, pair.value),
        ...this.lookUp(self, pair),
      ]),
    ];
  }
}

function groupBy(pairs: readonly Pair[], itemOf: (pair: Pair) => Item): Map<number, Pair[]> {
  const groups = new Map<number, Pair[]>();
  for (const pair of pairs) {
    const { index } = itemOf(pair);
    if (groups.get(index)?.push(pair) === undefined) groups.set(index, [pair]);
  }
  return groups;
}

/** The same `pairs`, in the order in which their values come in `example`. */
function inOrderOf(example: readonly Pair[], pairs: readonly Pair[]): Pair[] {
  const waiting = groupBy(pairs, (pair) => pair.value);
  const placed = example.flatMap(({ value }) => waiting.get(value.index)?.shift() ?? []);
  return [...placed, ...[...waiting.values()].flat()];
}
