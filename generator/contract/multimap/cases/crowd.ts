// Strings are filed in another way once there are thousands, and only among very many items do two
// share the bits of a hash that a slot keeps. The model is too slow for so many.

import { range } from "../../script/choices.js";
import { drain } from "../../script/expectation.js";
import { invoke, member, type Expr } from "../../script/expr.js";
import { assign, claim, macro, variable } from "../../script/terms.js";
import { needing, type Case } from "../../suite.js";
import type { Context } from "../context.js";

type Role = "key" | "value";

const COUNT = 9000;
const VERY_MANY = 120_000;

const CROWD_NEEDS = ["put", "remove", "containsEntry", "clone", "clear"];

const crowd = variable("crowd");

function crowdCase(context: Context, role: Role): Case {
  const { harness, keys, values } = context;
  const fixed = role === "key" ? values.at(0) : keys.at(0);
  const pairOf = (at: number, other: unknown): unknown[] =>
    role === "key" ? [`s${at}`, other] : [other, `s${at}`];

  /** Calls `method` with each string, and must get true for those at which `expected` holds. */
  const sweep = (method: string, every: number, expected: (at: number) => boolean): Expr => {
    const run = (multimap: unknown, other: unknown): unknown =>
      range(COUNT / every)
        .map((i) => i * every)
        .find((at) => invoke(multimap, method, ...pairOf(at, other)) !== expected(at));
    const print = (self: string, other: string): string =>
      `firstWrongAnswer(${self}.${method}, "s0", "s${every}", …, with ${other})`;
    return claim(macro(print, run, crowd, fixed), undefined);
  };
  const holds = (expected: (at: number) => boolean): Expr[] => {
    const count = range(COUNT).filter(expected).length;
    const counted = (multimap: unknown): boolean =>
      member(multimap, "size") === count && drain(multimap).length === count;
    return [
      sweep("containsEntry", 1, expected),
      claim(
        macro((self) => `[...${self}].length === ${self}.size === ${count}`, counted, crowd),
        true,
      ),
    ];
  };
  const act = (step: Expr): Expr => claim(step, undefined);
  const [always, isOdd] = [(): boolean => true, (at: number): boolean => at % 2 === 1];
  return harness.scripts(`${COUNT} strings as ${role}s`, () => [
    act(assign("crowd", context.from([]))),
    sweep("put", 1, always),
    sweep("remove", 2, always),
    act(assign("original", crowd)),
    act(assign("crowd", crowd.call("clone"))),
    act(variable("original").call("clear")),
    ...holds(isOdd),
    sweep("put", 2, always),
    ...holds(always),
    sweep("remove", 2, always),
    act(crowd.call("trimToSize")),
    ...holds(isOdd),
    act(assign("crowd", variable("original"))),
    sweep("put", 3, always),
    ...holds((at) => at % 3 === 0),
  ]);
}

function collisionCase(context: Context, role: Role, itemAt: (at: number) => unknown): Case {
  const { harness, keys, values } = context;
  const pairs = macro(
    (other) => `${VERY_MANY} distinct ${role}s, with ${other}`,
    (other) =>
      range(VERY_MANY).map((at) => (role === "key" ? [itemAt(at), other] : [other, itemAt(at)])),
    role === "key" ? values.at(0) : keys.at(0),
  );
  const counter = role === "key" && context.has("keyCount") ? "keyCount" : "size";
  return needing(
    counter,
    harness.scripts(`very many ${role}s stay apart`, () => [
      claim(context.holding(pairs).get(counter), VERY_MANY),
    ]),
  );
}

const ITEMS: Readonly<Record<string, (at: number) => unknown>> = {
  string: (at) => `s${at}`,
  int32: scattered,
  number: scattered,
};

function scattered(at: number): number {
  return Math.imul(at ^ (at >>> 7), 0x2545f491);
}

export function crowdCases(context: Context): Case[] {
  const { spec, mutable, comparators } = context;
  if (comparators.length > 0) return [];
  const roles: Role[] = spec.collection === "list" ? ["key"] : ["key", "value"];
  return roles.flatMap((role) => {
    const type = spec[role];
    const name = type.kind === "scalar" ? type.name : "";
    const itemAt = ITEMS[name];
    return [
      ...(mutable && name === "string" ? [needing(CROWD_NEEDS, crowdCase(context, role))] : []),
      ...(itemAt ? [collisionCase(context, role, itemAt)] : []),
    ];
  });
}
