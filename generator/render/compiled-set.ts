/** What a set and an interner from `compile` both have. */
interface Elements<E> extends Iterable<E> {
  readonly size: number;
  isEmpty(): boolean;
  has(element: E): boolean;
  clear(): void;
  clone(): this;
  trimToSize(): void;
  toString(): string;
  toJSON(): unknown[];
}

/** An instance of a class from `compile`, for a spec with `kind: "set"`. */
export interface CompiledSet<E> extends Set<E>, Omit<Elements<E>, keyof Set<E> | "clone"> {
  put(element: E): boolean;
  addAll(elements: Iterable<E> & object): boolean;
  clone(): this;
}

/** An instance of a class from `compile`, for a spec with `kind: "interner"`. */
export interface CompiledInterner<E> extends Elements<E> {
  intern(element: E): number;
  idOf(element: E): number;
  at(id: number): E | undefined;
  /** Its form depends on the type: a struct gives a column for each field. */
  toColumn(): object;
}

/** Required if the spec has `comparator`. */
interface Comparators<E> {
  readonly compareKeys: (a: E, b: E) => number;
}

export interface CompiledSetClass<E, Instance = CompiledSet<E>> {
  new (elements?: Iterable<E> | null, comparators?: Comparators<E>): Instance;
  from(elements: Iterable<E>, comparators?: Comparators<E>): Instance;
  withCapacity(capacity: number, comparators?: Comparators<E>): Instance;
  fromJSON(json: unknown, comparators?: Comparators<E>): Instance;
}
