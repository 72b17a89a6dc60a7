import type { Expr } from "../script/expr.js";
import type { Harness } from "../script/harness.js";
import type { Script } from "../script/run.js";
import { assign, doing, iterator, next, spread, variable } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { VIEW_OPERATIONS } from "./operations.js";
import type { View } from "./view.js";

/** The collection behind a view, in a state where the view exists. */
export interface Fixture {
  readonly setup: Script;
  readonly owner: Expr;
  /** Collections like the owner, some equal to it and some not, whose views to compare with. */
  readonly rivals: readonly Expr[];
  /** Changes to the collection, to make while a view is held or iterated. */
  readonly changes: readonly Expr[];
  /** Whether the API says which of those changes end an iteration. */
  readonly failsFast: boolean;
  /** Whether the API says what a write through a view does. */
  readonly writable: boolean;
  /** The most scripts to run for one member. */
  readonly most: number;
}

const self = variable("view");
const cursor = variable("iterator");

function changeCases(
  harness: Harness,
  view: View,
  setup: Script,
  { changes, failsFast, most }: Fixture,
): Case[] {
  const step = next(cursor);
  const begin = assign("iterator", iterator(self));
  const removeIf = view.kind.endsWith("MapView") ? [] : ["removeIf"];
  const look = [spread(self), self.get("size")];
  const live = harness.scripts(
    "stays live",
    (choose) => [...setup, ...look, choose(changes), ...look],
    most,
  );
  if (!failsFast) return [live];
  return [
    live,
    harness.scripts(
      "iteration fails fast, and only when it must",
      (choose) => [...setup, begin, ...choose([[step], []]), choose(changes), step],
      most,
    ),
    harness.scripts(
      "callbacks fail fast",
      (choose) => [...setup, self.call(choose(["forEach", ...removeIf]), doing(choose(changes)))],
      most,
    ),
  ];
}

/** The suite of the view's kind, applied to that view. */
export function viewSuite(harness: Harness, view: View, fixture: Fixture): Group {
  const { owner, rivals, changes, writable, most } = fixture;
  const setup = [...fixture.setup, assign("view", view.of(owner))];
  const operations = VIEW_OPERATIONS[view.kind].filter(({ writes }) => writable || !writes);
  const cases = operations.map(({ member, writes, call }) =>
    harness.calls(
      member,
      setup,
      (choose) => call(self, view, choose),
      writes ? [spread(self)] : undefined,
      most,
    ),
  );
  if (operations.some(({ member }) => member === "equals")) {
    const others = [self, ...rivals.map((rival) => view.of(rival))];
    cases.push(
      harness.calls("equals another view", setup, (choose) => self.call("equals", choose(others))),
    );
  }
  // As in Java, a sub-list is good only until its list is changed by other means.
  if (changes.length > 0 && !view.name.includes("subList"))
    cases.push(...changeCases(harness, view, setup, fixture));
  return group(`${view.name} as a ${view.kind}`, cases);
}
