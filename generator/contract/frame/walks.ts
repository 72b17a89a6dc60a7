// Iterators, visitors and views, while the collection changes.

import { doing } from "../script/callbacks.js";
import { nth, range } from "../script/choices.js";
import { refusal } from "../script/expectation.js";
import type { Expr } from "../script/expr.js";
import { beginning, iterator, spread, step } from "../script/iterators.js";
import { assign, claim, ignoring, m, variable } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { viewSuite, type Fixture } from "../views/suite.js";
import { partsOf, via } from "../views/view.js";
import type { Context } from "./context.js";
import type { Specials } from "./kind.js";
import { variantsOf } from "./objects.js";

function changesOf(context: Context, { changes }: Pick<Specials, "changes">): Expr[] {
  const { entries, others, mutable, put, remove } = context;
  const usual = [...entries, ...others].flatMap((tuple) => [put(tuple), remove(tuple)]);
  return mutable ? context.listed(changes ?? [...usual, m.call("clear")]) : [];
}

export function walkCases(context: Context, specials: Specials): Group {
  const { harness, entries, contents, others, most } = context;
  const changes = changesOf(context, specials);
  const setups = [entries, contents.at(-1)?.slice(-most) ?? []].map((tuples) =>
    context.holding(tuples),
  );
  const walks = Object.entries({ iterator: iterator(m), ...specials.walks });
  const visitors = Object.entries({ forEach: [], removeIf: [], ...specials.visitors });
  const ended = walks.map(([name, walk]) =>
    harness.scripts(`${name} stays ended`, () => [
      ...context.setup,
      claim(beginning(walk), undefined),
      claim(ignoring(spread(variable("iterator"))), undefined),
      ...[...others.map((tuple) => context.put(tuple)), m.call("clear")].flatMap((change) => [
        change,
        claim(step, "done"),
      ]),
    ]),
  );
  const failingFast = [
    ...walks.flatMap(([name, walk]) => [
      harness.some(most, `${name} meets a change`, (choose) => [
        choose(setups),
        beginning(walk),
        ...range(choose([0, 1, 4])).map(() => step),
        choose(changes),
        step,
      ]),
      harness.scripts(`${name} meets the first item`, () => [
        assign("m", context.from([])),
        beginning(walk),
        context.put(nth(entries, 0)),
        step,
      ]),
    ]),
    ...visitors.map(([name, args]) => {
      // It may be a member of what another gives, as in `inverse().forEach`.
      const [method = "", through] = name.split("().").reverse();
      const self = through ? m.call(through) : m;
      return harness.some(most, `${name} makes a change`, (choose) => [
        choose(setups),
        self.call(method, ...args, doing(choose(changes))),
      ]);
    }),
  ];
  const cases = [...ended, ...(specials.walks ? failingFast : [])];
  return group("changes during a walk", changes.length > 0 && context.own(cases));
}

/** The collection behind the views, and what to do to it. */
export function fixtureOf(
  context: Context,
  specials: Pick<Specials, "changes" | "variants">,
): Fixture {
  return {
    setup: context.setup,
    owner: m,
    rivals: variantsOf(context, specials.variants).map((tuples) => context.from(tuples)),
    changes: changesOf(context, specials),
    failsFast: true,
    writable: true,
    most: context.most / 4,
  };
}

/** A view of an immutable collection refuses a write, and a mutable one's set of keys cannot add. */
function namingCase(context: Context): Case | false {
  const { harness, spec, setup, mutable } = context;
  const calls = context.views().flatMap(({ name, kind, of, elements }) => {
    if (name === "itself") return [];
    if (!mutable) return [of(m).call("clear")];
    return kind.endsWith("Set") && name !== "get(k)" ? [of(m).call("add", elements[0])] : [];
  });
  const refused = calls.map((call) => claim(call, refusal("TypeError", spec.name)));
  return (
    calls.length > 0 && harness.scripts("a refusal names the class", () => [...setup, ...refused])
  );
}

export function viewCases(context: Context, specials: Specials): Group {
  const { harness } = context;
  const [views, fixture] = [context.views(), fixtureOf(context, specials)];
  const parts = [...context.own(specials.emptyViews ?? []), ...views.flatMap(partsOf)];
  const most = fixture.most === Infinity ? 6 : fixture.most;
  return group(
    "views",
    views.map((view) => viewSuite(harness, view, fixture)),
    harness.sample(parts, 4).map((view) => viewSuite(harness, view, { ...fixture, most })),
    namingCase(context),
  );
}

/** An iterator of each view, and of each of `more`, for a kind whose walks fail fast. */
export function walksOfViews(context: Context, ...more: string[]): Record<string, Expr> {
  const sources = [...context.views(), ...more.map((name) => via(name))];
  return Object.fromEntries(sources.map(({ name, of }) => [name, iterator(of(m))]));
}
