// Runs a script on the class and on the model, and finds the first step where they differ.

import { isComposite, isReference, isTypedArray, scribble, show } from "../samples/values.js";
import {
  describe,
  drain,
  isIterable,
  Leeway,
  matches,
  Refusal,
  UNSPECIFIED,
} from "./expectation.js";
import { evaluate, Expr, type Script, type Side } from "./expr.js";
import { under, UNLISTED, type Listing } from "./listing.js";
import { m, UnsetVariable, variable } from "./terms.js";

/** The names that a script starts with on each side, and what the class has. */
export interface Scopes extends Listing {
  readonly real: ReadonlyMap<string, unknown>;
  readonly model: ReadonlyMap<string, unknown>;
  /** With `iteration: live`. Where the model's walk fails fast, the class's must go on. */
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

/**
 * How a script ended in which nothing differed. Its checks were *answered*, or all rightly *refused*.
 * It is *lost* if the model could not follow it to them, and *unlisted* if the class lacks a member.
 */
export type Ending = "answered" | "refused" | "lost" | "unlisted";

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

function failsFast({ value }: Outcome): boolean {
  return value instanceof Refusal && value.names.includes("ConcurrentModificationError");
}

/** A side with no variables yet, that overwrites nothing and is never interrupted. */
export function sideOf(scopes: Scopes, real: boolean): Side {
  const names = real ? scopes.real : scopes.model;
  return { real, names, scope: new Map(), hand: (value) => value, tick() {} };
}

class Run {
  private readonly real: Side;
  private readonly model: Side;
  private readonly scopes: Scopes;
  private readonly overwrite: boolean;
  /** Those of the model that variables hold. */
  private collections: [string, Audited][] = [];
  private handed: unknown[] = [];
  private ticks = 0;
  private interruptAt = 0;
  private done = 0;
  private hasLeftOut = false;

  constructor(scopes: Scopes, overwrite: boolean) {
    this.scopes = scopes;
    this.overwrite = overwrite;
    this.model = sideOf(scopes, false);
    this.real = sideOf(scopes, true);
    this.real.hand = (value) => {
      if (typeof value === "object") this.handed.push(value);
      return value;
    };
    this.real.tick = () => {
      if (++this.ticks === this.interruptAt) throw INTERRUPTION;
      if (this.ticks > MOST_TICKS) throw new Error("The calls to the callback do not end");
    };
  }

  script(steps: Script): Difference | Ending {
    // Only a script that does nothing else is there to set variables, and to audit them.
    const isCheck = ({ form, manner }: Expr): boolean => !(manner?.aside ?? form.assigns);
    const onlySets = !steps.some(isCheck);
    let ending: Ending | undefined;
    for (const step of steps) {
      const outcome = (step.manner?.unaudited ? undefined : this.audit(false)) ?? this.step(step);
      if (typeof outcome === "object") return outcome;
      if (outcome === "parted" && this.done === steps.length - 1) return "answered";
      if (outcome === "parted" || outcome === "lost") return this.hasLeftOut ? "unlisted" : "lost";
      if (outcome !== "skipped" && ending !== "answered" && (onlySets || isCheck(step)))
        ending = outcome;
      if (step.manner?.trusted) this.follow();
      this.done++;
    }
    return this.audit(true) ?? ending ?? (this.hasLeftOut ? "unlisted" : "lost");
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

  private findCollections(): void {
    this.collections = [];
    for (const [name, value] of this.model.scope) {
      const audited = auditOf(value);
      if (audited) this.collections.push([name, audited]);
    }
  }

  private changes(): number {
    return this.collections.reduce((sum, [, each]) => sum + each.changes, 0);
  }

  private follow(): void {
    for (const [name, collection] of this.collections) collection.follow(this.real.scope.get(name));
  }

  private audit(all: boolean): Difference | undefined {
    const { hasLeftOut } = this;
    for (const [name, collection] of this.collections) {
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
    // What an audit leaves out is no excuse for a script.
    this.hasLeftOut = hasLeftOut;
    return undefined;
  }

  /** Once the two have *parted*, the class may rightly hold what the model does not. */
  private step(step: Expr): Difference | Exclude<Ending, "unlisted"> | "parted" | "skipped" {
    const { collections } = this;
    const changesBefore = this.changes();
    const resumes = step.manner?.interruptAt && collections.map(([, one]) => one.checkpoint?.());
    const expected = this.attempt(step, this.model);
    if (expected.value === UNSPECIFIED)
      return this.changes() === changesBefore ? "skipped" : "lost";
    if (step.form.assigns) this.findCollections();
    const actual = this.onClass(step);
    if (actual === LEFT_OUT) return step.form.claimed ? "skipped" : "lost";
    if (resumes && this.interruptAt > 0) {
      if (actual.value !== INTERRUPTION)
        return this.differ(step, "the callback's own error", actual);
      const resumed = collections.map(([name], i) => resumes[i]?.(this.real.scope.get(name)));
      if (!resumed.includes(false)) return "answered";
      // The class has no member that shows what it now holds.
      this.hasLeftOut = true;
      return "parted";
    }
    if (!failsFast(expected) || step.form.claimed)
      return this.compare(step, expected, actual) ?? (expected.threw ? "refused" : "answered");
    const isWalk = (term: unknown): boolean => term instanceof Expr && term.form.walks === true;
    const isLive = this.scopes.isLive && [step, ...step.args].some(isWalk);
    if (isLive && step.form.member !== "removeIf")
      return actual.threw ? this.differ(step, "the walk to go on", actual) : "parted";
    // Even a live class lets the callback of its `removeIf` change nothing. Not all its views notice.
    const mayGoOn = expected.value instanceof Leeway || (isLive && step.args[0] !== m);
    if (mayGoOn && !actual.threw) return "parted";
    return this.compare(step, expected, actual) ?? (mayGoOn ? "parted" : "refused");
  }

  private onClass(step: Expr): Outcome {
    this.ticks = 0;
    this.interruptAt = step.manner?.interruptAt ?? 0;
    const outcome = this.attempt(step, this.real);
    if (this.ticks < this.interruptAt) this.interruptAt = 0;
    return outcome;
  }

  private compare(step: Expr, expected: Outcome, actual: Outcome): Difference | undefined {
    if (expected.threw && !(expected.value instanceof Refusal)) throw expected.value;
    let agree = false;
    try {
      if (expected.value instanceof Leeway && !actual.threw) agree = true;
      else agree = expected.threw === actual.threw && matches(actual.value, expected.value);
    } catch (value) {
      actual = { threw: true, value };
    }
    if (!agree) return this.differ(step, describe(expected.value), actual);
    if (this.overwrite) scribble(actual.value);
    if (this.handed.length === 0) return undefined;
    if (this.overwrite) for (const value of this.handed) scribble(value);
    this.handed = [];
    return undefined;
  }

  private differ(step: Expr, expected: string, { threw, value }: Outcome): Difference {
    const actual = threw ? `threw ${String(value)}` : `gave ${showResult(value)}`;
    return { after: this.done, step, expected, actual };
  }
}

/** With `overwrite`, each call's arguments and result are overwritten once it is over. */
export function runScript(script: Script, scopes: Scopes, overwrite = true): Difference | Ending {
  return under(scopes, () => new Run(scopes, overwrite).script(script));
}
