import type { Case } from "../suite.js";
import { everyChoice, range, seededChoice, shuffled, type Choose } from "./choices.js";
import type { Budget } from "./effort.js";
import type { Expr } from "./expr.js";
import { assertScript } from "./report.js";
import type { Scopes, Script } from "./run.js";

function atMost<T>(count: number, make: (choose: Choose) => T, choose: Choose): T[] {
  const all = count === 1 ? undefined : everyChoice(make, count + 1);
  return all && all.length <= count ? all : range(count).map(() => make(choose));
}

/** Turns scripts into cases for one class. */
export class Harness {
  readonly seed: number;
  readonly budget: Budget;
  /** Seeded by `seed` alone, for choices made while the suite is put together. */
  readonly choose: Choose;
  private readonly scopes: Scopes;
  private forks = 0;

  constructor(scopes: Scopes, seed: number, budget: Budget) {
    this.scopes = scopes;
    this.seed = seed;
    this.budget = budget;
    this.choose = seededChoice(seed);
  }

  assert(script: Script): void {
    assertScript(script, this.scopes, this.seed);
  }

  /** All of the items, or on a small budget about `count` of them. */
  sample<T>(items: readonly T[], count: number): readonly T[] {
    const most = count * this.budget.breadth;
    return items.length <= most ? items : shuffled(items, this.choose).slice(0, most);
  }

  /** Cases that are too dear for a small budget. */
  fullOnly(cases: readonly Case[]): readonly Case[] {
    return this.budget.breadth === Infinity ? cases : [];
  }

  /** A case that runs the script of every combination of choices, or of `most` random ones. */
  scripts(name: string, make: (choose: Choose) => Script, most = Infinity): Case {
    const choose = this.fork();
    const count = Math.min(most, this.budget.scripts);
    return {
      name,
      run: () => atMost(count, make, choose()).forEach((script) => this.assert(script)),
    };
  }

  /** A case that makes each call after `setup`. Calls that write come with an `after`, and get a script each. */
  calls(
    name: string,
    setup: Script,
    make: (choose: Choose) => Expr,
    after?: Script,
    most = Infinity,
  ): Case {
    if (after) return this.scripts(name, (choose) => [...setup, make(choose), ...after], most);
    const choose = this.fork();
    const count = Math.min(8 * most, this.budget.calls);
    return { name, run: () => this.assert([...setup, ...atMost(count, make, choose())]) };
  }

  /** A case that runs a few random scripts of about `length` steps. */
  sequences(name: string, make: (choose: Choose, length: number) => Script): Case {
    const fork = this.fork();
    const { sequences, steps } = this.budget;
    const run = (choose: Choose): void =>
      range(sequences).forEach(() => this.assert(make(choose, steps)));
    return { name, run: () => run(fork()) };
  }

  /** A source of choices for one case, which does not depend on what other cases have run. */
  fork(): () => Choose {
    const seed = this.seed + 7919 * ++this.forks;
    return () => seededChoice(seed);
  }
}
