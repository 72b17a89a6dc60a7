import { member, type Expr } from "../script/expr.js";
import { assign, doing, iterator, next, variable } from "../script/terms.js";
import { keepsProtocol } from "../views/operations.js";
import { checkPrinted, onClass, proxied } from "../siblings/checks.js";
import { crowdCase } from "../siblings/crowd.js";
import { group, type Case, type Group } from "../suite.js";
import type { Target } from "../target.js";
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

function changeCases(context: Context, target: Target): Case[] {
  const { harness, kind, setup, domains } = context;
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
    harness.scripts(
      "an iterator that has ended stays ended",
      (choose) => [
        ...setup,
        assign("iterator", iterator(m)),
        keepsProtocol(open),
        choose(changesOf(context)),
        next(open),
      ],
      4,
    ),
    ...walkers.map((name) => {
      const [self, method] = name.includes(".")
        ? [m.call("inverse"), name.slice(name.indexOf(".") + 1)]
        : [m, name];
      return harness.scripts(
        `${name} fails fast`,
        (choose) => [...setup, self.call(method, doing(choose(changesOf(context))))],
        12,
      );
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
    ...(mutable ? changeCases(context, target) : []),
  ]);
}
