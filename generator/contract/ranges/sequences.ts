import { range } from "../script/choices.js";
import { invoke } from "../siblings/trial.js";
import { group, type Case, type Group } from "../suite.js";
import { Context, type Setup, type Subject } from "./context.js";
import { changes, type Span } from "./model.js";
import {
  perform,
  readsOf,
  SWEEPS,
  tryRangeView,
  viewOf,
  writesOf,
  type Operations,
} from "./operations.js";

/** Makes cases that each have their own seeds. */
export class Runs {
  readonly setup: Setup;
  readonly isMap: boolean;
  readonly mutable: boolean;
  readonly full: boolean;
  private readonly repeats: number;
  private seed: number;

  constructor(setup: Setup, seed: number, repeats: number) {
    this.setup = setup;
    this.isMap = setup.values !== undefined;
    this.mutable = setup.spec.mutability === "mutable";
    this.full = setup.spec.api === "full";
    this.repeats = repeats;
    this.seed = seed;
  }

  /** A case that runs `body` over so many samples, with several seeds. */
  of(name: string, body: (context: Context) => void, samples = 5, repeats = this.repeats): Case {
    const first = (this.seed += 7919);
    return {
      name,
      run: () => range(repeats).forEach((i) => body(new Context(this.setup, samples, first + i))),
    };
  }

  get reads(): Operations {
    return readsOf(this.isMap);
  }

  get writes(): Operations {
    return this.mutable ? writesOf(this.isMap) : {};
  }

  get all(): Operations {
    return { ...this.reads, ...this.writes, ...(this.mutable && SWEEPS) };
  }
}

/** One case for each member, on the class or on a view, so that a failure names the member at fault. */
function eachMember(
  runs: Runs,
  subjectOf: (context: Context, instance: Subject) => Subject,
): Case[] {
  const { all, reads } = runs;
  return Object.keys(all).map((method) =>
    runs.of(method, (context) => {
      const instance = context.instance(context.choose([0, 1, 2, 3, 6]));
      const subject = subjectOf(context, instance);
      const isRead = method in reads;
      for (let left = isRead ? 6 : 2; left > 0; left--) {
        perform(context, subject, all, method);
        if (!isRead) context.audit(instance);
      }
    }),
  );
}

export function memberCases(runs: Runs): Group {
  const iteration = runs.of("constructor, size and iteration", (context) =>
    context.audit(context.instance(context.choose([0, 1, 2, 4]))),
  );
  return group("members", [iteration, ...eachMember(runs, (_, instance) => instance)]);
}

export function viewCases(runs: Runs): Group {
  const { all } = runs;
  return group("views", [
    ...eachMember(runs, (context, instance) => viewOf(context, instance, "view")),
    runs.of("views of views stay live, and write through", (context) => {
      const subjects = [context.instance(3)];
      for (const name of ["a", "b", "c", "d"])
        subjects.push(viewOf(context, context.choose(subjects), name));
      for (let left = 20; left > 0; left--) {
        perform(context, context.choose(subjects), all, context.choose(Object.keys(all)));
        if (left % 4 === 0) tryRangeView(context, context.choose(subjects));
        context.audit(context.choose(subjects));
      }
    }),
  ]);
}

/** Long enough for the tree to split and to lose its nodes again. */
export function sequenceCase(runs: Runs, samples: number): Case {
  const operations = { ...runs.reads, ...runs.writes };
  const methods = Object.keys(operations);
  const body = (context: Context): void => {
    const instance = context.instance(samples);
    const subjects = [
      instance,
      instance,
      ...(runs.full ? [viewOf(context, instance, "view")] : []),
    ];
    for (let left = 2 * samples; left >= 0; left--) {
      perform(context, context.choose(subjects), operations, context.choose(methods));
      if (left % 64 === 0) subjects.slice(1).forEach((subject) => context.audit(subject));
    }
  };
  return runs.of("long sequences", body, samples, 2);
}

/** The tree loses a level at a time, from one end or from the other, and then grows again. */
export function shrinkingCase(runs: Runs, samples: number): Case {
  const body = (context: Context): void => {
    const m = context.instance(samples);
    const copy = context.trial.define("copy", "m.clone", [], () => invoke(m.real, "clone"));
    context.audit({ ...copy, line: m.line });
    const [, end] = context.everything;
    for (let left = end >> 1; left > 0; left >>= 1) {
      const span = context.choose<Span>([
        [0, end - left],
        [left, end],
      ]);
      context.trial.call(m, "remove", [context.given(span)], () =>
        changes(m.line, [span], undefined),
      );
      context.audit(m);
    }
    for (let left = 60; left > 0; left--)
      perform(context, m, runs.writes, runs.isMap ? "put" : "add");
    context.audit(m);
  };
  return runs.of("many ranges go, and others come", body, samples, 2);
}
