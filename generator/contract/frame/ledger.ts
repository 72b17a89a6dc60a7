// What the models share. All kinds but the multimap build `ordering: none` as they do `insertion`,
// so their models hold it to that order.

import type { Mutability } from "../../spec/spec.js";
import { refuse } from "../script/expectation.js";
import type { Expr, Script } from "../script/expr.js";
import { Item } from "../script/item.js";
import type { Audited } from "../script/run.js";
import { REMOVES_ONLY, type Backing, type Cell } from "../views/model/backing.js";
import { SetModel, type CollectionModel } from "../views/model/collection.js";
import { MapViewModel, SortedMapViewModel } from "../views/model/map-view.js";
import { SortedSetModel } from "../views/model/sorted-set.js";
import { joined, type Text } from "../views/model/text.js";

export interface Rules {
  readonly mutability?: Mutability;
  readonly ordering?: string;
}

/** Keeps a model's rules, and notes the writes to it. */
export class Ledger implements Audited {
  readonly rules: Rules;
  readonly audit: (self: Expr) => Script;
  readonly isView = false;
  stale = true;
  changes = 0;

  constructor(rules: Rules, audit: Ledger["audit"]) {
    this.rules = rules;
    this.audit = audit;
  }

  follow(): void {
    this.stale = false;
  }

  /** Comes before every write. */
  open(): void {
    this.stale = true;
    if (this.rules.mutability === "immutable") refuse("TypeError");
  }

  /** The records in the order of iteration, given those in the order of arrival. */
  inOrder<T>(records: readonly T[], keyOf: (record: T) => Item): readonly T[] {
    if (this.rules.ordering !== "sorted") return records;
    return records.toSorted((a, b) => keyOf(a).rank - keyOf(b).rank);
  }

  /** A cell for each record that `select` gives. It removes but does not add. */
  backing<T extends object>(
    select: () => readonly T[],
    show: (record: T) => unknown,
    drop: (records: ReadonlySet<T>) => void,
  ): Backing {
    return {
      cells: () => select().map((record) => ({ element: show(record), source: record })),
      version: () => this.changes,
      watched: select,
      open: () => this.open(),
      drop: (cells) => {
        this.changes += cells.length;
        drop(new Set(cells.map(({ source }) => source as T)));
      },
      ...REMOVES_ONLY,
    };
  }

  keySet(backing: Backing): SetModel {
    return this.rules.ordering === "sorted" ? new SortedSetModel(backing) : new SetModel(backing);
  }
}

export function withKey<T extends { readonly key: Item }>(
  records: readonly T[],
  key: unknown,
): T | undefined {
  return key instanceof Item ? records.find((record) => record.key.index === key.index) : undefined;
}

/** Reads an argument that must be an iterable of entries or cells. */
export function tuplesOf(iterable: unknown): Item[][] {
  const tuples = Array.from(iterable as Iterable<unknown>);
  return tuples.every(Array.isArray) ? (tuples as Item[][]) : refuse("TypeError", "each");
}

/** The entries of a map, which print as the map does. */
class EntriesModel extends SetModel {
  override text(): Text {
    const parts = (this.toArray() as unknown[][]).map(([key, value]) => [key, "=", value]);
    return joined("{", parts, "}");
  }
}

/** A map whose values are items. Only one with sorted keys is asked about their order. */
export class ItemMapModel extends SortedMapViewModel {
  readonly pairs: SetModel;

  constructor(keys: SetModel, valueOf: (key: unknown) => unknown) {
    super(keys as SortedSetModel, valueOf as (key: unknown) => CollectionModel);
    const { backing } = keys;
    const withValue = (cell: Cell): Cell => ({
      ...cell,
      element: [cell.element, valueOf(cell.element)],
    });
    this.pairs = new EntriesModel({ ...backing, cells: () => backing.cells().map(withValue) });
  }

  override equals(other: unknown): boolean {
    const isMap = other instanceof MapViewModel || other instanceof Map;
    return isMap && this.pairs.equals(new Set(other.entries()));
  }

  override hashCode(): unknown {
    return this.pairs.hashCode();
  }

  override toJSON(): unknown {
    return this.pairs.toJSON();
  }

  override toString(): unknown {
    return this.pairs.toString();
  }
}
