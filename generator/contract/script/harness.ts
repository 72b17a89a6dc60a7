import { fail } from "node:assert";
import type { Case, Some } from "../suite.js";
import { everyChoice, range, seededChoice, shuffled, type Choose } from "./choices.js";
import { BUDGETS, type Budget, type Effort } from "./effort.js";
import { runExample, standIn } from "./examples.js";
import { evaluate, type Expr, type Script, type Side } from "./expr.js";
import { under } from "./listing.js";
import type { Operation } from "./operation.js";
import { assertScript } from "./report.js";
import { sideOf, type Ending, type Scopes } from "./run.js";

/** `random` is for the choices that are too many to combine with the rest. */
export type MakeScript = (choose: Choose, random: Choose) => Script;

/** A sample may miss a case's check by chance. More are then drawn, up to this many. */
const MOST_SCRIPTS = 200;

/** Those of all choices if they are few enough, and else `count` random ones. */
function atMost<T>(count: number, make: (choose: Choose) => T, random: Choose): T[] {
  if (count === Infinity) return everyChoice(make);
  // Each option that a choice passes over is at least one more combination.
  let fewest = 1;
  const first = make((options) => ((fewest += options.length - 1), random(options)));
  if (fewest === 1) return [first];
  const all = fewest > count ? [] : everyChoice(make, count + 1);
  if (all.length > 0 && all.length <= count) return all;
  return [first, ...range(count - 1).map(() => make(random))];
}

/** Whether a case has checked anything. Only a member that the class lacks excuses it. */
function verdictOn(endings: readonly Ending[]): boolean {
  if (endings.every((ending) => ending === "lost"))
    fail("No script of this case reached its check. That is a fault of the suite.");
  return endings.includes("answered") || endings.includes("refused");
}

/** Turns scripts and examples into cases for one class. */
export class Harness {
  readonly budget: Budget;
  readonly isFull: boolean;
  private readonly seed: number;
  /** For choices made while the suite is put together. */
  private readonly choose: Choose;
  private readonly scopes: Scopes;
  private forks = 0;
  /** A member's first case is running, in which the member is to give an answer if it can. */
  private wantsAnswer = false;

  constructor(scopes: Scopes, seed: number, effort: Effort) {
    this.scopes = scopes;
    this.seed = seed;
    this.budget = BUDGETS[effort];
    this.isFull = effort === "full";
    this.choose = seededChoice(seed);
  }

  /** All of the items, or on a small budget `count` of them. */
  sample<T>(items: readonly T[], count: number): readonly T[] {
    if (this.isFull || items.length <= count) return items;
    return shuffled(items, this.choose).slice(0, count);
  }

  /** Cases that are too dear for a small budget. */
  fullOnly(...cases: Some[]): Some {
    return this.isFull ? cases : [];
  }

  /** A case that runs the script of every combination of choices at full effort. */
  scripts(name: string, make: MakeScript): Case {
    return this.some(Infinity, name, make);
  }

  /** The same, or `most` random ones if there are more. */
  some(most: number, name: string, make: MakeScript): Case {
    const count = Math.min(most, this.budget.scripts);
    return this.drawing(name, (random) => atMost(count, (choose) => make(choose, random), random));
  }

  /** A case that makes all the calls in one script, after `setup`. */
  calls(name: string, setup: Script, make: (choose: Choose) => Expr, most = Infinity): Case {
    const count = Math.min(8 * most, this.budget.calls);
    return this.drawing(name, (random) => [[...asides(setup), ...atMost(count, make, random)]]);
  }

  /** A case for an operation on `self`. One that writes gets a script for each call, and `after` it. */
  operation<T>(
    { name, writes, call }: Operation<T>,
    [self, subject]: readonly [Expr, T],
    [setup, after]: readonly [Script, Script],
    most: number,
  ): Case {
    const make = (choose: Choose): Expr => call(self, subject, choose).with({ aside: false });
    if (!writes) return this.calls(name, setup, make, most);
    const [before, afterwards] = [asides(setup), asides(after)];
    return this.some(most, name, (choose) => [...before, make(choose), ...afterwards]);
  }

  /** A case that runs a few random scripts of about `length` steps. */
  sequences(name: string, make: (choose: Choose, length: number) => Script): Case {
    const { sequences, steps } = this.budget;
    return this.drawing(name, (random) => range(sequences).map(() => make(random, steps)));
  }

  /** A case of plain calls, which `check` what they give. */
  example(name: string, body: (side: Side) => void): Case {
    const run = (): Ending => runExample(() => body(sideOf(this.scopes, true)));
    return { name, run: () => verdictOn([under(this.scopes, run)]) };
  }

  /** What a term gives on the class's side, ready for plain calls. */
  plain(term: unknown): unknown {
    const side = sideOf(this.scopes, true);
    return standIn(evaluate(term, side), this.scopes, side);
  }

  /** What the model alone gives for a term. */
  inModel(term: unknown): unknown {
    return evaluate(term, sideOf(this.scopes, false));
  }

  /** A member's first case, which fails unless it uses that member on the class. So does the lack of one. */
  calling(member: string, first: Case | undefined): Case {
    const run = (): boolean => {
      [this.scopes.awaited, this.wantsAnswer] = [member, true];
      try {
        first?.run();
        return this.scopes.awaited === undefined || fail(`The suite never calls ${member}.`);
      } finally {
        [this.scopes.awaited, this.wantsAnswer] = [undefined, false];
      }
    };
    return { name: first?.name ?? member, run };
  }

  /** Each case has choices of its own, which do not depend on what other cases have run. */
  private drawing(name: string, draw: (random: Choose) => Script[]): Case {
    const seed = this.seed + 7919 * ++this.forks;
    const run = (): boolean => {
      const [random, endings]: [Choose, Ending[]] = [seededChoice(seed), []];
      const isOwed = (): boolean =>
        endings.every((ending) => (this.wantsAnswer ? ending !== "answered" : ending === "lost"));
      do {
        for (const script of draw(random))
          endings.push(assertScript(script, this.scopes, this.seed));
      } while (endings.length < MOST_SCRIPTS && isOwed());
      return verdictOn(endings);
    };
    return { name, run };
  }
}

function asides(steps: Script): Script {
  return steps.map((step) => step.with({ aside: true }));
}
