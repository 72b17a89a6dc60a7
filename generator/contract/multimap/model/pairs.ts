import type { Argument, Item } from "../../script/item.js";
import type { ViewKind } from "../../views/view.js";

export interface Pair {
  readonly key: Item;
  value: Item;
  /** The stored pair that this one is computed from. */
  readonly origin?: Pair;
}

/** A key, for as long as it is present. */
export interface Group {
  readonly key: Item;
}

/** Which views a multimap gives. */
export interface ViewKinds {
  readonly values: Extract<ViewKind, "Collection" | "List" | "Set" | "SortedSet">;
  readonly sortedKeys: boolean;
  /** `values()` and `entries()` are Lists. */
  readonly listed: boolean;
}

/** The contents behind a multimap of the model. All sequences are in iteration order. */
export interface Pairs {
  readonly form: ViewKinds;
  /** Whether a key's values come in a promised order. */
  readonly valuesOrdered: boolean;
  /** Whether all pairs are in one order of insertion. */
  readonly linked: boolean;
  readonly adds: boolean;
  /** For a utility's result: all stored pairs. A change to any of them may end an iteration. */
  hidden?(): readonly Pair[];
  /** Counts the changes to the stored pairs. */
  version(): number;
  all(): readonly Pair[];
  of(key: unknown): readonly Pair[];
  groups(): readonly Group[];
  /** Comes before every write. */
  open(): void;
  /** Refuses a key, or a pair, that cannot be added. */
  admit(key: Argument, value?: Argument): void;
  add(key: Item, value: Item, before?: Pair): boolean;
  set(pair: Pair, value: Item): void;
  drop(pairs: readonly Pair[]): void;
  replace(key: Item, values: readonly Item[]): void;
}
