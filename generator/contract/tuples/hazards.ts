import { nth } from "../samples/sampler.js";
import type { Expr } from "../script/expr.js";
import { assign, claim, doing, iterator, next, variable } from "../script/terms.js";
import { keepsProtocol } from "../views/operations.js";
import { checkPrinted, onClass } from "../script/checks.js";
import { refusal } from "../script/expectation.js";
import { proxied } from "../script/proxy.js";
import { crowdCase } from "./crowd.js";
import { group, type Case, type Group } from "../suite.js";
import type { View } from "../views/view.js";
import { m } from "../context.js";
import type { Context } from "./context.js";
import { tuplesIn } from "./kind.js";

/** The calls that add or remove one tuple, or all. */
export function changesOf(context: Context): Expr[] {
  if (!context.mutable) return [];
  const tuples = [...context.contents, ...tuplesIn(context.pools)];
  return context.listed([
    ...tuples.flatMap((tuple) => [context.add(m, tuple), context.remove(m, tuple)]),
    m.call("clear"),
  ]);
}

function viewsOf(context: Context): View[] {
  return context.views().filter((view) => view.kind !== "Multiset");
}

/** The collection itself, and all else that iterates it. */
function iterablesOf(context: Context): Pick<View, "name" | "of">[] {
  const inverse = { name: "inverse()", of: (owner: Expr) => owner.call("inverse") };
  return context.own([
    { name: "iterator", of: (owner) => owner },
    ...(context.spec.kind === "bimap" ? [inverse] : []),
    ...viewsOf(context),
  ]);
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

function changeCases(context: Context): Case[] {
  const { harness, setup, contents } = context;
  const open = variable("iterator");
  const walkers = context.operations
    .map(({ name }) => name)
    .filter((name) => /^(inverse\(\)\.)?(forEach|forEachEntry|removeIf)$/.test(name));
  if (changesOf(context).length === 0) return [];
  return [
    harness.scripts("iterator fails fast, and only when it must", (choose) => [
      ...setup,
      assign("iterator", iterator(m)),
      next(open),
      choose(changesOf(context)),
      next(open),
    ]),
    ...iterablesOf(context).flatMap(({ name, of }) => [
      harness.scripts(`${name} fails fast after any removal`, (choose) => [
        ...setup,
        assign("iterator", iterator(of(m))),
        next(open),
        choose([m.call("clear"), ...contents.map((tuple) => context.remove(m, tuple))]),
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
        context.add(m, nth(contents, 0)),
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
  ];
}

/** What ordinary calls do not meet. */
export function hazardCases(context: Context): Group {
  const { harness, kind, setup, pools, mutable, operations } = context;
  const printed = (real: unknown): void => checkPrinted(kind.spec.name, real, kind.printed(real));
  const printing = harness.scripts("console.log shows the contents", () => [
    ...setup,
    onClass("console.log(m)", printed, m),
  ]);
  const behindProxy = harness.scripts(
    "every member works behind a Proxy",
    (choose) => [...setup, assign("m", proxied(m)), choose(operations).call(m, pools, choose)],
    40,
  );
  const cases = [
    ...context.ifPrints(printing),
    harness.scripts("iterator keeps the protocol", () => [...setup, keepsProtocol(iterator(m))]),
    ...(operations.length > 0 ? [behindProxy] : []),
    ...namingCases(context),
    ...(kind.failsFast ? changeCases(context) : []),
    ...(mutable ? [crowdCase(context)] : []),
  ];
  return group("hazards", context.own(cases));
}
