import { checkAll, refuse } from "../../script/expectation.js";
import { admit, type Item } from "../../script/item.js";
import { REMOVES_ONLY, type Backing } from "./backing.js";
import { SetModel } from "./collection.js";

interface Bound {
  readonly rank: number;
  readonly inclusive: boolean;
}

/** A part of a sorted set. Its ranks are multiplied by `sign`, so `low` is where iteration starts. */
interface Span {
  readonly sign: 1 | -1;
  readonly low: Bound;
  readonly high: Bound;
}

const ALL: Span = {
  sign: 1,
  low: { rank: -Infinity, inclusive: true },
  high: { rank: Infinity, inclusive: true },
};

function holds({ sign, low, high }: Span, item: Item): boolean {
  const rank = sign * item.rank;
  const above = rank > low.rank || (low.inclusive && rank === low.rank);
  return above && (rank < high.rank || (high.inclusive && rank === high.rank));
}

function within(whole: Backing, span: Span): Backing {
  const inRange = (element: unknown): void => {
    if (!holds(span, element as Item)) refuse("RangeError");
  };
  const admitInRange = (element: unknown): void =>
    checkAll(
      () => whole.admit(element),
      () => inRange(element),
    );
  return {
    ...whole,
    cells() {
      const cells = whole.cells().filter((cell) => holds(span, cell.element as Item));
      return span.sign === 1 ? cells : cells.reverse();
    },
    admit: whole.admit === REMOVES_ONLY.admit ? REMOVES_ONLY.admit : admitInRange,
  };
}

export class SortedSetModel extends SetModel {
  private readonly whole: Backing;
  private readonly span: Span;

  constructor(whole: Backing, span: Span = ALL) {
    super(span === ALL ? whole : within(whole, span));
    this.whole = whole;
    this.span = span;
  }

  readonly comparator = (a: Item, b: Item): number => this.span.sign * (a.rank - b.rank);

  first(): unknown {
    return this.toArray()[0];
  }

  last(): unknown {
    return this.toArray().at(-1);
  }

  // A stray has no rank, so every comparison with it is false.
  floor(item: Item): unknown {
    return this.items().findLast((other) => this.comparator(other, item) <= 0);
  }

  lower(item: Item): unknown {
    return this.items().findLast((other) => this.comparator(other, item) < 0);
  }

  ceiling(item: Item): unknown {
    return this.items().find((other) => this.comparator(other, item) >= 0);
  }

  higher(item: Item): unknown {
    return this.items().find((other) => this.comparator(other, item) > 0);
  }

  pollFirst(): unknown {
    const first = this.first();
    this.drop(this.backing.cells().slice(0, 1));
    return first;
  }

  pollLast(): unknown {
    return this.descendingSet().pollFirst();
  }

  headSet(to: Item, inclusive = false): SortedSetModel {
    return new SortedSetModel(this.whole, { ...this.span, high: this.bound(to, inclusive) });
  }

  tailSet(from: Item, inclusive = true): SortedSetModel {
    return new SortedSetModel(this.whole, { ...this.span, low: this.bound(from, inclusive) });
  }

  subSet(from: Item, to: Item, fromInclusive = true, toInclusive = false): SortedSetModel {
    if (this.comparator(from, to) > 0) refuse("RangeError");
    const [low, high] = [this.bound(from, fromInclusive), this.bound(to, toInclusive)];
    return new SortedSetModel(this.whole, { ...this.span, low, high });
  }

  descendingSet(): SortedSetModel {
    const { sign, low, high } = this.span;
    const flip = (bound: Bound): Bound => ({ ...bound, rank: -bound.rank });
    return new SortedSetModel(this.whole, {
      sign: sign === 1 ? -1 : 1,
      low: flip(high),
      high: flip(low),
    });
  }

  private items(): Item[] {
    return this.toArray() as Item[];
  }

  /** As in Java, a sub-view may not reach outside this one. */
  private bound(item: Item, inclusive: boolean): Bound {
    admit(item);
    const { sign, low, high } = this.span;
    const rank = sign * item.rank;
    const inside = inclusive ? holds(this.span, item) : low.rank <= rank && rank <= high.rank;
    return inside ? { rank, inclusive } : refuse("RangeError");
  }
}
