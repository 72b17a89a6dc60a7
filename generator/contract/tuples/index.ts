// The suite that the kinds of `TupleSpec` share. Each brings its model and its calls.

import { nth } from "../samples/sampler.js";
import { range, type Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import { assign, spread, variable } from "../script/terms.js";
import { group, type Case, type Group, type Suite } from "../suite.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import { VIEW_OPERATIONS } from "../views/operations.js";
import { subViews } from "../views/sub-views.js";
import { viewSuite } from "../views/suite.js";
import { collisionCase, frozenCase, hasOwnHash, refilingCases } from "../conditions.js";
import { m } from "../context.js";
import { surfaceCases } from "../surface.js";
import { Context } from "./context.js";
import { factoryCases } from "./factories.js";
import { changesOf, hazardCases } from "./hazards.js";
import { poolOf, type Kind } from "./kind.js";

const MOST_SCRIPTS = 40;

function memberCases(context: Context): Group {
  const { harness, pools, setup, operations } = context;
  const cases = operations.map(({ name, writes, call }) =>
    harness.calls(
      name,
      context.filler === undefined ? [assign("m", context.create())] : setup,
      (choose) => call(m, pools, choose),
      writes ? [] : undefined,
      MOST_SCRIPTS,
    ),
  );
  return group("members", cases);
}

function viewCases(context: Context): Group {
  const { harness, setup, contents } = context;
  const views = context.views();
  const fixture = {
    setup,
    owner: m,
    rivals: [contents.toReversed(), contents.slice(1)].map((tuples) => context.from(tuples)),
    changes: changesOf(context),
    failsFast: true,
    writable: true,
    most: MOST_SCRIPTS / 4,
  };
  const inner = harness.sample(
    views.filter((view) => view.kind !== "Multiset").flatMap(subViews),
    2,
  );
  return group(
    "views",
    [...views, ...inner].map((view) => viewSuite(harness, view, fixture)),
  );
}

function conditionCases(context: Context): Group {
  const { kind, domains, contents, mutable, operations, harness } = context;
  const types = kind.roles.map(([, type]) => type);
  const many = context.tuplesAt(
    range(100).map((i) => domains.map((_, role) => (i * (1 + 36 * role)) % 100)),
  );
  const changes = many.flatMap((tuple, i) =>
    i % 3 === 0 ? context.remove(m, tuple) : context.add(m, tuple),
  );
  const calls = [...context.probes("m"), ...(mutable ? [...changes, ...context.probes("m")] : [])];
  const plain = context.pools.map((pool) => ({
    ...pool,
    elements: pool.elements.map((item) => item.spelled("plain")),
  }));
  const views = context
    .views(plain)
    .flatMap((view) => [view, ...(view.kind === "Multiset" ? [] : subViews(view))]);
  const uses = [
    ...operations.map(({ call }) => call(m, plain, harness.choose)),
    m.call("equals", m.call("clone")),
    ...views.flatMap((view) => [
      ...VIEW_OPERATIONS[view.kind].map(({ call }) => call(view.of(m), view, harness.choose)),
      view.of(m).call("equals", view.of(m)),
    ]),
  ];
  const readsWrite = "ordering" in kind.spec && kind.spec.ordering === "access";
  return group("whatever happens", [
    ...(hasOwnHash(...types) ? [] : [collisionCase(context, "items", context.from(many), calls)]),
    ...(readsWrite ? [] : [frozenCase(context, [context.from(contents), context.from(many)])]),
    ...refilingCases(
      context,
      types.map((type, role) => [type, nth(domains, role)]),
      (stored) => context.from(contents.map((tuple) => tuple.map(stored))),
      (choose) => [choose(uses), spread(m)],
    ),
  ]);
}

/** `widths` are how many items of each role are drawn from. */
function sequenceCase(context: Context, widths: readonly number[]): Case {
  const { harness, domains, mutable, operations } = context;
  const pools = domains.map((domain, role) => poolOf(domain, nth(widths, role)));
  const tuple = (choose: Choose): unknown[] => pools.map(({ elements }) => choose(elements));
  const views = context.views(pools);
  const uses = views.map((view, i) => (choose: Choose): Expr => {
    const calls = VIEW_OPERATIONS[view.kind].filter(({ name }) => name !== "clear");
    return choose(calls).call(variable(`view${i}`), view, choose);
  });
  const anyCall = (choose: Choose): Expr => choose(operations).call(m, pools, choose);
  const add = (choose: Choose): Expr => context.add(m, tuple(choose));
  const remove = (choose: Choose): Expr => context.remove(m, tuple(choose));
  const calls = operations.length > 0 ? [anyCall] : [];
  const anyUse = (choose: Choose): Expr => choose([...calls, ...uses, add])(choose);
  const steps = [...calls, anyUse, ...(mutable ? [add, add, add, remove, remove] : [])];
  const name = `among ${widths.slice(0, domains.length).join(" by ")} items`;
  return harness.sequences(name, (choose, length) => [
    ...context.setup,
    ...views.map((view, i) => assign(`view${i}`, view.of(m))),
    ...range(mutable ? length : length >> 2).map(() => choose(steps)(choose)),
    ...views.map((_, i) => spread(variable(`view${i}`))),
  ]);
}

const WIDTHS = [
  [3, 3, 2],
  [10, 10, 5],
  [60, 3, 5],
  [4, 60, 5],
];

/** The cases that a spec selects, the plainest first. */
export async function tupleSuites(
  kind: Kind,
  target: Target,
  ownCases: (context: Context) => Case[],
): Promise<Suite[]> {
  const context = await Context.open(kind, target);
  const types = kind.roles.map(([, type]) => type);
  const first = [
    await userCodeCases(types, target.loadUserModule),
    memberCases(context),
    surfaceCases(context, context.items(context.contents)[0]),
  ];
  if (context.filler === undefined) return first;
  return [
    ...first,
    factoryCases(context),
    hazardCases(context),
    group(`as a ${kind.spec.kind}`, context.own(ownCases(context))),
    viewCases(context),
    conditionCases(context),
    group(
      "random sequences",
      WIDTHS.map((widths) => sequenceCase(context, widths)),
    ),
  ];
}
