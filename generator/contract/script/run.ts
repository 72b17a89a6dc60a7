// Runs a script on the class and on the model, and finds the first step where they differ.

import { isComposite, isReference, isTypedArray, scribble, show } from "../samples/values.js";
import { describe, drain, isIterable, matches, Refusal, UNSPECIFIED } from "./expectation.js";
import { evaluate, print, type Expr, type Side } from "./expr.js";
import { under, UNLISTED, type Listing } from "./listing.js";
import { UnsetVariable, variable } from "./terms.js";

export type Script = readonly Expr[];

/** The names that a script starts with on each side, and what the class has. */
export interface Scopes extends Listing {
  readonly real: ReadonlyMap<string, unknown>;
  readonly model: ReadonlyMap<string, unknown>;
  /** With `iteration: live`. The models' walks fail fast, so a script ends where one would. */
  readonly isLive: boolean;
  /** What an audit also asks of the instance in a variable, where it cannot be iterated. */
  probes(name: string): Script;
}

/** A collection of the model. One that a variable holds is compared in full after each write. */
export interface Audited {
  /** It stands for something that has every member, whatever the class has. */
  readonly isView: boolean;
  /** Whether anything has tried to write to it since `follow`. */
  readonly stale: boolean;
  /** Counts the changes to its contents. */
  readonly changes: number;
  /** Takes over from the real collection whatever order the API leaves open. */
  follow(real: unknown): void;
  /**
   * Returns a function that takes over the real contents, if a write cut short could leave them.
   * That tells whether the script can go on.
   */
  checkpoint?(): (real: unknown) => boolean;
  /** The calls whose answers show all of its state. */
  audit(self: Expr): Script;
}

export const AUDITED: unique symbol = Symbol("audited");

export function auditOf(model: unknown): Audited | undefined {
  return (model as { [AUDITED]?: Audited } | undefined)?.[AUDITED];
}

/** Has the script's runner make the calls of `audit` whenever `isStale` says that it should. */
export function auditedBy(state: { stale: boolean }, audit: (self: Expr) => Expr[]): Audited {
  return {
    get stale() {
      return state.stale;
    },
    isView: false,
    changes: 0,
    follow: () => void (state.stale = false),
    audit,
  };
}

export interface Difference {
  /** How many steps ran before `step`, which is the next one or a part of an audit. */
  readonly after: number;
  readonly step: Expr;
  readonly expected: string;
  readonly actual: string;
}

type Outcome = { readonly threw: boolean; readonly value: unknown };

const LEFT_OUT: Outcome = { threw: true, value: UNSPECIFIED };
const MOST_TICKS = 20_000_000;
const INTERRUPTION = new Error("thrown by the caller's own function");

function showResult(value: unknown): string {
  if (isReference(value) || isTypedArray(value) || !isIterable(value)) return show(value);
  try {
    const items = `[${drain(value).map(showResult).join(", ")}]`;
    return isComposite(value) ? items : `an iterable of ${items}`;
  } catch (error) {
    return `an iterable that throws ${String(error)}`;
  }
}

/** The callback of the class's own `removeIf` may change nothing, whatever the spec says. */
function endsWalk(step: Expr, { value }: Outcome): boolean {
  const failsFast = value instanceof Refusal && value.names.includes("ConcurrentModificationError");
  return failsFast && !step.form.claimed && !print(step).startsWith("m.removeIf(");
}

class Run {
  private readonly real: Side;
  private readonly model: Side;
  private readonly scopes: Scopes;
  private readonly overwrite: boolean;
  private handed: unknown[] = [];
  private ticks = 0;
  private interruptAt = 0;
  private done = 0;
  private hasLeftOut = false;

  constructor(scopes: Scopes, overwrite: boolean) {
    this.scopes = scopes;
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

  private attempt(step: Expr, side: Side): Outcome {
    try {
      return { threw: false, value: evaluate(step, side) };
    } catch (value) {
      // A step that was left out may be the one that sets the variable.
      if (value instanceof UnsetVariable && !this.hasLeftOut) throw value;
      if (value !== UNLISTED && !(value instanceof UnsetVariable)) return { threw: true, value };
      this.hasLeftOut = true;
      return LEFT_OUT;
    }
  }

  private collections(): [string, Audited][] {
    const found: [string, Audited][] = [];
    for (const [name, value] of this.model.scope) {
      const audited = auditOf(value);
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
      const probes = collection.isView ? [] : this.scopes.probes(name);
      for (const step of [...collection.audit(variable(name)), ...probes]) {
        const expected = this.attempt(step, this.model);
        if (expected.value === UNSPECIFIED) continue;
        const difference = this.compare(step, expected, this.onClass(step));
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
    const resumes = step.form.interruptAt ? collections.map(([, each]) => each.checkpoint?.()) : [];
    const expected = this.attempt(step, this.model);
    if (expected.value === UNSPECIFIED) return changes() === changesBefore ? undefined : "lost";
    if (this.scopes.isLive && endsWalk(step, expected)) return "lost";
    const actual = this.onClass(step);
    if (actual === LEFT_OUT) return step.form.claimed ? undefined : "lost";
    if (this.interruptAt === 0) return this.compare(step, expected, actual);
    if (actual.value !== INTERRUPTION) return this.differ(step, "the callback's own error", actual);
    const resumed = collections.map(([name], i) => resumes[i]?.(this.real.scope.get(name)));
    return resumed.includes(false) ? "lost" : undefined;
  }

  private onClass(step: Expr): Outcome {
    this.ticks = 0;
    this.interruptAt = step.form.interruptAt ?? 0;
    const outcome = this.attempt(step, this.real);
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
    return under(scopes, () => new Run(scopes, overwrite).script(script));
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
