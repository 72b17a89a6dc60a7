// What must make no difference to any answer. Each case makes the same calls on two instances, one
// of them under a condition, so it needs no model and serves every kind.

import { fail } from "node:assert";
import { nodesOf } from "../samples/index.js";
import { fingerprint, isObject, isReference, isTypedArray } from "../samples/values.js";
import { range, seededChoice, type Choose } from "../script/choices.js";
import { drain, isIterable } from "../script/expectation.js";
import { evaluate, Expr, print, type Script, type Side } from "../script/expr.js";
import type { MakeScript } from "../script/harness.js";
import type { Item } from "../script/item.js";
import { spread } from "../script/iterators.js";
import { ifListed, unlisted } from "../script/listing.js";
import { m, onClass } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { VIEW_OPERATIONS } from "../views/operations.js";
import { partsOf, type View } from "../views/view.js";
import type { Context } from "./context.js";
import { along } from "./crowd.js";
import type { Axis, Specials } from "./kind.js";
import type { Pool } from "./pools.js";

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
  const compare = (side: Side): void => {
    const build = (): unknown => evaluate(make, side);
    const use = (instance: unknown): string[] => {
      side.scope.set("m", instance);
      return calls.map((call) => answerTo(call, side));
    };
    const [usual, found] = [use(build()), condition(build, use)];
    const at = usual.findIndex((answer, i) => answer !== found[i]);
    if (at >= 0) fail(`${print(calls[at])} gave ${found[at]}, and not ${usual[at]}`);
    if (usual.every((answer) => answer === "")) unlisted();
  };
  return [onClass(() => `m = ${print(make)}; // ${note}`, compare)];
}

/** Those that use none of these members. */
function without(members: RegExp, calls: Script): Script {
  const uses = (term: unknown): boolean =>
    term instanceof Expr && (members.test(term.form.member ?? "") || term.args.some(uses));
  return calls.filter((call) => !uses(call));
}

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
function collisionCase(context: Context, axis: Axis): Case {
  const { harness, put, remove, find, mutable } = context;
  return harness.scripts(`${axis.name} stay apart when all hashes collide`, () => {
    const tuples = along(axis, 100);
    const look = [
      ...tuples.map((one) => find(one)),
      ...without(/^(hashCode|equals)$/, context.probes("m")),
    ];
    const removals = tuples.filter((_, i) => i % 3 === 0).map((one) => remove(one));
    const changes = [...removals, ...look, ...tuples.map((one) => put(one)), ...look];
    const make = context.from(tuples.filter((_, i) => i % 10 !== 2));
    return unaffected("and all hashes collide", colliding, make, [
      ...look,
      ...(mutable ? changes : []),
    ]);
  });
}

/** A hash of the user's may remember what it gave, and may be as weak as it likes. */
export function hasOwnHash({ types }: Context): boolean {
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

function frozenCase(context: Context): Case {
  const frozen: Condition = (build, use) => use(freezeDeeply(build()));
  return context.harness.scripts("it can be read when it is deeply frozen", (choose) => {
    const make = context.from(choose(context.contents.slice(2)));
    return unaffected("and deeply frozen", frozen, make, context.probes("m"));
  });
}

/** One call of each member of these views and of their parts, and a comparison of each with itself. */
export function callsOnViews(views: readonly View[], choose: Choose): Expr[] {
  return views
    .flatMap((view) => [view, ...partsOf(view)])
    .flatMap((view) => [
      ...VIEW_OPERATIONS[view.kind].map(({ call }) => call(view.of(m), view, choose)),
      view.of(m).call("equals", view.of(m)),
    ]);
}

export function inPlainForm(pool: Pool): Pool {
  return { ...pool, elements: pool.elements.map((item) => item.spelled("plain")) };
}

/**
 * Objects that are filed by their fields swap those fields once they are stored. Their respelled
 * forms are stored, and the calls ask with the plain ones, which are other objects.
 */
function refilingCase(context: Context, specials: Specials): Case | false {
  const domains = context.kind.domains.filter(({ role }) => role?.type.kind === "by-fields");
  // A comparator is shown the objects themselves.
  if (domains.length === 0 || context.comparators.length > 0) return false;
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
  const [entries, pools] = [context.entries as Item[][], context.pools.map(inPlainForm)];
  const make = context.from(entries.map((tuple) => tuple.map(stored)));
  const finds = entries.map((tuple) => context.find(tuple.map((item) => item.spelled("plain"))));
  const choose = seededChoice(context.target.seed);
  const all = range(3).flatMap(() => [
    ...context.operations.map(({ call }) => call(m, pools, choose)),
    ...callsOnViews(context.views(pools), choose),
  ]);
  all.push(m.call("equals", m.call("clone")), ...(specials.derivedCalls?.(choose) ?? []));
  // These rightly go by an object's fields as they are now: to show it, or to file it anew.
  const calls = without(/^to(String|JSON)$/, all).filter((call) => !/All\(m\b/.test(print(call)));
  const note = "and the stored objects then swap their fields";
  const script: MakeScript = (pick) =>
    unaffected(note, changed, make, [pick(calls), spread(m), ...finds]);
  return context.harness.some(2000, "an object stays where it was filed", script);
}

export function conditionCases(context: Context, specials: Specials): Group {
  const { spec } = context;
  const readsWrite = "ordering" in spec && spec.ordering === "access";
  return group(
    "whatever happens",
    !hasOwnHash(context) &&
      context.harness.sample(specials.axes ?? [], 2).map((axis) => collisionCase(context, axis)),
    !readsWrite && frozenCase(context),
    refilingCase(context, specials),
  );
}
