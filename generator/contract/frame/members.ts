// A case for each member, in each layout. The table of members says which there must be.

import { membersOf } from "../../spec/members/index.js";
import { isObject, isReference, isTypedArray } from "../samples/values.js";
import type { Expr, Script } from "../script/expr.js";
import { assign, claim, fn, loudly, m, quietly, variable } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { memberOf, type Context } from "./context.js";
import type { Specials } from "./kind.js";

const copy = variable("copy");

/** Makes `m`, and shows that it can go on from there. */
export function making(context: Context, instance: Expr): Script {
  const { entries, others, mutable, put, remove } = context;
  const writes = [
    ...others.slice(0, 2).map((one) => put(one)),
    ...entries.slice(0, 1).map((one) => remove(one)),
  ];
  return [assign("m", instance).with({ aside: false }), ...(mutable ? writes.map(loudly) : [])];
}

function operationCases(context: Context, { setups, after = [] }: Specials): Case[] {
  const { harness, pools, entries, lighter, most } = context;
  const others = lighter.filter((tuples) => tuples.length > 0 && tuples !== entries);

  return context.operations.map((operation) => {
    const layouts = entries.length > 0 ? [entries, [], ...harness.sample(others, 1)] : [[]];
    const runs = (setups ?? layouts.map((tuples) => [context.holding(tuples)])).map((setup, i) =>
      harness.operation(operation, [m, pools], [setup, after], setups || i === 0 ? most : 3),
    );
    return { name: operation.name, run: () => runs.map((one) => one.run()).includes(true) };
  });
}

function hasContents(held: unknown): boolean {
  // Empty collections may share storage that is empty too, or all zeros.
  if (held instanceof Int32Array || held instanceof Float64Array) return held.some(Boolean);
  return held instanceof Map ? held.size > 0 : Array.isArray(held) && held.length > 0;
}

/** The fields in which two instances have the same storage. Few calls would show it, and only by chance. */
function sharedFields(a: unknown, b: unknown, seen = new Set<unknown>()): string[] {
  if (!isObject(a) || !isObject(b) || isTypedArray(a) || seen.has(a)) return [];
  seen.add(a);
  return Object.entries(a).flatMap(([name, own]) => {
    const theirs: unknown = Reflect.get(b, name);
    if (own !== theirs) return sharedFields(own, theirs, seen);
    // What lies in an array is an item, which both may hold.
    return !Array.isArray(a) && !isReference(own) && hasContents(own) ? [name] : [];
  });
}

function cloneCase(context: Context): Case {
  const { harness, entries, others, mutable, put, remove } = context;
  const isAlike = (a: unknown, b: unknown): boolean =>
    mutable ? a !== b && Object.getPrototypeOf(a) === Object.getPrototypeOf(b) : a === b;
  const writes = [
    ...others.map((tuple, i) => put(tuple, i % 2 === 0 ? m : copy)),
    ...entries.map((tuple, i) => remove(tuple, i % 2 === 0 ? copy : m)),
  ];
  const isApart = claim(
    fn("sharedFields", (a, b) => sharedFields(a, b), copy, m),
    [],
  );
  return harness.scripts("clone", (choose) => [
    assign("m", context.from(choose(context.contents))),
    ...(mutable ? choose([[], entries.slice(0, 1)]).map((tuple) => remove(tuple)) : []),
    assign("copy", m.call("clone")),
    claim(fn(mutable ? "isAnotherOfItsClass" : "Object.is", isAlike, copy, m), true),
    ...(mutable ? [isApart, ...writes, choose([m, copy]).call("clear")] : []),
  ]);
}

function makerCases(context: Context, { capacities }: Specials): Case[] {
  const { harness, contents, comparators, fillers } = context;
  const statics = membersOf(context.spec).filter((row) => row.static && fillers.includes(row.name));
  const filling = (contents.at(-1) ?? []).slice(0, 80).map((tuple) => quietly(context.put(tuple)));
  const sizes = capacities ?? [[0], [1], [5], [100], [9000]];
  return [
    ...statics.map(({ name }) =>
      harness.scripts(name, (choose) =>
        [[], choose(contents)].flatMap((all) =>
          making(context, context.from(all, comparators, name)),
        ),
      ),
    ),
    harness.scripts("empty", () => making(context, context.make("empty"))),
    harness.scripts("withCapacity", (choose) => [
      ...making(context, context.make("withCapacity", ...choose(sizes))),
      ...filling,
    ]),
  ];
}

export function memberCases(context: Context, specials: Specials): Group {
  const { spec, kind, harness } = context;
  const cases = context.own([
    ...(specials.members ?? []),
    ...operationCases(context, specials),
    ...(kind.entries ? [...makerCases(context, specials), cloneCase(context)] : []),
  ]);
  const unmet = new Set(spec.members);
  const tied = cases.map((one) => {
    const name = memberOf(one.name);
    return unmet.delete(name) ? harness.calling(name, one) : one;
  });
  return group(
    "members",
    tied,
    [...unmet].map((name) => harness.calling(name, undefined)),
  );
}
