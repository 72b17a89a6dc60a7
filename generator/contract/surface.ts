// What the table of members says of any class, whatever its kind.

import { tableOfMembers } from "../spec/members/index.js";
import { X, type ClassContext } from "./context.js";
import { Refusal } from "./script/expectation.js";
import { assign, claim, construct, list, macro } from "./script/terms.js";
import { group, type Case, type Group } from "./suite.js";

/** What every object or every function has does not count. */
function isOn(target: object, name: string): boolean {
  const key = name === "iterator" ? Symbol.iterator : name;
  const common: object = typeof target === "function" ? Function.prototype : Object.prototype;
  return (
    key in target && (!(key in common) || Reflect.get(target, key) !== Reflect.get(common, key))
  );
}

export function listCase(context: ClassContext): Case {
  // A class that does not list `toJSON` has one that only throws.
  const table = tableOfMembers(context.spec).filter(
    ({ name }) => name !== "toJSON" || context.has(name),
  );
  const present = (Class: unknown, instance: unknown): string[] =>
    table
      .filter((row) => isOn((row.static ? Class : instance) as object, row.name))
      .map(({ name }) => name);
  return context.harness.scripts("it has the members of its spec, and no others", () => [
    claim(
      macro((_, text) => `membersOf(${text})`, present, X, context.create()),
      context.spec.members,
    ),
  ]);
}

export function noJsonCases(context: ClassContext): Case[] {
  const stringify = (instance: unknown): string => JSON.stringify({ instance });
  const written = macro(
    (text) => `JSON.stringify({ instance: ${text} })`,
    stringify,
    context.create(),
  );
  const refusal = new Refusal(["TypeError"], [context.spec.name, "toJSON"]);
  return context.has("toJSON")
    ? []
    : [
        context.harness.scripts("without toJSON, it refuses to be stringified", () => [
          claim(written, refusal),
        ]),
      ];
}

function noEntriesCase({ harness, spec, comparators }: ClassContext, item: unknown): Case {
  return harness.scripts("without from, the constructor takes no entries", () => [
    claim(construct(X, list([item]), ...comparators), new Refusal(["TypeError"], [spec.name])),
  ]);
}

/** `item` is something that the constructor would take in a list, if the kind has `from`. */
export function surfaceCases(context: ClassContext, item?: unknown): Group {
  return group("as listed", [
    listCase(context),
    ...noJsonCases(context),
    context.harness.scripts("a new one is empty", () => [
      assign("m", context.create()),
      ...context.probes("m"),
    ]),
    ...(item === undefined || context.has("from") ? [] : [noEntriesCase(context, item)]),
  ]);
}
