import type { Choose } from "./choices.js";
import type { Expr } from "./expr.js";

/** A use of one member of a `Subject`, whose value is `self`. */
export interface Operation<Subject> {
  /** The name of the member, and perhaps more words. */
  readonly name: string;
  readonly writes: boolean;
  readonly call: (self: Expr, subject: Subject, choose: Choose) => Expr;
}

export type Calls<Subject> = Readonly<Record<string, Operation<Subject>["call"]>>;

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
