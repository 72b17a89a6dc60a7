import type { Given } from "./given.js";

interface Span {
  readonly from: unknown;
  readonly to: unknown;
}

interface Row extends Span {
  readonly value: unknown;
}

/** A sorted array of half-open ranges, for a range set and a range map alike. */
export function ranges({ compareKeys }: Given): unknown {
  return class ByHand {
    static compare = compareKeys;
    static Range = { closedOpen: (from: unknown, to: unknown): Span => ({ from, to }) };
    rows: Row[] = [];

    constructor(items: readonly (Span | [Span, unknown])[]) {
      for (const item of items) {
        if (Array.isArray(item)) this.put(item[0], item[1]);
        else this.add(item);
      }
    }

    [Symbol.iterator](): Iterator<Row> {
      return this.rows.values();
    }

    indexAfter(key: unknown): number {
      let low = 0;
      for (let high = this.rows.length; low < high;) {
        const middle = (low + high) >>> 1;
        if (compareKeys(this.rows[middle]!.to, key) <= 0) low = middle + 1;
        else high = middle;
      }
      return low;
    }

    find(key: unknown): Row | undefined {
      const row = this.rows[this.indexAfter(key)];
      return row !== undefined && compareKeys(row.from, key) <= 0 ? row : undefined;
    }

    contains(key: unknown): boolean {
      return this.find(key) !== undefined;
    }

    get(key: unknown): unknown {
      return this.find(key)?.value;
    }

    add(range: Span): void {
      this.put(range, undefined);
    }

    put({ from, to }: Span, value: unknown): void {
      this.rows.splice(this.indexAfter(from), 0, { from, to, value });
    }

    remove({ from }: Span): boolean {
      return this.contains(from) && this.rows.splice(this.indexAfter(from), 1).length > 0;
    }
  };
}
