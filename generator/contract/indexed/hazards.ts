import { nth } from "../samples/sampler.js";
import { member, type Expr } from "../script/expr.js";
import { assign, claim, doing, iterator, next, variable } from "../script/terms.js";
import { keepsProtocol } from "../views/operations.js";
import { checkPrinted, onClass, proxied, refusal } from "../siblings/checks.js";
import { crowdCase } from "../siblings/crowd.js";
import { group, type Case, type Group } from "../suite.js";
import type { Target } from "../target.js";
import type { View } from "../views/view.js";
import { m, type Context } from "./context.js";
import { tuplesIn } from "./kind.js";

/** The calls that add or remove one tuple, or all. */
export function changesOf({ kind, mutable, pools, contents }: Context): Expr[] {
  if (!mutable) return [];
  const tuples = [...contents, ...tuplesIn(pools)];
  return [
    ...tuples.flatMap((tuple) => [kind.add(m, tuple), kind.remove(m, tuple)]),
    m.call("clear"),
  ];
}

function viewsOf({ kind, pools }: Context): View[] {
  return kind.spec.api === "full"
    ? kind.views(pools).filter((view) => view.kind !== "Multiset")
    : [];
}

/** The collection itself, and all else that iterates it. */
function iterablesOf(context: Context): [name: string, of: (owner: Expr) => Expr][] {
  const inverse: [string, (owner: Expr) => Expr][] = [
    ["inverse()", (owner) => owner.call("inverse")],
  ];
  return [
    ["iteration", (owner) => owner],
    ...(context.kind.spec.kind === "bimap" ? inverse : []),
    ...viewsOf(context).map((view): [string, (owner: Expr) => Expr] => [
      view.name,
      (owner) => view.of(owner),
    ]),
  ];
}

/** A view of an immutable collection refuses a write, and a set of a mutable one's cannot add. */
function namingCases(context: Context): Case[] {
  const { harness, kind, setup, mutable } = context;
  const refused = refusal("TypeError", kind.spec.name);
  const calls = viewsOf(context).flatMap((view) => {
    if (!mutable) return [view.of(m).call("clear")];
    return view.kind.endsWith("Set") ? [view.of(m).call("add", view.elements[0])] : [];
  });
  if (calls.length === 0) return [];
  return [
    harness.scripts("a view's refusal names the class", () => [
      ...setup,
      ...calls.map((call) => claim(call, refused)),
    ]),
  ];
}

function changeCases(context: Context, target: Target): Case[] {
  const { harness, kind, setup, domains, contents } = context;
  const open = variable("iterator");
  const walkers = kind.operations
    .map(({ member: name }) => name)
    .filter((name) => /^(inverse\(\)\.)?(forEach|forEachEntry|removeIf)$/.test(name));
  const rankOf = (item: unknown): number => domains[0]?.recognize(item)?.rank ?? NaN;
  const compareKeys = (a: unknown, b: unknown): number => rankOf(a) - rankOf(b);
  const Class = member(target.library, kind.spec.name) as new (...args: unknown[]) => object;
  return [
    harness.scripts("iteration fails fast, and only when it must", (choose) => [
      ...setup,
      assign("iterator", iterator(m)),
      next(open),
      choose(changesOf(context)),
      next(open),
    ]),
    ...iterablesOf(context).flatMap(([name, of]) => [
      harness.scripts(`${name} fails fast after any removal`, (choose) => [
        ...setup,
        assign("iterator", iterator(of(m))),
        next(open),
        choose([m.call("clear"), ...contents.map((tuple) => kind.remove(m, tuple))]),
        next(open),
      ]),
      harness.scripts(`${name} stays ended`, () => [
        ...setup,
        assign("iterator", iterator(of(m))),
        keepsProtocol(open),
        m.call("clear"),
        next(open),
      ]),
      harness.scripts(`${name} fails fast from an empty start`, () => [
        assign("m", context.from([])),
        assign("iterator", iterator(of(m))),
        kind.add(m, nth(contents, 0)),
        next(open),
      ]),
    ]),
    ...walkers.map((name) => {
      const [self, method] = name.includes(".")
        ? [m.call("inverse"), name.slice(name.indexOf(".") + 1)]
        : [m, name];
      return harness.scripts(`${name} fails fast`, (choose) => [
        ...setup,
        self.call(method, doing(choose(changesOf(context)))),
      ]);
    }),
    crowdCase({
      domains,
      sorted: kind.spec.ordering === "sorted",
      create: () => new Class([], { compareKeys }),
      members: [kind.adders[0], ...kind.finders],
      keyed: kind.keyed,
      distinct: 2,
    }),
  ];
}

/** What ordinary calls do not meet. */
export function hazardCases(context: Context, target: Target): Group {
  const { harness, kind, setup, pools, mutable } = context;
  const operations = kind.operations.filter(({ writes }) => mutable || !writes);
  const printed = (real: unknown): void => checkPrinted(kind.spec.name, real, kind.printed(real));
  return group("hazards", [
    harness.scripts("console.log shows the contents", () => [
      ...setup,
      onClass("console.log(m)", printed, m),
    ]),
    harness.scripts("an iterator keeps the protocol", () => [...setup, keepsProtocol(iterator(m))]),
    harness.scripts(
      "every member works behind a Proxy",
      (choose) => [...setup, assign("m", proxied(m)), choose(operations).call(m, pools, choose)],
      40,
    ),
    ...namingCases(context),
    ...(mutable ? changeCases(context, target) : []),
  ]);
}
