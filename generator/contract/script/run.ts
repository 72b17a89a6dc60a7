// Runs a script on the class and on the model, and finds the first step where they differ.

import { isComposite, isReference, isTypedArray, scribble, show } from "../samples/values.js";
import { describe, drain, isIterable, matches, Refusal, UNSPECIFIED } from "./expectation.js";
import { evaluate, type Expr, type Side } from "./expr.js";
import { UnsetVariable, variable } from "./terms.js";

export type Script = readonly Expr[];

/** The names that a script starts with, on each side. */
export interface Scopes {
  readonly real: ReadonlyMap<string, unknown>;
  readonly model: ReadonlyMap<string, unknown>;
}

/** A collection of the model. One that a variable holds is compared in full after each write. */
export interface Audited {
  /** Whether anything has tried to write to it since `follow`. */
  readonly stale: boolean;
  /** Counts the changes to its contents. */
  readonly changes: number;
  /** Takes over from the real collection whatever order the API leaves open. */
  follow(real: unknown): void;
  /** Returns a function that takes over the real contents, if a write cut short could leave them. */
  checkpoint(): (real: unknown) => void;
  /** The calls whose answers show all of its state. */
  audit(self: Expr): Script;
}

export const AUDITED: unique symbol = Symbol("audited");

export interface Difference {
  /** How many steps ran before `step`, which is the next one or a part of an audit. */
  readonly after: number;
  readonly step: Expr;
  readonly expected: string;
  readonly actual: string;
}

type Outcome = { readonly threw: boolean; readonly value: unknown };

const MOST_TICKS = 2_000_000;
const INTERRUPTION = new Error("thrown by the caller's own function");

function attempt(step: Expr, side: Side): Outcome {
  try {
    return { threw: false, value: evaluate(step, side) };
  } catch (value) {
    if (value instanceof UnsetVariable) throw value;
    return { threw: true, value };
  }
}

function showResult(value: unknown): string {
  if (isReference(value) || isTypedArray(value) || !isIterable(value)) return show(value);
  try {
    const items = `[${drain(value).map(showResult).join(", ")}]`;
    return isComposite(value) ? items : `an iterable of ${items}`;
  } catch (error) {
    return `an iterable that throws ${String(error)}`;
  }
}

class Run {
  private readonly real: Side;
  private readonly model: Side;
  private readonly overwrite: boolean;
  private handed: unknown[] = [];
  private ticks = 0;
  private interruptAt = 0;
  private done = 0;

  constructor(scopes: Scopes, overwrite: boolean) {
    this.overwrite = overwrite;
    this.model = { real: false, scope: new Map(scopes.model), hand: (x) => x, tick() {} };
    this.real = {
      real: true,
      scope: new Map(scopes.real),
      hand: (value) => {
        if (typeof value === "object") this.handed.push(value);
        return value;
      },
      tick: () => {
        if (++this.ticks === this.interruptAt) throw INTERRUPTION;
        if (this.ticks > MOST_TICKS) throw new Error("The calls to the callback do not end");
      },
    };
  }

  script(steps: Script): Difference | undefined {
    for (const step of steps) {
      const audited = step.form.unaudited !== true;
      const before = audited ? this.audit(false) : undefined;
      if (before) return before;
      const outcome = this.step(step);
      if (outcome === "lost") return undefined;
      if (outcome) return outcome;
      if (step.form.trusted) this.follow();
      this.done++;
    }
    return this.audit(true);
  }

  private collections(): [string, Audited][] {
    const found: [string, Audited][] = [];
    for (const [name, value] of this.model.scope) {
      const audited = (value as { [AUDITED]?: Audited } | undefined)?.[AUDITED];
      if (audited) found.push([name, audited]);
    }
    return found;
  }

  private follow(): void {
    for (const [name, collection] of this.collections())
      collection.follow(this.real.scope.get(name));
  }

  private audit(all: boolean): Difference | undefined {
    for (const [name, collection] of this.collections()) {
      if (!all && !collection.stale) continue;
      collection.follow(this.real.scope.get(name));
      for (const step of collection.audit(variable(name))) {
        const difference = this.compare(step, attempt(step, this.model), this.onClass(step));
        if (difference) return difference;
      }
    }
    return undefined;
  }

  /** "lost" if the model changed and then met something unspecified, so that it cannot go on. */
  private step(step: Expr): Difference | "lost" | undefined {
    const collections = this.collections();
    const changes = (): number => collections.reduce((sum, [, each]) => sum + each.changes, 0);
    const changesBefore = changes();
    const resumes = step.form.interruptAt ? collections.map(([, each]) => each.checkpoint()) : [];
    const expected = attempt(step, this.model);
    if (expected.value === UNSPECIFIED) return changes() === changesBefore ? undefined : "lost";
    const actual = this.onClass(step);
    if (this.interruptAt === 0) return this.compare(step, expected, actual);
    if (actual.value !== INTERRUPTION) return this.differ(step, "the callback's own error", actual);
    collections.forEach(([name], i) => resumes[i]?.(this.real.scope.get(name)));
    return undefined;
  }

  private onClass(step: Expr): Outcome {
    this.ticks = 0;
    this.interruptAt = step.form.interruptAt ?? 0;
    const outcome = attempt(step, this.real);
    if (this.ticks < this.interruptAt) this.interruptAt = 0;
    return outcome;
  }

  private compare(step: Expr, expected: Outcome, actual: Outcome): Difference | undefined {
    if (expected.threw && !(expected.value instanceof Refusal)) throw expected.value;
    let agree = false;
    try {
      agree = expected.threw === actual.threw && matches(actual.value, expected.value);
    } catch (value) {
      actual = { threw: true, value };
    }
    if (!agree) return this.differ(step, describe(expected.value), actual);
    if (this.overwrite) [actual.value, ...this.handed].forEach(scribble);
    this.handed = [];
    return undefined;
  }

  private differ(step: Expr, expected: string, { threw, value }: Outcome): Difference {
    const actual = threw ? `threw ${String(value)}` : `gave ${showResult(value)}`;
    return { after: this.done, step, expected, actual };
  }
}

/** With `overwrite`, each call's arguments and result are overwritten once it is over. */
export function runScript(
  script: Script,
  scopes: Scopes,
  overwrite = true,
): Difference | undefined {
  // Scripts provoke thousands of errors, and most of the cost of one is its stack trace.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return new Run(scopes, overwrite).script(script);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
