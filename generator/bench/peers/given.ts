// The hand-written classes are ordinary code. All that depends on a spec's types is given to them.

export type Compare = (a: unknown, b: unknown) => number;

/** What stands for an item as the key of a `Map`. */
export type IdOf = (item: unknown) => unknown;

/** A class is given only what it reads. */
export interface Given {
  readonly keyId: IdOf;
  /** With nested Maps, this finds the inner Map, and `keyId` the entry in it. */
  readonly outerId?: IdOf;
  /** Absent where a `Set` takes the values as they are. */
  readonly valueId?: IdOf;
  readonly columnId: IdOf;
  readonly compareKeys: Compare;
  readonly compareValues: Compare;
  /** A new array with one value. */
  readonly start: (value: unknown) => unknown[];
  /** Calls `visit` with each key of a box. */
  readonly eachCell: (low: unknown, high: unknown, visit: Visit) => void;
  readonly collection: string;
  readonly ordering: string;
  readonly maxSize?: number;
}

/**
 * The ways to make an array, given its first value. In V8 a literal has room for one value and then
 * for 19, and `new Array()` for four. Which is smaller or faster depends on the data, so both race.
 */
export const arrayStarts = {
  "[value]": (value: unknown): unknown[] => [value],
  "new Array()": (value: unknown): unknown[] => {
    const values = new Array<unknown>();
    values.push(value);
    return values;
  },
};

/** Makes the hand-written class. */
export type Peer = (given: Given) => unknown;

export type Visit = (value: unknown) => void;

interface Levels<T> {
  /** The Map that has this key's entry, if any does. */
  readonly find: (root: Map<unknown, unknown>, key: unknown) => Map<unknown, T> | undefined;
  /** The same, made if need be. */
  readonly open: (root: Map<unknown, unknown>, key: unknown) => Map<unknown, T>;
  readonly all: (root: Map<unknown, unknown>) => Iterable<Map<unknown, T>>;
}

/** One Map, or a Map of Maps. */
export function levels<T>(outerId: IdOf | undefined): Levels<T> {
  type Inner = Map<unknown, T>;
  if (outerId === undefined) {
    const itself = (root: Map<unknown, unknown>): Inner => root as Inner;
    return { find: itself, open: itself, all: (root) => [itself(root)] };
  }
  return {
    find: (root, key) => root.get(outerId(key)) as Inner | undefined,
    open(root, key) {
      let inner = root.get(outerId(key)) as Inner | undefined;
      if (inner === undefined) root.set(outerId(key), (inner = new Map()));
      return inner;
    },
    all: (root) => root.values() as Iterable<Inner>,
  };
}
