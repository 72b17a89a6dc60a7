import { mayRefuse, refuse } from "../../script/expectation.js";

/** One place in a view. `source` is what it stands for, and stays the same while it is there. */
export interface Cell {
  readonly element: unknown;
  readonly source: object;
}

/** What a view of the model reads and writes. A member that may not be used refuses. */
export interface Backing {
  cells(): readonly Cell[];
  /** Changes whenever the cells may have. */
  version(): number;
  /** What an iteration may depend on, besides its own cells. */
  watched(): readonly object[];
  /** Its cells may be those of `watched` that pass a test. */
  readonly filters?: boolean;
  /** Comes before every write. */
  open(): void;
  drop(cells: readonly Cell[]): void;
  /** Refuses what cannot be added. */
  admit(element: unknown): void;
  add(element: unknown, before?: Cell): boolean;
  /** Refuses what cannot replace an element. */
  admitReplacement(element: unknown): void;
  set(cell: Cell, element: unknown): void;
}

function cannot(): never {
  return refuse("TypeError");
}

/** The part of a backing for a view that removes but does not add. */
export const REMOVES_ONLY = { admit: cannot, add: cannot, admitReplacement: cannot, set: cannot };

export function sameObjects(a: readonly object[], b: readonly object[]): boolean {
  return a.length === b.length && a.every((object, i) => object === b[i]);
}

/** Returns a function that gives the cells, and fails fast once they are no longer those of now. */
export function watch(backing: Backing): () => readonly Cell[] {
  const sources = (cells: readonly Cell[]): object[] => cells.map((cell) => cell.source);
  const [first, version, watched] = [backing.cells(), backing.version(), backing.watched().slice()];
  return () => {
    if (backing.version() === version) return first;
    const cells = backing.cells();
    if (!sameObjects(sources(cells), sources(first))) {
      // Replacing a value in its place is no change to a walk, even if a filter now hides it.
      const isReplaced = backing.filters && sameObjects(backing.watched(), watched);
      if (first.length === 0 || isReplaced) mayRefuse("ConcurrentModificationError");
      refuse("ConcurrentModificationError", "removeIf");
    }
    return sameObjects(backing.watched(), watched)
      ? cells
      : mayRefuse("ConcurrentModificationError");
  };
}

export function iterate(backing: Backing): IterableIterator<unknown> {
  const cells = watch(backing);
  function* steps(): Generator {
    for (let index = 0, cell = cells()[0]; cell; cell = cells()[++index]) yield cell.element;
  }
  return steps();
}
