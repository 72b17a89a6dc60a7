import { levels, type Given, type Visit } from "./given.js";

/** What holds one key's values. */
interface Holder<Values> {
  start(value: unknown): Values;
  add(values: Values, value: unknown): void;
  has(values: Values, value: unknown): boolean;
  remove(values: Values, value: unknown): boolean;
  size(values: Values): number;
  items(values: Values): Iterable<unknown>;
  array(values: Values): readonly unknown[];
  each(values: Values, visit: Visit): void;
}

/** A list, or a sorted set. `find` gives a value's index, or `~` the index at which it belongs. */
export function arrays({ start, collection, valueId, compareValues }: Given): Holder<unknown[]> {
  function bisect(values: unknown[], value: unknown): number {
    let low = 0;
    for (let high = values.length; low < high;) {
      const middle = (low + high) >>> 1;
      const sign = compareValues(values[middle], value);
      if (sign === 0) return middle;
      if (sign < 0) low = middle + 1;
      else high = middle;
    }
    return ~low;
  }
  function scan(values: unknown[], value: unknown): number {
    if (valueId) return values.findIndex((other) => compareValues(other, value) === 0);
    return value === value ? values.indexOf(value) : values.findIndex(Number.isNaN);
  }
  function insert(values: unknown[], value: unknown): void {
    const at = bisect(values, value);
    if (at < 0) values.splice(~at, 0, value);
  }
  const find = collection === "list" ? scan : bisect;
  return {
    start,
    add: collection === "list" ? (values, value) => values.push(value) : insert,
    has: (values, value) => find(values, value) >= 0,
    remove(values, value) {
      const at = find(values, value);
      if (at < 0) return false;
      // `splice` would allocate its result.
      for (let i = at + 1; i < values.length; i++) values[i - 1] = values[i];
      values.pop();
      return true;
    },
    size: (values) => values.length,
    items: (values) => values,
    array: (values) => values,
    each(values, visit) {
      for (let i = 0; i < values.length; i++) visit(values[i]);
    },
  };
}

/** A `Set`, or a `Map` from what stands for each value. */
export function sets({ valueId }: Given): Holder<Set<unknown> | Map<unknown, unknown>> {
  type Values = Set<unknown> | Map<unknown, unknown>;
  const id = valueId ?? ((value) => value);
  const add = (values: Values, value: unknown): Values =>
    valueId
      ? (values as Map<unknown, unknown>).set(id(value), value)
      : (values as Set<unknown>).add(value);
  return {
    start: (value) => add(valueId ? new Map() : new Set(), value),
    add,
    has: (values, value) => values.has(id(value)),
    remove: (values, value) => values.delete(id(value)),
    size: (values) => values.size,
    items: (values) => values.values(),
    array: (values) => [...values.values()],
    each(values, visit) {
      for (const value of values.values()) visit(value);
    },
  };
}

export function multimap(given: Given): unknown {
  const { keyId, collection, ordering, compareKeys, eachCell } = given;
  const holder = (
    collection === "list" || collection === "sorted-set" ? arrays(given) : sets(given)
  ) as Holder<unknown>;
  const { find, open, all } = levels<unknown>(given.outerId);
  const NONE: readonly unknown[] = [];

  return class ByHand {
    root = new Map<unknown, unknown>();
    /** Where keys are sorted, the key behind each id that is not its own key. */
    keys = new Map<unknown, unknown>();

    held(key: unknown): unknown {
      return find(this.root, key)?.get(keyId(key));
    }

    put(key: unknown, value: unknown): void {
      const map = open(this.root, key);
      const id = keyId(key);
      const values = map.get(id);
      if (values !== undefined) return holder.add(values, value);
      map.set(id, holder.start(value));
      if (ordering === "sorted" && id !== key) this.keys.set(id, key);
    }

    remove(key: unknown, value: unknown): boolean {
      const map = find(this.root, key);
      const id = keyId(key);
      const values = map?.get(id);
      if (values === undefined || !holder.remove(values, value)) return false;
      if (holder.size(values) === 0) map?.delete(id);
      return true;
    }

    removeAll(key: unknown): readonly unknown[] {
      const map = find(this.root, key);
      const id = keyId(key);
      const values = map?.get(id);
      return values !== undefined && map?.delete(id) ? holder.array(values) : NONE;
    }

    count(key: unknown): number {
      const values = this.held(key);
      return values === undefined ? 0 : holder.size(values);
    }

    containsKey(key: unknown): boolean {
      return this.held(key) !== undefined;
    }

    containsEntry(key: unknown, value: unknown): boolean {
      const values = this.held(key);
      return values !== undefined && holder.has(values, value);
    }

    firstValue(key: unknown): unknown {
      for (const value of this.get(key)) return value;
      return undefined;
    }

    get(key: unknown): Iterable<unknown> {
      const values = this.held(key);
      return values === undefined ? NONE : holder.items(values);
    }

    valuesOf(key: unknown): readonly unknown[] {
      const values = this.held(key);
      return values === undefined ? NONE : holder.array(values);
    }

    group(key: unknown): Iterable<unknown> {
      return this.get(key);
    }

    *groups(): Generator<[unknown, Iterable<unknown>]> {
      for (const map of all(this.root))
        for (const [id, values] of map) yield [id, holder.items(values)];
    }

    forEachWithin(low: unknown, high: unknown, visit: Visit): void {
      eachCell(low, high, (key) => this.forEachValue(key, visit));
    }

    copyValuesWithin(low: unknown, high: unknown, target: unknown[]): number {
      let count = 0;
      this.forEachWithin(low, high, (value) => void (target[count++] = value));
      return count;
    }

    span(key: unknown): { values: readonly unknown[]; start: number; end: number } {
      const values = this.valuesOf(key);
      return { values, start: 0, end: values.length };
    }

    forEachValue(key: unknown, visit: Visit): void {
      const values = this.held(key);
      if (values !== undefined) holder.each(values, visit);
    }

    forEach(visit: Visit): void {
      if (ordering === "sorted") {
        const keyOf = (id: unknown): unknown => this.keys.get(id) ?? id;
        const ids = [...this.root.keys()].sort((a, b) => compareKeys(keyOf(a), keyOf(b)));
        for (const id of ids) holder.each(this.root.get(id), visit);
      } else {
        for (const map of all(this.root))
          for (const values of map.values()) holder.each(values, visit);
      }
    }
  };
}
