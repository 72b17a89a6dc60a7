// What must make no difference to any answer. Each case makes the same calls on two instances, one
// of them under a condition, so it needs no model and serves every kind.

import { fail } from "node:assert";
import type { TypeNode } from "../spec/type-node.js";
import type { ClassContext } from "./context.js";
import { nodesOf } from "./samples/index.js";
import { fingerprint, isObject, isReference, isTypedArray } from "./samples/values.js";
import type { Choose } from "./script/choices.js";
import { drain, isIterable } from "./script/expectation.js";
import { evaluate, Expr, print, type Side } from "./script/expr.js";
import type { Domain, Item } from "./script/item.js";
import { ifListed } from "./script/listing.js";
import type { Script } from "./script/run.js";
import type { Case } from "./suite.js";

/** Gives what `use` gives for an instance from `build`. */
type Condition = (build: () => unknown, use: (instance: unknown) => string[]) => string[];

export function textOf(value: unknown): string {
  if (isReference(value) || isTypedArray(value) || !isIterable(value)) return fingerprint(value);
  return `[${drain(value).map(textOf).join(", ")}]`;
}

function answerTo(call: Expr, side: Side): string {
  try {
    return ifListed(() => textOf(evaluate(call, side))) ?? "";
  } catch (error) {
    return `a ${error instanceof Error ? error.name : String(error)}`;
  }
}

/** `calls` are on `m`, which `make` gives. `note` says in a report what the condition is. */
function unaffected(note: string, condition: Condition, make: Expr, calls: Script): Script {
  const apply = (side: Side): void => {
    if (!side.real) return;
    const build = (): unknown => evaluate(make, side);
    const use = (instance: unknown): string[] => {
      side.scope.set("m", instance);
      return calls.map((call) => answerTo(call, side));
    };
    const [usual, found] = [use(build()), condition(build, use)];
    const at = usual.findIndex((answer, i) => answer !== found[i]);
    if (at >= 0) fail(`${print(calls[at])} gave ${found[at]}, and not ${usual[at]}`);
  };
  const text = (): string => `m = ${print(make)}; // ${note}`;
  return [new Expr({ print: text, apply, claimed: true })];
}

const without = (members: RegExp, calls: Script): Script =>
  calls.filter((call) => !members.test(print(call)));

/** The classes' hashes end in a multiplication by a large constant, which this makes 0. */
const colliding: Condition = (build, use) => {
  const { imul } = Math;
  Math.imul = (a, b) => (Math.abs(b) > 2 ** 26 ? 0 : imul(a, b));
  try {
    return use(build());
  } finally {
    Math.imul = imul;
  }
};

/** Only then is it the comparison of every field that tells two items apart. */
export function collisionCase(
  { harness }: ClassContext,
  name: string,
  make: Expr,
  calls: Script,
): Case {
  return harness.scripts(`${name} stay apart when all hashes collide`, () =>
    unaffected("and all hashes collide", colliding, make, without(/\.(hashCode|equals)\(/, calls)),
  );
}

/** A hash of the user's may remember what it gave, and may be as weak as it likes. */
export function hasOwnHash(...types: TypeNode[]): boolean {
  return types.flatMap(nodesOf).some(({ kind }) => kind === "custom");
}

/** Leaves the user's own objects, and typed arrays, which cannot be frozen. */
function freezeDeeply<T>(root: T): T {
  if (typeof root !== "object" || !root || isReference(root) || isTypedArray(root)) return root;
  if (Object.isFrozen(root)) return root;
  Object.freeze(root);
  const isNative = root instanceof Map || root instanceof Set;
  for (const part of isNative ? root.values() : Object.values(root)) freezeDeeply(part);
  return root;
}

export function frozenCase(context: ClassContext, makers: readonly Expr[]): Case {
  const frozen: Condition = (build, use) => use(freezeDeeply(build()));
  return context.harness.scripts("it can be read when it is deeply frozen", (choose) =>
    unaffected("and deeply frozen", frozen, choose(makers), context.probes("m")),
  );
}

/** These rightly go by an object's fields as they are now: to show it, or to file it anew. */
const REREADING = /\.to(String|JSON)\(|All\(m\b/;

/** An instance's types, each with its samples. */
export type Typed = readonly (readonly [type: TypeNode, domain: Domain])[];

/**
 * Objects that are filed by their fields swap those fields once they are stored. `make` must store
 * their respelled forms, and `calls` must ask with the plain ones, which are other objects.
 */
export function refilingCases(
  context: ClassContext,
  typed: Typed,
  make: (stored: (item: Item) => Item) => Expr,
  calls: (choose: Choose) => Script,
): Case[] {
  const domains = typed.flatMap(([{ kind }, domain]) => (kind === "by-fields" ? domain : []));
  // A comparator is shown the objects themselves.
  if (domains.length === 0 || context.comparators.length > 0) return [];
  const stored = (item: Item): Item => item.spelled("respelled");
  const changed: Condition = (build, use) => {
    const instance = build();
    const objects = domains.map((domain) => domain.first(8).map((item) => stored(item).give()));
    const saved = objects.map((own) => own.filter(isObject).map((object) => ({ ...object })));
    const give = (shift: number): void =>
      objects.forEach((own, role) =>
        own.forEach((object, i) =>
          Object.assign(object as object, saved[role]?.[(i + shift) % own.length]),
        ),
      );
    give(3);
    try {
      return use(instance);
    } finally {
      give(0);
    }
  };
  const note = "and the stored objects then swap their fields";
  return [
    context.harness.scripts(
      "an object stays where it was filed",
      (choose) => unaffected(note, changed, make(stored), without(REREADING, calls(choose))),
      2000,
    ),
  ];
}
