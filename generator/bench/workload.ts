// What the workloads of all kinds are made of.
import { compileFunction } from "node:vm";
import type { Spec } from "../spec/spec.js";
import type { Workload } from "./engine/trial.js";
import type { Samples } from "./samples.js";

export interface Sizes {
  readonly pairs: number;
  readonly perKey: number;
}

export interface Setting extends Sizes {
  /** The generated class, or the hand-written one. */
  readonly contender: unknown;
  readonly samples: Samples;
}

/** Members that both classes have. */
export type Members<Name extends string> = Record<Name, (...items: unknown[]) => unknown>;

/** An operation of the engine, which a class sits out unless it has the members that it `calls`. */
export interface Step<Subject> {
  readonly name: string;
  readonly calls: readonly string[];
  readonly steps: number;
  readonly destroys?: boolean;
  /** What to ask in place of the collection. */
  input?(subject: Subject): Subject;
  run(subject: Subject, input?: Subject): number;
}

/** What a round does: it builds a collection, and then takes each step on it. */
export interface Plan<Subject = unknown> {
  readonly description: string;
  /** How many items `build` adds, and how many the collection then holds, if that is fewer. */
  readonly items: number;
  readonly size?: number;
  readonly build: () => Subject;
  readonly steps: readonly Step<Subject>[];
}

/** A small number that depends on an answer, so that reading it cannot be optimised away. */
function weigh(answer: unknown): number {
  if (typeof answer === "number") return 1 + (answer & 0xffff);
  if (typeof answer === "string") return 1 + answer.length;
  return answer === undefined || answer === false ? 0 : 1;
}

let visited = 0;

/** Counts a value in the checksum of the step that is running. */
export function visit(value: unknown): void {
  visited = (visited + 1 + weigh(value)) | 0;
}

/** The items of a step that makes one call. */
export const ONCE = [0];
export const DESTROYS = { destroys: true };

/** A step that asks once for each item. Its name starts with the member that it calls. */
export function step<Subject, Item>(
  name: string,
  items: readonly Item[],
  ask: (subject: Subject, item: Item, index: number) => unknown,
  more: Partial<Step<Subject>> = {},
): Step<Subject> {
  // Steps that shared one loop would share its call site, and the engine would inline none of them.
  const loop = compileFunction(
    `let sum = 0;
    for (let i = 0; i < items.length; i++) sum = (sum + weigh(ask(subject, items[i], i))) | 0;
    return sum;`,
    ["subject", "items", "ask", "weigh"],
    { filename: name },
  ) as (...given: unknown[]) => number;
  function run(subject: Subject, input = subject): number {
    visited = 0;
    return loop(input, items, ask, weigh) + visited;
  }
  return { name, calls: name.split(",", 1), steps: items.length, run, ...more };
}

/** Gives a `build` that fills the class, or its builder if it has one. */
export function filling<Subject>(
  contender: unknown,
  comparators: object | undefined,
  fill: (target: Subject) => void,
): () => Subject {
  const Class = contender as {
    new (entries?: [], comparators?: object): Subject;
    builder?(comparators?: object): Subject & { build(): Subject };
  };
  return () => {
    const builder = Class.builder?.(comparators);
    const target = builder ?? (comparators ? new Class([], comparators) : new Class());
    fill(target);
    return builder ? builder.build() : target;
  };
}

/** The steps that a spec's class can take, each repeated until it has met `enough` items. */
export function workloadOf({ members }: Spec, plan: Plan, enough: number): Workload {
  const repeatsOf = (steps: number): number => Math.ceil(enough / Math.max(steps, plan.items));
  const { items: steps, build: run } = plan;
  const build = { name: "build, per put", steps, repeats: repeatsOf(steps), builds: true, run };
  const others = plan.steps
    .filter((each) => each.steps > 0 && each.calls.every((member) => members.includes(member)))
    .map((each) => ({ ...each, repeats: repeatsOf(each.steps) }));
  return {
    build,
    operations: [build, ...others],
    // The hand-written classes have no `size`, and answer with the one that a class should have.
    size: (collection) => (collection as { size?: number }).size ?? plan.size ?? steps,
  };
}
