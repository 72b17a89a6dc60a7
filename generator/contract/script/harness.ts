import type { Case } from "../suite.js";
import { everyChoice, seededChoice, shuffled, type Choose } from "./choices.js";
import type { Expr } from "./expr.js";
import { assertScript } from "./report.js";
import type { Scopes, Script } from "./run.js";

/** `quick` runs a seeded sample of each case's calls, and shorter sequences. */
export type Effort = "quick" | "full";

/** Turns scripts into cases for one class. */
export class Harness {
  readonly seed: number;
  readonly effort: Effort;
  /** Seeded by `seed` alone, for choices made while the suite is put together. */
  readonly choose: Choose;
  private readonly scopes: Scopes;
  private forks = 0;

  constructor(scopes: Scopes, seed: number, effort: Effort) {
    this.scopes = scopes;
    this.seed = seed;
    this.effort = effort;
    this.choose = seededChoice(seed);
  }

  assert(script: Script): void {
    assertScript(script, this.scopes, this.seed);
  }

  /** At most `most` of the items, or with `quick` effort `quickMost`. */
  sample<T>(
    items: readonly T[],
    quickMost: number,
    most = Infinity,
    choose = this.choose,
  ): readonly T[] {
    const count = this.effort === "full" ? most : Math.min(most, quickMost);
    return items.length <= count ? items : shuffled(items, choose).slice(0, count);
  }

  /** A case that runs the script of every combination of choices, or of `most` of them. */
  scripts(name: string, make: (choose: Choose) => Script, most = Infinity): Case {
    const choose = this.fork();
    return {
      name,
      run: () =>
        this.sample(everyChoice(make), 2, most, choose()).forEach((script) => this.assert(script)),
    };
  }

  /** A case that makes every call after `setup`. With `after`, for calls that write, each has a script of its own. */
  calls(
    name: string,
    setup: Script,
    make: (choose: Choose) => Expr,
    after?: Script,
    most = Infinity,
  ): Case {
    if (after) return this.scripts(name, (choose) => [...setup, make(choose), ...after], most);
    const choose = this.fork();
    return {
      name,
      run: () => this.assert([...setup, ...this.sample(everyChoice(make), 12, 8 * most, choose())]),
    };
  }

  /** A source of choices for one case, which does not depend on what other cases have run. */
  fork(): () => Choose {
    const seed = this.seed + 7919 * ++this.forks;
    return () => seededChoice(seed);
  }
}
