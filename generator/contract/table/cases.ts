// What only a table has: lines that are walked, and kept, while all the ids change.

import type { TableSpec } from "../../spec/sibling-spec.js";
import { swapped } from "../frame/calls.js";
import type { Context } from "../frame/context.js";
import type { Tuple } from "../frame/kind.js";
import { variantsOf } from "../frame/objects.js";
import { doing, visits, visitsAmid } from "../script/callbacks.js";
import { nth, range, type Choose } from "../script/choices.js";
import { check, original, type Plain } from "../script/examples.js";
import { drain, refusal } from "../script/expectation.js";
import { invoke, type Expr } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { beginning, iterator, spread, step } from "../script/iterators.js";
import { assign, claim, inTurn, list, m, quietly } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { checkPrinted } from "../views/inspection.js";
import type { TableModel } from "./model.js";

/** The rows or the columns: the words in their members' names, and the roles of their keys. */
export const AXES = [
  { name: "row", title: "Row", own: 0, across: 1 },
  { name: "column", title: "Column", own: 1, across: 0 },
] as const;

type Lines = (typeof AXES)[number];

/** Each row with a `Map` of its cells. */
export function rowsIn(table: unknown): Map<unknown, unknown> {
  const cells = drain(table) as unknown[][];
  const rows = new Map<unknown, unknown>();
  for (let next = 0; next < cells.length;) {
    const [row] = nth(cells, next);
    const line: [unknown, unknown][] = [];
    invoke(table, "forEachInRow", row, (value: unknown, column: unknown) =>
      line.push([column, value]),
    );
    rows.set(row, new Map(line));
    next += Math.max(line.length, 1);
  }
  return rows;
}

function changeCases(context: Context, { name, title, own, across }: Lines): Case[] {
  const { harness, kind } = context;
  const at = (role: number, position: number): Item => nth(kind.domains, role).at(position);
  /** The cell at which one of these lines meets one that crosses it. */
  const cell = (line: number, crossing: number): Item[] => {
    const both = [at(own, line), at(across, crossing), at(2, crossing)];
    return own === 0 ? both : swapped(both);
  };
  const cells = (line: number, count: number): Item[][] => range(count).map((i) => cell(line, i));
  const removeLine = (line: number): Expr => m.call(`remove${title}`, at(own, line));
  const setup = context.holding([...cells(1, 12), ...cells(0, 5)]);
  const upheaval = inTurn(removeLine(1), m.call("trimToSize"), m.call("putAll", list(cells(1, 3))));
  // The lines in use slide along, so that old ones empty and their ids are closed up.
  const slide = (choose: Choose, turn: number): Expr[] => [
    ...range(3).map(() =>
      quietly(context.put(cell((turn >> 1) + choose(range(6)), choose(range(9))))),
    ),
    removeLine(Math.max((turn >> 1) - 2, 0)),
    visits(m, `forEachIn${AXES[across].title}`, 2, at(across, turn % 9)),
  ];
  return context.own([
    harness.scripts(`forEachIn${title} goes on while every id changes`, () => [
      setup,
      visitsAmid(
        range(5).map(() => upheaval),
        m,
        `forEachIn${title}`,
        at(own, 0),
      ),
    ]),
    harness.scripts(`forEachIn${title} fails fast if its own line changes`, (choose) => {
      const removal = m.call("remove", ...cell(choose([0, 1]), 3).slice(0, 2));
      return [setup, m.call(`forEachIn${title}`, at(own, choose([0, 1])), doing(removal))];
    }),
    harness.scripts(`${name}(…) is iterated while every id changes`, () => [
      setup,
      beginning(iterator(m.call(name, at(own, 0)))),
      ...range(6).flatMap(() => [step, upheaval]),
    ]),
    harness.scripts(`remove${title} leaves holes, among which other lines get new ids`, () => [
      context.holding([cell(0, 0), ...cells(1, 40)]),
      removeLine(1),
      spread(m.call(`${AXES[across].name}KeySet`)),
      m.call("putAll", list(range(20).map((line) => cell(line + 2, 0)))),
    ]),
    harness.sequences(`${name}s come and go`, (choose, length) => [
      ...context.setup,
      ...range(length >> 1).flatMap((turn) => slide(choose, turn)),
      assign("other", m.call("clone")),
      ...slide(choose, 0),
    ]),
  ]);
}

/** The lines of every key, of which one is absent, and one has the first id. */
function lineCase(context: Context<TableSpec>, { name, own, across }: Lines): Case {
  const { harness, pools, setup, spec, mutable } = context;
  const [crossings, value] = [nth(pools, across).elements, context.values.at(0)];
  const ends = (line: Expr): Expr[] => [
    ...["firstKey", "lastKey"].map((end) => line.call(end)),
    ...crossings.flatMap((key) => [line.call("ceilingKey", key), line.call("lowerKey", key)]),
  ];
  const look = (line: Expr): Expr[] => [
    spread(line),
    ...(spec.ordering === "sorted" ? ends(line) : []),
    ...(mutable
      ? []
      : [claim(line.call("set", crossings[0], value), refusal("TypeError", spec.name))]),
  ];
  return harness.scripts(`${name}(…) of each key, present or not`, () => [
    ...setup,
    ...nth(pools, own).elements.flatMap((key) => look(m.call(name, key))),
  ]);
}

export function tableCases(context: Context<TableSpec>): Group {
  const { harness, spec, kind, setup, mutable, entries } = context;
  const example = (name: string, body: (m: Plain<keyof TableModel | "has">) => void): Case =>
    context.example<keyof TableModel | "has">(name, (_, from) => body(from(entries)));
  const transposed = (cells: readonly Tuple[]): Expr => context.from(cells).call("transpose");
  return group(
    "as a table",
    example("it has one transpose, and a cell has three parts", (m) => {
      check(() => original(m.transpose()) === original(m.transpose()), true);
      check(() => original(m.transpose().transpose()) === original(m), true);
      check(() => m.cellSet().has(context.plain([...nth(entries, entries.length - 1), 0])), false);
    }),
    context.prints &&
      example("its transpose prints", (m) =>
        checkPrinted(spec.name, m.transpose(), rowsIn(m.transpose())),
      ),
    context.has("equals", "transpose") &&
      harness.calls("its transpose compares its cells", setup, (choose) =>
        m.call("transpose").call("equals", transposed(choose(variantsOf(context)))),
      ),
    context.own(AXES.map((lines) => lineCase(context, lines))),
    mutable &&
      kind.domains.every(({ size }) => size > 1) &&
      AXES.map((lines) => changeCases(context, lines)),
  );
}
