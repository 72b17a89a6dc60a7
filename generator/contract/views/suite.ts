import { isObject } from "../samples/values.js";
import { doing } from "../script/callbacks.js";
import { drain } from "../script/expectation.js";
import { invoke, type Expr, type Script } from "../script/expr.js";
import type { Harness } from "../script/harness.js";
import { beginning, iterator, spread, step } from "../script/iterators.js";
import { assign, claim, fn, other, variable } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { mapOf, printsAs } from "./inspection.js";
import { readsOf, VIEW_OPERATIONS } from "./operations.js";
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

function changeCases(
  harness: Harness,
  view: View,
  setup: Script,
  { changes, failsFast, most }: Fixture,
): Case[] {
  const begin = beginning(iterator(self));
  const removeIf = view.kind.endsWith("MapView") ? [] : ["removeIf"];
  const look = [spread(self), self.get("size")];
  const live = harness.some(most, "stays live", (choose) => [
    ...setup,
    ...look,
    choose(changes),
    ...look,
  ]);
  if (!failsFast) return [live];
  return [
    live,
    harness.some(most, "an iterator meets a change", (choose) => [
      ...setup,
      begin,
      ...choose([[step], []]),
      choose(changes),
      step,
    ]),
    harness.some(most, "a callback makes a change", (choose) => [
      ...setup,
      self.call(choose(["forEach", ...removeIf]), doing(choose(changes))),
    ]),
  ];
}

/** The built-in collection that a kind of view can be equal to. */
function builtInCopy({ kind, domain }: View, source: Expr): Expr[] {
  if (kind === "Multiset") return [];
  if (kind === "List") return [spread(source)];
  // A built-in Set or Map has an equality of its own, which is the type's only for plain primitives.
  const forms = domain?.first(8).map((item) => item.spelled("either").stored);
  if (!forms?.every(([plain, respelled]) => !isObject(plain) && Object.is(plain, respelled)))
    return [];
  if (kind.endsWith("Set")) return [fn("new Set", (items) => new Set(drain(items)), source)];
  return [fn("new Map", mapOf, source)];
}

function equalityCase(
  harness: Harness,
  view: View,
  setup: Script,
  { rivals, most }: Fixture,
): Case {
  const agree = (a: unknown, b: unknown): boolean =>
    !invoke(a, "equals", b) || invoke(a, "hashCode") === invoke(b, "hashCode");
  const rival = fn("firstDefined", (a, b) => a ?? b, view.of(variable("rival")), self);
  return harness.some(most, "equals and hashCode with another", (choose) => [
    ...setup,
    assign("rival", choose(rivals)).with({ trusted: true }),
    assign("other", self),
    assign("other", rival),
    ...[self, other, ...builtInCopy(view, other)].map((argument) => self.call("equals", argument)),
    claim(fn("hashAlikeIfEqual", agree, self, other), true),
  ]);
}

/** The suite of the view's kind, applied to that view. */
export function viewSuite(harness: Harness, view: View, fixture: Fixture): Group {
  const { owner, writable, most } = fixture;
  const setup = [...fixture.setup, assign("view", view.of(owner))];
  const operations = writable ? VIEW_OPERATIONS[view.kind] : readsOf(view);
  const cases = operations.map((operation) =>
    harness.operation(operation, [self, view], [setup, [spread(self)]], most),
  );
  cases.push(harness.scripts("console.log", () => [...setup, printsAs(self, view.kind)]));
  if (view.kind !== "Collection") cases.push(equalityCase(harness, view, setup, fixture));
  if (fixture.changes.length > 0) cases.push(...changeCases(harness, view, setup, fixture));
  return group(`${view.name} as a ${view.kind}`, cases);
}
