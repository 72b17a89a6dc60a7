import type { Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import type { Domain } from "../script/item.js";

export type ViewKind =
  "Collection" | "List" | "Set" | "SortedSet" | "Multiset" | "MapView" | "SortedMapView";

/** What a suite has to know of a view. The elements of a map view are its keys. */
export interface View {
  /** For case names: `get(k).subList()`. */
  readonly name: string;
  readonly kind: ViewKind;
  /** How to get it from the collection that it shows. */
  of(owner: Expr): Expr;
  /** Some that it has, and some that it has not. At least one. */
  readonly elements: readonly unknown[];
  /** What it cannot have. */
  readonly strays: readonly unknown[];
  /** The domain of its elements, unless they are pairs. */
  readonly domain?: Domain;
  /** For a long list: the positions to try. */
  readonly positions?: readonly number[];
  /** For a map view: the view of a key's values. */
  readonly values?: Omit<View, "of">;
}

/** A use of one member of a `Subject`, whose value is `self`. */
export interface Operation<Subject> {
  /** The name of the member, and perhaps more words. */
  readonly name: string;
  readonly writes: boolean;
  readonly call: (self: Expr, subject: Subject, choose: Choose) => Expr;
}

type Calls<Subject> = Readonly<Record<string, Operation<Subject>["call"]>>;

export function operations<Subject>(
  reads: Calls<Subject>,
  writes: Calls<Subject> = {},
): Operation<Subject>[] {
  return [reads, writes].flatMap((calls) =>
    Object.entries(calls).map(([name, call]) => ({ name, writes: calls === writes, call })),
  );
}

/** For each name, a call of that member with the arguments that `args` chooses. */
export function each<Subject>(
  names: readonly string[],
  args: (subject: Subject, choose: Choose) => unknown[] = () => [],
): Calls<Subject> {
  return Object.fromEntries(
    names.map((name) => [
      name,
      (self, subject, choose) => self.call(name, ...args(subject, choose)),
    ]),
  );
}
