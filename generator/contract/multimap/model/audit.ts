// Keeps a table in step with a real multimap, and lists the calls that compare the two.

import { spreadOut } from "../../script/choices.js";
import { drain } from "../../script/expectation.js";
import { invoke, type Expr } from "../../script/expr.js";
import type { Domain, Item } from "../../script/item.js";
import type { Audited, Script } from "../../script/run.js";
import { recognized, spread } from "../../script/terms.js";
import type { Pair } from "./pairs.js";
import type { Table } from "./table.js";

/** How many keys and how many pairs an audit looks up one by one. */
const MOST_LOOKUPS = 6;

const nameOf = ({ key, value }: Pair): string => `${key.index} ${value.index}`;

export class TableAudit implements Audited {
  private readonly table: Table;
  private readonly domains: readonly [keys: Domain, values: Domain];
  private readonly lookUp: (self: Expr, pair: Pair) => Script;

  /** `lookUp` gives the calls that find a pair through the indexes. */
  constructor(table: Table, domains: TableAudit["domains"], lookUp: TableAudit["lookUp"]) {
    this.table = table;
    this.domains = domains;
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
    const seen = groupBy(this.read(real) ?? [], (pair) => pair.key);
    const placeOfKey = new Map([...seen.keys()].map((index, place) => [index, place]));
    table.arrange(
      (key) => placeOfKey.get(key.index) ?? -1,
      (pairs) => inOrderOf(seen.get(pairs[0]?.key.index ?? -1) ?? [], pairs),
    );
  }

  checkpoint(): (real: unknown) => void {
    const before = new Set(this.table.all().map(nameOf));
    return (real) => {
      const after = new Set(this.table.all().map(nameOf));
      const pairs = this.read(real);
      if (pairs === undefined) return;
      const found = new Set(pairs.map(nameOf));
      const lost = [...before].some((name) => after.has(name) && !found.has(name));
      const invented = [...found].some((name) => !before.has(name) && !after.has(name));
      this.table.stale = true;
      if (lost || invented) return;
      const keys = drain(invoke(real, "distinctKeys")).map((key) =>
        recognized(this.domains[0], key),
      );
      this.table.load(keys, pairs);
    };
  }

  audit(self: Expr): Script {
    const keys = spreadOut(this.table.groups(), MOST_LOOKUPS).map(({ key }) => key);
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

  /** Undefined if it cannot be read. The audit that follows then says why. */
  private read(real: unknown): Pair[] | undefined {
    const [keys, values] = this.domains;
    try {
      return (drain(real) as unknown[][]).map(([key, value]) => ({
        key: recognized(keys, key),
        value: recognized(values, value),
      }));
    } catch {
      return undefined;
    }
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
