// Cuts a failing script down to the calls that matter, and prints them.

import { Expr, print, type Script } from "./expr.js";
import { runScript, type Difference, type Ending, type Scopes } from "./run.js";

/** How many terms the search for a shorter script may evaluate. */
const SHRINK_BUDGET = 400_000;
const WIDEST_LINE = 400;
const MOST_LINES = 60;

/** Shorter lists: without one half, then without one quarter, and so on down to single items. */
function* without<T>(items: readonly T[]): Generator<T[]> {
  for (
    let size = Math.ceil(items.length / 2);
    size > 0;
    size = size === 1 ? 0 : Math.ceil(size / 2)
  ) {
    for (let at = 0; at < items.length; at += size) yield items.toSpliced(at, size);
  }
}

/** The same terms, with something left out of one list within them. */
function* simpler<T>(terms: readonly T[]): Generator<(T | Expr)[]> {
  for (const [at, term] of terms.entries()) {
    if (!(term instanceof Expr)) continue;
    for (const args of term.form.variadic ? without(term.args) : simpler(term.args)) {
      yield terms.map((other, i) => (i === at ? new Expr(term.form, args, term.manner) : other));
    }
  }
}

function weight(terms: readonly unknown[]): number {
  return terms.reduce<number>(
    (sum, term) => sum + (term instanceof Expr ? weight(term.args) : 1),
    1,
  );
}

function* candidates(script: Script): Generator<Script> {
  yield* without(script);
  yield* simpler(script);
}

function shrink(script: Script, first: Difference, scopes: Scopes): [Script, Difference] {
  let best: [Script, Difference] = [script.slice(0, first.after + 1), first];
  let budget = SHRINK_BUDGET;
  search: while (budget > 0) {
    for (const candidate of candidates(best[0])) {
      budget -= weight(candidate) + 50;
      if (budget <= 0) break;
      try {
        const difference = runScript(candidate, scopes);
        if (typeof difference === "string") continue;
        best = [candidate.slice(0, difference.after + 1), difference];
        continue search;
      } catch {
        // The model cannot run it: a variable has lost its assignment.
      }
    }
    break;
  }
  return best;
}

function clip(line: string): string {
  return line.length > WIDEST_LINE ? `${line.slice(0, WIDEST_LINE)}…` : line;
}

function lineOf(step: Expr): string {
  const interruptAt = step.manner?.interruptAt;
  const note = interruptAt === undefined ? "" : ` // call ${interruptAt} of its callbacks throws`;
  return `${clip(print(step))};${note}`;
}

function reportOf(script: Script, first: Difference, scopes: Scopes, seed: number): string {
  const [shortest, { after, step, expected, actual }] = shrink(script, first, scopes);
  const calls = [...shortest.slice(0, after), step].map(lineOf);
  const hidden = calls.length - MOST_LINES;
  if (hidden > 0) calls.splice(MOST_LINES / 2, hidden, `// … ${hidden} more calls`);
  const lines = [...calls, `// ${clip(actual)}`, `// expected ${clip(expected)}`];
  if (typeof runScript(shortest, scopes, false) === "string") {
    lines.push("// It takes a caller who overwrites each call's arguments and result afterwards.");
  }
  return [...lines, `// seed ${seed}`].join("\n");
}

/**
 * Throws if the class and the model differ. The message has the shortest calls that can be found,
 * and the search for them waits until it is read.
 */
export function assertScript(script: Script, scopes: Scopes, seed: number): Ending {
  const first = runScript(script, scopes);
  if (typeof first === "string") return first;
  let report: string | undefined;
  throw Object.defineProperty(new Error("The class and the model differ"), "message", {
    get: () => (report ??= reportOf(script, first, scopes, seed)),
  });
}
