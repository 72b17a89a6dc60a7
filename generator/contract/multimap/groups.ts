// The calls of `group` and `groups`. A group may be the class's own, so a script gets only a copy.

import type { MultimapSpec } from "../../spec/spec.js";
import { drain } from "../script/expectation.js";
import { member, type Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import { macro, mapped } from "../script/terms.js";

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
  return macro((text) => `contentsOf(${text})`, contentsOf, self.call("group", key));
}

export function groupsOf(self: Expr): Expr {
  return mapped(self.call("groups"), "([key, group]) => [key, contentsOf(group)]", (entry) => [
    member(entry, 0),
    contentsOf(member(entry, 1)),
  ]);
}
