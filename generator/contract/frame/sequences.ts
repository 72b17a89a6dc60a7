// Random sequences of calls, drawn from the same operations as the named cases.

import { nth, range, type Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { spread } from "../script/iterators.js";
import type { Operation } from "../script/operation.js";
import { assign, m, variable } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { readsOf, VIEW_OPERATIONS } from "../views/operations.js";
import { partsOf, type View } from "../views/view.js";
import type { Context } from "./context.js";
import type { Command, Profile } from "./kind.js";
import { poolOf, type Pools } from "./pools.js";
import { NO_WAY } from "./ways.js";

const WIDTHS = [
  [3, 3, 2],
  [10, 10, 5],
  [60, 3, 5],
  [4, 60, 5],
];

/** Draws calls on `m` with the first so many items of each role. */
export class Drawing {
  private readonly context: Context;
  private readonly whole: Pools;
  private readonly places: readonly number[];

  constructor(context: Context, widths: readonly number[]) {
    this.context = context;
    this.whole = context.kind.domains.map((domain, role) => poolOf(domain, nth(widths, role)));
    this.places = range(Math.max(widths[1] ?? 0, 8));
  }

  tuple(choose: Choose): Item[] {
    return this.whole.map(({ elements }) => choose(elements));
  }

  /** Mostly a few items of each role, so that a call is about what another was. */
  pools(choose: Choose): Pools {
    const { places } = this;
    const positions = [0, 1, choose(places) >> 2, choose(places) >> 1, choose(places)];
    const isWhole = choose([true, false, false, false, false, false]);
    return this.whole.map(({ domain, elements, strays }) => {
      const few = [...new Set(range(3).map(() => choose(elements)))];
      const spelled = few.map((item) =>
        item.spelled(choose(["plain", "plain", "respelled"] as const)),
      );
      return { domain, elements: isWhole ? elements : spelled, strays, positions };
    });
  }

  /** A call on `m` or on a view of it that changes nothing. */
  read(choose: Choose): Expr {
    const { context } = this;
    const reads = context.operations.filter(({ writes }) => !writes);
    const pools = this.pools(choose);
    const views = choose([true, false]) ? context.views(pools) : [];
    if (views.length > 0) return this.onView(views, choose, false);
    return reads.length > 0 ? use(m, pools, reads, choose) : NO_WAY;
  }

  /** The views stay in variables from the start, or are made anew. */
  commands(): Command[] {
    const { context } = this;
    const { operations, mutable, put, remove } = context;
    const hasViews = context.views().length > 0;
    const onHeld = (choose: Choose): Expr => {
      const views = context.views(this.pools(choose));
      const view = choose(views);
      return use(variable(`view${views.indexOf(view)}`), view, VIEW_OPERATIONS[view.kind], choose);
    };
    return [
      [operations.length > 0 ? 8 : 0, (choose) => use(m, this.pools(choose), operations, choose)],
      [mutable ? 12 : 0, (choose) => put(this.tuple(choose))],
      [mutable ? 9 : 0, (choose) => remove(this.tuple(choose))],
      [hasViews ? 8 : 0, (choose) => this.onView(context.views(this.pools(choose)), choose, true)],
      [hasViews ? 4 : 0, onHeld],
    ];
  }

  private onView(views: readonly View[], choose: Choose, mayWrite: boolean): Expr {
    const whole = choose([...views, nth(views, 0), nth(views, 0)]);
    const parts = choose([true, false]) ? partsOf(whole) : [];
    const view = choose([whole, ...parts.filter(({ name }) => !name.endsWith("get(k)"))]);
    const calls = mayWrite ? VIEW_OPERATIONS[view.kind] : readsOf(view);
    return use(view.of(m), view, calls, choose);
  }
}

/** One of the operations. `clear` is rare, or no collection would grow. */
export function use<T>(
  self: Expr,
  subject: T,
  options: readonly Operation<T>[],
  choose: Choose,
): Expr {
  const first = choose(options);
  return (first.name === "clear" ? choose(options) : first).call(self, subject, choose);
}

/** So many calls, each command as often as its weight says. */
export function drawn(commands: readonly Command[], count: number, choose: Choose): Expr[] {
  const makers = commands.flatMap(([weight, make]) => range(weight).map(() => make));
  return makers.length > 0 ? range(count).map(() => choose(makers)(choose)) : [NO_WAY];
}

function sequenceCase(context: Context, { name, widths, start, commands = [] }: Profile): Case {
  return context.harness.sequences(name, (choose, length) => {
    const drawing = new Drawing(context, widths);
    const size = start === undefined ? 0 : choose(range(start + 1).slice(start >> 2));
    const first = start ? range(size).map(() => drawing.tuple(choose)) : context.entries;
    const views = context.views(drawing.pools(choose));
    return [
      assign("m", context.from(first)),
      ...views.map((view, i) => assign(`view${i}`, view.of(m))),
      ...drawn(
        [...drawing.commands(), ...commands],
        context.mutable ? length : length >> 2,
        choose,
      ),
      ...views.map((_, i) => spread(variable(`view${i}`))),
    ];
  });
}

export function sequenceCases(context: Context, profiles?: readonly Profile[]): Group {
  const usual = WIDTHS.map((all) => {
    const widths = all.slice(0, context.kind.domains.length);
    return { name: `among ${widths.join(" by ")} items`, widths };
  });
  return group(
    "random sequences",
    (profiles ?? usual).map((profile) => sequenceCase(context, profile)),
  );
}
