// Random calls on `m`, drawn from the same operations as the named cases.

import { range, type Choose } from "../../script/choices.js";
import type { Expr } from "../../script/expr.js";
import type { Domain } from "../../script/item.js";
import { among, assign, list, variable } from "../../script/terms.js";
import { VIEW_OPERATIONS } from "../../views/operations.js";
import { subViews } from "../../views/sub-views.js";
import type { Operation, View } from "../../views/view.js";
import { m } from "../../context.js";
import type { Context, Entry } from "../context.js";
import { COMMON_OPERATIONS } from "../operations.js";
import { instanceSubject, poolOf, type Pool, type Subject } from "../subject.js";
import { utilitySubjects } from "./views.js";

/** How many of the samples to draw from. */
export interface Spread {
  readonly keys: number;
  readonly values: number;
}

export type Command = (choose: Choose) => Expr;

export interface Commands {
  entry(choose: Choose): Entry;
  /** Sets the variables that `held` uses. */
  hold(choose: Choose): Expr[];
  readonly read: Command;
  /** Each with its weight. */
  readonly all: readonly (readonly [number, Command])[];
}

export function commandsFor(context: Context, spread: Spread): Commands {
  const { keys, values, full, mutable } = context;
  const [keyPositions, valuePositions] = [range(spread.keys), range(spread.values)];
  const places = range(Math.max(spread.values, 8));
  const own = context.operations;
  const instance = instanceSubject(context);
  const utilities = full && mutable ? utilitySubjects(context) : [];

  const pool = (domain: Domain, positions: readonly number[], choose: Choose): Pool =>
    poolOf(
      domain,
      range(3).map(() => choose(positions) ^ choose([0, 0, -1])),
    );
  const subject = (choose: Choose): Subject => ({
    ...instance,
    keys: pool(keys, keyPositions, choose),
    values: pool(values, valuePositions, choose),
    positions: [0, 1, choose(places) >> 2, choose(places) >> 1, choose(places)],
  });
  const entry = (choose: Choose): Entry => [
    keys.at(choose(keyPositions)),
    values.at(choose(valuePositions)),
  ];

  /** `clear` is rare, or no multimap would grow. */
  function use<T>(self: Expr, target: T, options: readonly Operation<T>[], choose: Choose): Expr {
    const first = choose(options);
    return (first.name === "clear" ? choose(options) : first).call(self, target, choose);
  }
  const useView = (view: View, self: Expr, choose: Choose, writes = true): Expr =>
    use(
      self,
      view,
      VIEW_OPERATIONS[view.kind].filter((option) => writes || !option.writes),
      choose,
    );
  const anyView = (choose: Choose, writes: boolean): Expr => {
    const views = context.views(subject(choose));
    const whole = choose([...views, ...views.slice(0, 1), ...views.slice(0, 1)]);
    const view = choose([
      whole,
      choose([whole, ...subViews(whole).filter(({ name }) => !name.endsWith("get(k)"))]),
    ]);
    return useView(view, view.of(m), choose, writes);
  };
  const held: Command = (choose) => {
    const views = context.views(subject(choose));
    const view = choose(views);
    return useView(view, variable(`held${views.indexOf(view)}`), choose);
  };
  const utility: Command = (choose) => {
    const target = choose(utilities);
    return use(target.of(m), target, COMMON_OPERATIONS, choose);
  };
  const thinOut: Command = (choose) => {
    const count = Math.min(spread.keys * spread.values, 200) >> 1;
    return m.call(
      "removeIf",
      among(
        range(count).map(() => entry(choose)),
        true,
      ),
    );
  };
  const fillers = ["putAll", "putAll", "replaceValues"].filter((name) => context.has(name));
  const refill: Command = (choose) =>
    m.call(
      choose(fillers),
      entry(choose)[0],
      list(range(choose(places)).map(() => entry(choose)[1])),
    );

  const reads = own.filter(({ writes }) => !writes);
  const hasViews = context.views().length > 0;
  const candidates: [weight: number, usable: boolean, Command][] = [
    [6, own.length > 0, (choose) => use(m, subject(choose), own, choose)],
    [12, mutable, (choose) => context.put(entry(choose))],
    [9, mutable, (choose) => context.remove(entry(choose))],
    [1, context.has("removeIf"), thinOut],
    [1, fillers.length > 0, refill],
    [8, hasViews, (choose) => anyView(choose, true)],
    [4, hasViews, held],
    [1, utilities.length > 0, utility],
  ];
  const readers: Command[] = [
    ...(hasViews ? [(choose: Choose) => anyView(choose, false)] : []),
    ...(reads.length > 0 ? [(choose: Choose) => use(m, subject(choose), reads, choose)] : []),
  ];
  return {
    entry,
    all: candidates.flatMap(([weight, usable, command]) => (usable ? [[weight, command]] : [])),
    hold: (choose) =>
      context.views(subject(choose)).map((view, i) => assign(`held${i}`, view.of(m))),
    read: (choose) => (readers.length > 0 ? choose(readers)(choose) : context.find(entry(choose))),
  };
}
