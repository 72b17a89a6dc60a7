// The calls whose answers or arguments need some handling. A span or a group may be the class's own
// storage, so a script gets only a copy of what it shows.

import type { MultimapSpec } from "../../spec/spec.js";
import { isObject } from "../samples/values.js";
import { drain } from "../script/expectation.js";
import { Expr, invoke, member, type Side } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import { mapped } from "../script/iterators.js";
import { fn, made } from "../script/terms.js";
import { rowsOfSpan } from "./columns.js";

/** The values of each key. All the spans are taken first, since any number can be held at once. */
export function spansOf(values: Domain, self: Expr, ...keys: unknown[]): Expr {
  const read = (span: unknown): unknown =>
    rowsOfSpan(values, member(span, "values"), member(span, "start"), member(span, "end"));
  const spans = keys.map((key) => self.call("span", key));
  return fn("valuesInSpans", (...all) => all.map(read), ...spans);
}

/** Each key with its values. They too are read only at the end. */
export function allSpans(values: Domain, self: Expr): Expr {
  const collect = (side: Side, [target]: readonly unknown[]): unknown[] => {
    const calls: unknown[][] = [];
    invoke(target, "forEachSpan", (...received: unknown[]) => {
      side.tick();
      calls.push(received);
    });
    return calls.map(([key, column, start, end]) => [key, rowsOfSpan(values, column, start, end)]);
  };
  const print = (text: string): string => `keysAndValuesOf((visit) => ${text}.forEachSpan(visit))`;
  return new Expr({ member: "forEachSpan", print, apply: collect }, [self]);
}

/** It takes a set of values that a `Set` finds again, in whichever form they were stored. */
export function givesSets({ collection, value }: MultimapSpec, values: Domain): boolean {
  const isFound = (item: Item): boolean => new Set(item.spelled("either").stored).size === 1;
  // The samples of a user's type may have no second form.
  const isCustom = (value.kind === "nullable" ? value.inner : value).kind === "custom";
  const isSet = collection === "set" || collection === "linked-set";
  return isSet && !isCustom && values.first(Infinity).every(isFound);
}

/** Its class, its fields that a deep comparison would see, and its values. */
function contentsOf(group: unknown): unknown[] {
  const fields = Object.keys(group as object).filter((name) => !/^\d+$/.test(name));
  return [member(member(group, "constructor"), "name"), fields, drain(group)];
}

export function groupOf(self: Expr, key: unknown): Expr {
  return fn("contentsOf", contentsOf, self.call("group", key));
}

export function groupsOf(self: Expr): Expr {
  return mapped(self.call("groups"), "([key, group]) => [key, contentsOf(group)]", (entry) => [
    member(entry, 0),
    contentsOf(member(entry, 1)),
  ]);
}

/** The corners of the least box that has both keys. */
export function boxAround(a: Item, b: Item): Expr[] {
  const [first, second] = [a.stored[0], b.stored[0]];
  // Such a key has no boxes, so the step is left out.
  if (!isObject(first) || !isObject(second)) return [];
  const corner = (pick: typeof Math.min): object => {
    const fields = Object.entries(first).map(([name, field]) => [
      name,
      typeof field === "number" && pick(field, Reflect.get(second, name) as number),
    ]);
    return Object.assign(Array.isArray(first) ? [] : {}, Object.fromEntries(fields) as object);
  };
  return [made(() => corner(Math.min)), made(() => corner(Math.max))];
}
